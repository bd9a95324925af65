// Few documents need these libraries, and importing them would add half to the time that the package takes to load.
// Only `require` can wait until a synchronous function calls for them, in a way that bundlers follow.

exports.loadLibraries = () => ({
  XMLParser: require('fast-xml-parser').XMLParser,
  decodeHtmlEntity: require('entities/decode').decodeHTMLStrict,
});
