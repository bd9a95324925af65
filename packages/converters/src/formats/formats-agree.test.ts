import { describe, expect, test } from 'vitest';
import { codesOf, cut, outcomeOf, streamed } from '../../test/outcome.js';
import { csvToJson, jsonToCsv, jsonToXml, parseJson, stringifyJson, xmlToJson } from '../index.js';

describe('columns count UTF-16 units', () => {
  test.each([
    ['<a>\n🙂🙂 & b</a>', '&'],
    ['<a>\r\n🙂</b>', '</b>'],
    ['<a>\n<b c="🙂" d=e/></a>', 'e/>'],
    ['<a>\n🙂\x01</a>', '\x01'],
    ['<a>\n🙂\ud800</a>', '\ud800<'],
    ['<a>\n🙂', ''],
    ['\n<!--🙂--><!DOCTYPE a [oops]><a/>', 'oops'],
  ])('in the XML %j', async (xml, fault) => {
    const error = { line: 2, column: xml.split('\n')[1]!.lastIndexOf(fault) + 1 };
    expect(outcomeOf(() => xmlToJson(xml)).error).toMatchObject(error);
    expect((await streamed(cut(xml, [1]), { format: 'xml', records: 'a' })).error).toMatchObject(error);
  });

  test('in JSON', () => {
    expect(outcomeOf(() => parseJson('["🙂" 1]')).error).toMatchObject({ line: 1, column: 7 });
  });
});

test.each([
  ['0.30000000000000004', []],
  ['0.10000000000000001', []],
  ['0.1000000000000000055511', ['NUMBER_ROUNDED']],
  ['1e-400', ['NUMBER_ROUNDED']],
])('CSV and JSON warn alike of %s', (numeral, codes) => {
  const types = { n: 'number' } as const;
  expect(codesOf(outcomeOf((watched) => csvToJson(`n\n${numeral}`, { types, ...watched })))).toEqual(codes);
  expect(codesOf(outcomeOf((watched) => parseJson(numeral, watched)))).toEqual(codes);
});

test.each([
  [-0, '-0'],
  [new Date(0), '1970-01-01T00:00:00.000Z'],
  [new URL('https://example.com/a'), 'https://example.com/a'],
])('every writer gives %o the same text', (a, text) => {
  expect(jsonToCsv([{ a }])).toBe(`a\n${text}\n`);
  expect(jsonToXml({ a })).toBe(`<a>${text}</a>`);
  expect(stringifyJson(a).replaceAll('"', '')).toBe(text);
});

test('text from toJSON is escaped like any other', () => {
  class Sum {
    toJSON = () => '=1<2';
  }
  expect(jsonToCsv([{ a: new Sum() }], { onWarning() {} })).toBe("a\n'=1<2\n");
  expect(jsonToXml({ a: new Sum() })).toBe('<a>=1&lt;2</a>');
});

test('a row that is a number is not mistaken for its position', () => {
  expect(() => jsonToCsv([7] as any)).toThrow('Row 1 is the single value 7,');
});

test.each<any>([{ indent: 11 }, { indent: '\n' }, { onWarning: 'ignore' }])(
  'writers refuse %j',
  (options) => {
    for (const write of [stringifyJson, jsonToXml]) {
      expect(outcomeOf(() => write({ a: 1 }, options)).error?.code).toBe('BAD_OPTION');
    }
  },
);

test.each<any>([{ onWarning: 'ignore' }, { onDetect: true }])('readers refuse %j', (options) => {
  for (const read of [csvToJson, xmlToJson, parseJson] as any[]) {
    expect(outcomeOf(() => read('', options)).error?.code).toBe('BAD_OPTION');
  }
});
