// Only input in a legacy encoding needs these libraries, and readers are synchronous. A plain `require` in
// CommonJS is the one way to load on demand that Node, Bun, Deno, Jest and bundlers all follow.
exports.analyse = (bytes) => require('chardet').analyse(bytes);

exports.decodeWithTable = (bytes, encoding) =>
  require('iconv-lite').decode(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), encoding);
