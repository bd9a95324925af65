import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { codesOf, outcomeOf } from '../../test/outcome.js';
import { all, converted, file } from '../../test/sources.js';
import {
  digSource,
  ExactNumber,
  inspectSource,
  jsonlToJson,
  keysInOrder,
  mergeSources,
  parseJson,
  readSourceRows,
  stringifyJson,
} from '../index.js';

const merged = async (sources: string[], settings = {}) =>
  (await all(mergeSources(sources, { indent: 0, ...settings }))).join('');

describe('a number whose digits a double would change', () => {
  test.each([
    ['csv', 'a,b\n-70368744177664.01,[1e400]\n'],
    ['jsonl', '{"a":-70368744177664.01,"b":[1e400]}\n'],
    ['xml', '<rows><row><a>-70368744177664.01</a><b>1e400</b></row></rows>\n'],
  ] as const)('keeps them in %s', async (to, text) => {
    const result = await converted('[{"a": -70368744177664.01, "b": [1e400]}]', { to, indent: 0 });
    expect(result).toMatchObject({ text, warnings: [] });
  });

  test('keeps them however many they are, and wherever the chunks are cut', async () => {
    const numerals = fc.stringMatching(/^-?[1-9]\d{0,17}\.\d{0,17}[1-9]$/);
    await fc.assert(
      fc.asyncProperty(numerals, fc.integer({ min: 1, max: 90 }), async (numeral, size) => {
        const text = `{"n":${numeral}}\n`.repeat(2);
        expect(await converted(file('a.jsonl', text, size), { to: 'jsonl' })).toMatchObject({ text });
      }),
    );
  });

  test('keeps them where it is a printed double, or differs from one in its last digit', async () => {
    const near = fc
      .tuple(fc.noBias(fc.integer({ min: 1, max: 2 ** 52 })), fc.nat(18), fc.integer({ min: 1, max: 9 }))
      .map(([seed, power, digit]) =>
        String((seed / 2 ** 52 + 0.01) * 10 ** (power - 4)).replace(/\d$/, `${digit}`),
      );
    const text = fc
      .sample(near, 5000)
      .map((numeral) => `[${numeral}]\n`)
      .join('');
    expect((await converted(text, { to: 'jsonl' })).text).toBe(text);
  });

  test('is spelt as JSON spells a number', async () => {
    const { text } = await converted('[+.1234567890123456789, 12345678901234567891.]', { indent: 0 });
    expect(text).toBe('[0.1234567890123456789,12345678901234567891]\n');
    expect(() => new ExactNumber('1,5')).toThrow(/decimal number/);
  });

  test('is merged as any other number is', async () => {
    const text = '{"a":[0.1234567890123456789]}';
    expect(await merged([text, text], { arrays: 'unique' })).toBe(`${text}\n`);
  });

  test('reaches a program as the nearest number, with a warning', async () => {
    const text = '[{"a":70368744177664.01}]';
    const codes: string[] = [];
    const settings = { onWarning: ({ code }: { code: string }) => codes.push(code) };
    expect(await all(readSourceRows(text, settings))).toEqual([{ a: 70368744177664.02 }]);
    expect(await all(digSource(text, '[0].a', settings))).toEqual([70368744177664.02]);
    expect((await inspectSource(text, settings)).fields[0]!.example).toBe(70368744177664.02);
    expect(codes).toEqual(['NUMBER_ROUNDED', 'NUMBER_ROUNDED', 'NUMBER_ROUNDED']);

    const fields = { type: { from: 'a', transformer: (value: unknown) => typeof value } };
    const result = await converted(text, { to: 'csv', fields });
    expect([result.text, codesOf(result)]).toEqual(['type\nnumber\n', ['NUMBER_ROUNDED']]);
  });

  test('reaches a program whole if it asks', async () => {
    const [value] = await all(digSource('{"a":70368744177664.01}', 'a', { exact: true }));
    expect([stringifyJson(value), Number(value)]).toEqual(['70368744177664.01', 70368744177664.02]);
  });

  test.each([
    ['70368744177664.01', ['NUMBER_ROUNDED']],
    ['0.30000000000000005', ['NUMBER_ROUNDED']],
    ['0.30000000000000004', []],
    ['0.29999999999999999', []],
    ['1.2345678901234568e-05', []],
    ['2.50000000000000000000', []],
  ])('%s warns of %j', (numeral, codes) => {
    expect(codesOf(outcomeOf((options) => parseJson(`[${numeral}]`, options)))).toEqual(codes);
    expect(codesOf(outcomeOf((options) => jsonlToJson(`[${numeral}]\n`, options)))).toEqual(codes);
  });
});

describe('keys such as 2019', () => {
  const row = '{"city":"Oslo","2020":{"b":1,"7":2},"2019":"x"}';

  test.each([
    ['csv', 'city,2020.b,2020.7,2019\nOslo,1,2,x\n'],
    ['jsonl', `${row}\n`],
    ['json', `${row}\n`],
    ['xml', '<root><city>Oslo</city><_2020><b>1</b><_7>2</_7></_2020><_2019>x</_2019></root>\n'],
  ] as const)('keep their places in %s', async (to, text) => {
    expect((await converted(row, { to, indent: 0 })).text).toBe(text);
  });

  test('keep their places from lines of JSON, and from a table', async () => {
    const lines = '{"b":"x","1":"y"}\n'.repeat(2);
    expect((await converted(lines, { to: 'jsonl' })).text).toBe(lines);
    expect((await converted('b,1\nx,y\nx,y\n', { to: 'jsonl' })).text).toBe(lines);
  });

  test('keep their places in a merge', async () => {
    const text = await merged([row, '{"2020":{"3":[{"z":0,"1":0}]},"\\u00005":0,"5":1}']);
    expect(text).toBe(
      '{"city":"Oslo","2020":{"b":1,"7":2,"3":[{"z":0,"1":0}]},"2019":"x","\\u00005":0,"5":1}\n',
    );
  });

  test('keep their places after parseJson only if it is asked', () => {
    expect(keysInOrder(parseJson(row) as object)).toEqual(['2019', '2020', 'city']);
    const dict = parseJson(row, { keyOrder: true }) as Record<string, unknown>;
    expect(dict).toStrictEqual(JSON.parse(row));
    expect(stringifyJson(dict)).toBe(row);
    delete dict['2020'];
    dict['1'] = 0;
    expect(keysInOrder(dict)).toEqual(['city', '2019', '1']);
  });
});

describe('a repeated key', () => {
  const readers = [parseJson, jsonlToJson];

  test.each([
    '{"a":1,"a":2}',
    '{"a" :1,"a"\t:2}',
    '[{"x":{"a":[1],"b":"\\":","a":[1,2]}}]',
    '{"a":{"k":1},"\\u0061":{"k":"1"}}',
    '{"__proto__":0,"__proto__":0,"a":null,"a":0}',
  ])('keeps its last value and warns in %s', (text) => {
    for (const read of readers) {
      const { value, warnings } = outcomeOf((options) => read(`\n${text}\n`, options));
      expect([value].flat(2)).toEqual([JSON.parse(text)].flat());
      expect(warnings).toMatchObject([
        { code: 'REPEATED_KEY', line: 2, message: expect.stringContaining('"a"') },
      ]);
    }
  });

  test.each(['{"a":{"k":[1],"j":2},"a":{"j":2,"k":[1]}}', '{"a":"b\\":","toString":{"a":" : "}}'])(
    'is quiet where nothing is lost, as in %s',
    (text) => {
      for (const read of readers) expect(outcomeOf((options) => read(text, options)).warnings).toEqual([]);
    },
  );
});
