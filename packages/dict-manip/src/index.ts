export type { DictBuilderCursor, DictBuilderKey } from './builder/cursor.js';
export { DictBuilder } from './builder/dict-builder.js';
export type * from './builder/options.js';

export { isDict, type UnknownDict } from './dict/is-dict.js';
export { setOwn } from './dict/set-own.js';
export type { ValueTransformer } from './errors/arguments.js';
export { DictManipError, type DictManipErrorCode } from './errors/error.js';

export { alignToList } from './find/align-to-list.js';
export { diveToDicts } from './find/dive-to-dicts.js';
export { diveToLowestLists } from './find/dive-to-lowest-lists.js';
export { getOneOfKeys } from './find/get-one-of-keys.js';
export { getSubset } from './find/get-subset.js';
export { getSubsetValues } from './find/get-subset-values.js';
export { getValFromPath, type GetValFromPathOptions } from './find/get-val-from-path.js';

export { convertTuplishDict, type ConvertTuplishDictOptions } from './merge/convert-tuplish-dict.js';
export type { UnionArrays, UnionOptions } from './merge/merge-dicts.js';
export { mergeToDict } from './merge/merge-to-dict.js';
export { mergeTuplishPair } from './merge/merge-tuplish-pair.js';
export { nestUnderKeys } from './merge/nest-under-keys.js';
export { tuplesToDict, type TuplesToDictOptions } from './merge/tuples-to-dict.js';
export { union } from './merge/union.js';
export { unionAll } from './merge/union-all.js';
export { unionCopy } from './merge/union-copy.js';

export { deletePath } from './paths/delete-path.js';
export { dig } from './paths/dig.js';
export { digAll } from './paths/dig-all.js';
export { digGet } from './paths/dig-get.js';
export { dug } from './paths/dug.js';
export { flatten, type FlattenOptions } from './paths/flatten.js';
export { formatPath } from './steps/format-path.js';
export { hasPath } from './paths/has-path.js';
export {
  EACH_ITEM,
  EACH_VALUE,
  type DictPath,
  type KeyOrPath,
  type KeyPath,
  type PathStep,
} from './steps/keys.js';
export { parsePath } from './paths/parse-path.js';
export { pickPaths } from './paths/pick-paths.js';
export { removeIn } from './paths/remove-in.js';
export { setIn } from './paths/set-in.js';
export { unflatten } from './paths/unflatten.js';
export { updateIn } from './paths/update-in.js';

export type {
  ReshapeField,
  ReshapeFieldOptions,
  ReshapeFields,
  ReshapeLists,
  ReshapeOptions,
} from './reshape/fields.js';
export { reshape } from './reshape/reshape.js';
export { reshaper, type Reshaper } from './reshape/reshaper.js';
export { reshaperOf, type ReshaperOf } from './reshape/reshaper-of.js';

export type { CheckedPath } from './types/completion.js';
export type { ReshapedRow } from './types/reshaped-row.js';
export type { UnionResult } from './types/union-result.js';
export type { ValueAtPath, ValueAtPathOr, ValueForPath } from './types/value-at-path.js';
