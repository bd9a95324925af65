import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exactJson, mutated } from '../../test/json-samples.js';
import { detectFormat, stringifyJson } from '../index.js';

test.each([
  ['a.CSV', 'csv'],
  ['dir.xml/a.tsv.GZ', 'tsv'],
  ['a.ndjson', 'jsonl'],
  ['a.geojson', 'json'],
  ['a.xml', 'xml'],
])('the name %s decides for %s', (name, format) => {
  expect(detectFormat('a;b\n1;2\n', name)).toBe(format);
});

test.each([
  ['<?xml version="1.0"?>', 'xml'],
  ['\n<a>1,2</a>', 'xml'],
  ['<a/>', 'xml'],
  ['<données\n  n="1">', 'xml'],
  ['{"a": 1}\n', 'json'],
  ['[\n{"a": 1},\n{"a"', 'json'],
  ['{\n"a": 1\n}\n{\n"a": 2\n}', 'json'],
  ['{"a": 1 "b": 2}', 'json'],
  ['{"a": 1} /* cut', 'json'],
  ["// settings\n{a: 'b'}", 'json'],
  ['```json\n[1]\n```', 'json'],
  ['{"a":1}\r{"a"', 'jsonl'],
  ['[1,2]\n[3,4]\n', 'jsonl'],
  ["# log\n{'a': 1},\n{'a': 2},", 'jsonl'],
  ['a,b\n1,2\n', 'csv'],
  ['Report\n\na;b\n1,5;2\n3;', 'csv'],
  ['"a\tx","b\ny"\n"1\tx",2\n', 'csv'],
  ['sep=|\na\n', 'csv'],
  ['#,name\n1,Al\n', 'csv'],
  ['[id],[name]\n1,Al\n', 'csv'],
  ['(1),(2)\n1,2\n', 'csv'],
  ['<5,5-10\n1,2\n', 'csv'],
  ['<id>,<name>\n1,Al\n', 'csv'],
  ['a\tb\n1,5\t2\n', 'tsv'],
  ['', undefined],
  ['Just some words.\nAnd more.\n', undefined],
  ['PK\u0003\u0004\0\0,a', undefined],
])('%j is %s', (sample, format) => {
  expect(detectFormat(sample, 'download.txt')).toBe(format);
});

test('bytes may be in any encoding, and cut inside a character', () => {
  const bytes = Buffer.from('\ufeff{"a":1}\n{"a":2}\n', 'utf16le');
  expect(detectFormat(bytes)).toBe('jsonl');
  expect(detectFormat(bytes.subarray(0, -1))).toBe('jsonl');
  expect(detectFormat(Buffer.from('é\tü\n1\t2', 'latin1'))).toBe('tsv');
});

test('no sample makes it throw', () => {
  const samples = fc.oneof(fc.uint8Array(), mutated(exactJson.map((value) => stringifyJson(value))));
  fc.assert(
    fc.property(samples, (sample) => {
      expect(['csv', 'tsv', 'json', 'jsonl', 'xml', undefined]).toContain(detectFormat(sample));
    }),
  );
});
