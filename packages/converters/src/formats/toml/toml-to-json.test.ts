import { expect, test } from 'vitest';
import { outcomeOf } from '../../../test/outcome.js';
import { all, converted, file } from '../../../test/sources.js';
import { mergeSources } from '../../index.js';
import { tomlToJson } from '../../toml.js';

const read = (text, options = {}) => outcomeOf((watched) => tomlToJson(text, { ...options, ...watched }));

test.each([
  ['2026-03-01', '2026-03-01'],
  ['2026-03-01T08:00:00.1234567891+05:30', '2026-03-01T08:00:00.1234567891+05:30'],
  ['2026-03-01 08:00:00', '2026-03-01T08:00:00'],
  ['08:00:00.250', '08:00:00.250'],
  ['[1_000, 0xff, -9223372036854775808]', [1000, 255, -(2n ** 63n)]],
  ['[+1_0.5e-1, -0.0, -inf, nan]', [1.05, -0, -Infinity, NaN]],
  ['{ 2 = 1, b.c = "x" }', { 2: 1, b: { c: 'x' } }],
])('reads %s', (text, value) =>
  expect(read(`a = ${text}`)).toStrictEqual({ value: { a: value }, warnings: [] }),
);

test('reads an empty text, and bytes with a byte-order mark', () => {
  expect([tomlToJson(''), tomlToJson(Buffer.from('\ufeffa = "é"\r\n'))]).toEqual([{}, { a: 'é' }]);
});

test('a decimal that a number cannot hold is a warning', () => {
  expect(read('\na = 99999999999999.99').warnings).toMatchObject([{ code: 'NUMBER_ROUNDED', line: 2 }]);
});

test.each([
  ['a = 1\nday = 2025-02-29', 2, /day 29/],
  ['7 = 1\n\n7 = 2', 3, /existing key '7'/],
  ['a = 1\nb = word', 2, /"w" cannot stand here/],
  ['a = "open\n', 1, /the end of the line/],
  ['a = 9223372036854775808', 1, /64-bit/],
])('refuses %j at its line', (text, line, reason) => {
  expect(read(text).error).toMatchObject({ code: 'BAD_TOML', line, reason: expect.stringMatching(reason) });
});

test('bounds the depth', () => {
  const limits = { maxDepth: 3 };
  expect(read('a = [[1]]', { limits }).value).toEqual({ a: [[1]] });
  for (const text of ['a = [[[1]]]', '[a.b.c]', `a = ${'['.repeat(5000)}`]) {
    expect(read(text, { limits }).error?.code).toBe('LIMIT');
  }
});

test.each([
  ['a = "" # note', true],
  [`a = 'C:\\' # note`, true],
  ['a = """""" # note', true],
  [`a = "\\" #"\nb = '#'\nc = """\n" # \\""" #"""""\nd = '''#\\'''`, undefined],
])('tells whether %j has comments', (text, hasComments) => {
  expect.assertions(1);
  tomlToJson(text, { onDetect: (detected) => expect(detected.hasComments).toBe(hasComments) });
});

test('from TOML to TOML, dates and floats keep their types and keys their order', async () => {
  const text = 'b = 1.0\n2019 = 99999999999999.99\nday = 2026-03-01\ntext = "2026-03-01"\n';
  expect(await converted(file('a.toml', text), { to: 'toml' })).toMatchObject({ text, warnings: [] });
  const merged = await all(mergeSources([file('a.toml', text), '{"c":1}'], { to: 'toml' }));
  expect(merged.join('')).toBe(`${text}c = 1\n`);
});
