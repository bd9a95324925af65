import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { exactJson, mutated, plainJson } from '../../../test/json-samples.js';
import { codesOf, outcomeOf } from '../../../test/outcome.js';
import { parseJson, stringifyJson } from '../../index.js';

const read = (text: string, options = {}) => outcomeOf((watch) => parseJson(text, { ...options, ...watch }));

describe('numbers', () => {
  test.each([
    ['9007199254740991', 9007199254740991],
    ['9007199254740993', 9007199254740993n],
    ['-123456789012345678901234567890', -123456789012345678901234567890n],
    ['1e21', 1e21],
    ['-0', -0],
    ['0e999', 0],
    ['5e-324', 5e-324],
    ['0.10000000000000001', 0.1],
    ['2.500000000000000000000000', 2.5],
    ['"12345678901234567890"', '12345678901234567890'],
  ])('%s is read without a warning', (text, value) => {
    expect(read(text)).toEqual({ value, warnings: [] });
    expect(read(`{"a":[${text}]}`)).toEqual({ value: { a: [value] }, warnings: [] });
  });

  test.each([
    '1e999',
    '-1E+400',
    '1e-999',
    '3e-324',
    '3.14159265358979323846',
    '0.000123456789012345678901',
    '9007199254740993.0',
    `0.${'0'.repeat(400)}1`,
  ])('%s is rounded with a warning', (text) => {
    expect(read(`[\n${text}]`)).toMatchObject({
      value: [Number(text)],
      warnings: [{ code: 'NUMBER_ROUNDED', line: 2 }],
    });
  });
});

test.each([
  ['', 1, 1, 'Expected a value, but the text ends'],
  ['{\n  "a": 1\n  "b": 2\n}', 3, 3, 'Expected "," or "}", but found "\\""'],
  ['{\r\n"a" 1}', 2, 5, 'Expected ":"'],
  ['[\r1,\r,2]', 3, 1, 'Expected a value, but found ","'],
  ['[1}', 1, 3, 'Expected "," or "]"'],
  ['{"a":\n[1, 2', 2, 6, 'list that starts on line 2'],
  ['["abc', 1, 2, 'ends inside the string'],
  ['["a\nb"]', 1, 2, 'not closed on its line'],
  ['["a\tb"]', 1, 4, 'unescaped "\\t"'],
  ['["a\\qb"]', 1, 4, 'backslash before "q"'],
  ['[007]', 1, 2, 'found "007"'],
  ['[1,]', 1, 4, 'trailing comma. Set `wonky`'],
  ['[NaN]', 1, 2, 'the word "NaN"'],
  ['{} // done', 1, 4, 'a comment'],
  ['{}\n{}', 2, 1, 'JSON Lines'],
  ['[\u001b]', 1, 2, 'found "\\u001b"'],
])('%j is an error at %i:%i', (text, line, column, reason) => {
  expect(read(text).error).toEqual({
    code: 'BAD_JSON',
    line,
    column,
    reason: expect.stringContaining(reason),
  });
});

test.each(['1', '9007199254740993'])(
  'reserved keys are ordinary and the last repeat wins, beside %s',
  (n) => {
    const value = parseJson(`{"__proto__":{"x":1},"toString":2,"a":${n},"a":3}`, {
      onWarning() {},
    }) as object;
    expect(Object.entries(value)).toEqual([
      ['__proto__', { x: 1 }],
      ['toString', 2],
      ['a', 3],
    ]);
    expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
  },
);

test('reads bytes, and tells their encoding', () => {
  const found: unknown[] = [];
  const value = parseJson(Buffer.from('\ufeff["Åse"]', 'utf16le'), { onDetect: (what) => found.push(what) });
  expect([value, found]).toEqual([['Åse'], [{ encoding: 'utf-16le' }]]);
});

describe('limits', () => {
  const nested = (depth: number) => '['.repeat(depth) + ']'.repeat(depth);

  test('maxDepth is exact, and ignores brackets in strings', () => {
    expect(read(nested(512)).error).toBeUndefined();
    expect(read(nested(513)).error).toMatchObject({ code: 'LIMIT', line: 1, column: 513 });
    expect(read('["[[\\"[["]', { limits: { maxDepth: 1 } }).value).toEqual(['[["[[']);
  });

  test('a raised maxDepth does not overflow the stack', () => {
    const text = `${'['.repeat(50_000)}9007199254740993${']'.repeat(50_000)}`;
    expect(stringifyJson(parseJson(text, { limits: { maxDepth: Infinity } }))).toBe(text);
  });

  test('maxInputBytes applies, and maxRecordChars does not', () => {
    expect(read('[1, 2]', { limits: { maxInputBytes: 5 } }).error?.code).toBe('LIMIT');
    expect(read('[1, 2]', { limits: { maxRecordChars: 2 } }).value).toEqual([1, 2]);
  });
});

describe("wonky: 'auto'", () => {
  test.each([
    ['{\n"a": 1\n}', { a: 1 }, []],
    ["{\n'a': True, b: 2}", { a: true, b: 2 }, ['WONKY_JSON']],
    ['[1]\n// end', [1], ['WONKY_JSON']],
    ['{"a":1}\n{"a":2}\n', [{ a: 1 }, { a: 2 }], ['JSON_LAYOUT']],
    ['[1][2]', [[1], [2]], ['JSON_LAYOUT']],
  ])('%j', (text, value, codes) => {
    const outcome = read(text, { wonky: 'auto' });
    expect([outcome.value, codesOf(outcome)]).toEqual([value, codes]);
  });

  test.each(['', '# nothing', '{oops', '1 2', '{"a":1} x'])('%j gives an error alone', (text) => {
    expect(read(text, { wonky: 'auto' })).toMatchObject({ error: { code: 'BAD_JSON' }, warnings: [] });
  });

  test('another value is refused', () => {
    expect(read('1', { wonky: 'yes' }).error?.code).toBe('BAD_OPTION');
  });
});

test('reads back what stringifyJson writes', () => {
  fc.assert(
    fc.property(exactJson, fc.nat(2), (value, indent) => {
      expect(read(stringifyJson(value, { indent }))).toEqual({ value, warnings: [] });
    }),
  );
});

test('accepts exactly the damaged texts that JSON.parse accepts, with the same values', () => {
  const texts = fc.tuple(plainJson, fc.nat(1)).map(([value, indent]) => JSON.stringify(value, null, indent));
  const rounded = (value: unknown) =>
    JSON.stringify(value, (_, item) => (typeof item === 'bigint' ? Number(item) : item));
  fc.assert(
    fc.property(mutated(texts), fc.boolean(), (damaged, avoidsFastPath) => {
      const text = avoidsFastPath ? `[1e100,${damaged}]` : ` ${damaged}`;
      const { value, error } = read(text);
      let expected;
      try {
        expected = JSON.parse(text);
      } catch {
        expect(error).toMatchObject({
          code: 'BAD_JSON',
          line: expect.any(Number),
          column: expect.any(Number),
        });
        return;
      }
      expect(rounded(value)).toBe(rounded(expected));
    }),
  );
});

test('every JSON file of vega-datasets reads as JSON.parse reads it', () => {
  const folder = new URL('../../../node_modules/vega-datasets/data/', import.meta.url);
  const names = readdirSync(folder).filter((name) => name.endsWith('.json'));
  expect(names.length).toBeGreaterThan(30);
  for (const name of names) {
    const bytes = readFileSync(new URL(name, folder));
    const { value, warnings } = outcomeOf((watch) => parseJson(bytes, watch));
    const isSame = JSON.stringify(value) === JSON.stringify(JSON.parse(bytes.toString()));
    expect({ name, isSame, warnings }).toEqual({ name, isSame: true, warnings: [] });
  }
});

test('the fast path for short numbers rounds as Number does', () => {
  fc.assert(
    fc.property(fc.stringMatching(/^-?(0|[1-9]\d{0,9})(\.\d{1,8})?$/), (number) => {
      // The tuple keeps the text from `JSON.parse`.
      expect(read(`(${number},)`, { wonky: true }).value).toEqual([Number(number)]);
    }),
  );
});
