export { isDict, type UnknownDict } from './dict/is-dict.js';
export { setOwn } from './dict/set-own.js';
export { DictManipError, type DictManipErrorCode } from './error.js';
export { formatPath } from './paths/format-path.js';
export { EACH_ITEM, EACH_VALUE, type KeyOrPath, type KeyPath, type PathStep } from './paths/keys.js';
export { parsePath } from './paths/parse-path.js';
