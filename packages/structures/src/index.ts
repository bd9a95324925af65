export { DictObject } from './dict-object/dict-object.js';
export { Dict } from './dict-object/dict.js';
export { KeyError, type KeyErrorCode } from './dict-object/key-error.js';
export type { DictObjectOptions, DictOptions } from './dict-object/options.js';
export type { DictConstructor, DictObjectConstructor, DictObjectDepthOptions } from './dict-object/types.js';
export type { ObjRecur, ObjShape } from './keyed/to-shape.js';
export { ObjAttributeError, type ObjAttributeErrorCode } from './obj/obj-attribute-error.js';
export { Obj } from './obj/obj.js';
export type { ObjConstructor, ObjMembers } from './obj/types.js';
