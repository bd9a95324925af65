// Ordinary CSV needs neither library, so each is loaded when it is first called. See `encodings.cjs`.
exports.parse = (text, options) => require('csv-parse/sync').parse(text, options);

exports.stringify = (rows, options) => require('csv-stringify/sync').stringify(rows, options);
