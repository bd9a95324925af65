export { printable, printableJson } from './printable.js';
export { truncate, widthOf } from './width.js';
