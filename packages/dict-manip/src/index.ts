export { isDict, type UnknownDict } from './dict/is-dict.js';
export { setOwn } from './dict/set-own.js';
export { DictManipError, type DictManipErrorCode } from './error.js';

export type { UnionArrays, UnionOptions } from './merge/merge-dicts.js';
export { union } from './merge/union.js';
export { unionCopy } from './merge/union-copy.js';

export { deletePath } from './paths/delete-path.js';
export { dig } from './paths/dig.js';
export { digAll } from './paths/dig-all.js';
export { digGet } from './paths/dig-get.js';
export { dug } from './paths/dug.js';
export { flatten } from './paths/flatten.js';
export { formatPath } from './paths/format-path.js';
export { hasPath } from './paths/has-path.js';
export {
  EACH_ITEM,
  EACH_VALUE,
  type DictPath,
  type KeyOrPath,
  type KeyPath,
  type PathStep,
} from './paths/keys.js';
export { parsePath } from './paths/parse-path.js';
export { unflatten } from './paths/unflatten.js';

export type {
  ReshapeFieldOptions,
  ReshapeFields,
  ReshapeLists,
  ReshapeOptions,
  ValueTransformer,
} from './reshape/fields.js';
export { reshape } from './reshape/reshape.js';
export { reshaper } from './reshape/reshaper.js';

export type { ReshapedRow } from './types/reshaped-row.js';
export type { UnionResult } from './types/union-result.js';
export type { ValueAtPath } from './types/value-at-path.js';
