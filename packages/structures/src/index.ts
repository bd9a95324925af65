export { DictObject } from './dict-object/dict-object.js';
export { Dict } from './dict-object/dict.js';
export { KeyError, type KeyErrorCode } from './dict-object/key-error.js';
export type { DictObjectOptions, DictOptions } from './dict-object/options.js';
export type { DictConstructor, DictObjectConstructor, DictObjectDepthOptions } from './dict-object/types.js';
export type { ObjRecur, ObjShape } from './keyed/to-shape.js';
export { ObjAttributeError, type ObjAttributeErrorCode } from './obj/obj-attribute-error.js';
export { Obj } from './obj/obj.js';
export type { ObjConstructor, ObjMembers } from './obj/types.js';
export { convertDictableNamedTuple } from './records/convert-dictable-named-tuple.js';
export type { DictConfig, DictConfigMode } from './records/dict-config.js';
export { DictDataClass } from './records/dict-data-class.js';
export { dictableNamedTuple } from './records/dictable-named-tuple.js';
export type { DictableFields } from './records/dictable-types.js';
export { Dictable } from './records/dictable.js';
export { isNamedTuple } from './records/is-named-tuple.js';
export { subclassDictableNamedTuple } from './records/subclass-dictable-named-tuple.js';
export type {
  DerivedTupleOptions,
  NamedTuple,
  NamedTupleClass,
  NamedTupleMembers,
  NamedTupleOptions,
} from './records/tuple-types.js';
export { copyClass, type CopyClassOptions } from './stand-ins/copy-class.js';
export { copyFunc, type CopyFuncOptions } from './stand-ins/copy-func.js';
export { generateClass, type GenerateClassOptions, type GeneratedClass } from './stand-ins/generate-class.js';
export { Mocker, type MockClass, type MockClassOptions, type MockerOptions } from './stand-ins/mocker.js';
export { pass } from './values/pass.js';
export { simpleTrinomial } from './values/simple-trinomial.js';
export { Singleton } from './values/singleton-base.js';
export { singleton } from './values/singleton.js';
export { Speed } from './values/speed.js';
