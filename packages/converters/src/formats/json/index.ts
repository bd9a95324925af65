export { jsonToJsonl } from './json-to-jsonl.js';
export { jsonlToJson } from './jsonl-to-json.js';
export { listToStringList, type StringListOptions } from './list-to-string-list.js';
export type { JsonReadOptions, JsonWriteOptions, WonkyJsonOptions } from './options.js';
export { parseJson } from './parse-json.js';
export { stringifyJson } from './stringify-json.js';
export { wonkyJsonToJson } from './wonky-json-to-json.js';
