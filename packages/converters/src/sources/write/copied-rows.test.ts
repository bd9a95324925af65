import fc from 'fast-check';
import { expect, test } from 'vitest';
import { all, file } from '../../../test/sources.js';
import { convertSource, type ConvertSettings, type DataSource } from '../../index.js';

/** All that a user sees of a conversion, also of one that fails. */
async function outcome(source: DataSource | DataSource[], settings: ConvertSettings) {
  const warnings: unknown[] = [];
  let text = '';
  try {
    const onWarning = ({ message, line }) => warnings.push([message, line]);
    for await (const piece of convertSource(source, { ...settings, onWarning })) text += piece;
    return { text, warnings: warnings.sort() };
  } catch (error) {
    return { error: error.message };
  }
}

/** `head` has to count each row, so with it none is copied. */
const UNCOPIED = { head: 1e9 };

const NAMES = ['id', 'na"me', '2024', 'é$1'];
const TRICKY = [
  ...NAMES,
  ...' #=-＝,;\t|"\\\n\r\0\x7f~\ufeff😀\ud83d',
  ...[
    '',
    ' a',
    'a ',
    '\u00a0a',
    'a\u3000',
    'Title',
    '# note',
    '-1.5',
    '-1e',
    'a\\',
    '```',
    "'id",
    'null',
    '日本',
  ],
];
const text = fc.oneof(
  { weight: 12, arbitrary: fc.constantFrom('7', 'ab', 'Zürich', 'a cell that is longer than 16 bytes', '') },
  { weight: 3, arbitrary: fc.constantFrom(...TRICKY) },
  {
    weight: 1,
    arbitrary: fc.array(fc.constantFrom(...TRICKY), { maxLength: 3 }).map((parts) => parts.join('')),
  },
);
const output = fc.record(
  {
    to: fc.constantFrom('csv', 'tsv', 'jsonl', 'json'),
    outDelimiter: fc.constantFrom(';', '|', '-'),
    outQuote: fc.constantFrom('needed', 'all'),
    newline: fc.constant('\r\n'),
    indent: fc.constantFrom(0, 1),
    escapeFormulas: fc.boolean(),
  },
  { requiredKeys: ['to'] },
) as fc.Arbitrary<ConvertSettings>;
const lineEnd = fc.constantFrom('\n', '\n', '\n', '\r\n', '\r\n', '\r', '\n\n');
const chunkSize = fc.constantFrom(0, 0, 4999, 65_536);
const sourceOf = (name: string, content: string, size: number) =>
  size === 0 ? { name, open: () => [content] } : file(name, content, size);
const linesOf = (length: number, line: (at: number) => string) =>
  Array.from({ length }, (_, at) => `${line(at)}\n`).join('');

test('plain rows of CSV, copied or made dicts by the run, come out as they do one by one', async () => {
  const quoted = (cell: string) => `"${cell.replaceAll('"', '""')}"`;
  const cell = fc.oneof(
    text.map((one) => (/["\r\n,;\t]/.test(one) ? quoted(one) : one)),
    text.map(quoted),
  );
  const row = fc.oneof(
    { weight: 40, arbitrary: fc.array(cell, { minLength: 4, maxLength: 4 }) },
    { weight: 3, arbitrary: fc.tuple(cell, ...Array(3).fill(fc.constantFrom('', '""'))) },
    { weight: 2, arbitrary: fc.constant(NAMES.map((name) => (name.includes('"') ? quoted(name) : name))) },
    { weight: 1, arbitrary: fc.array(cell, { maxLength: 4 }) },
  );
  const reading = fc.record(
    {
      trim: fc.boolean(),
      fields: fc
        .shuffledSubarray(NAMES, { minLength: 1 })
        .map((names) => names.map((name, at) => [`f${at}`, name])),
    },
    { requiredKeys: [] },
  ) as fc.Arbitrary<ConvertSettings>;
  const input = fc.record({
    delimiter: fc.constantFrom(',', ';', '\t'),
    title: fc.constantFrom('', 'Title\n\n'),
    rows: fc.array(fc.tuple(row, lineEnd), { minLength: 20, maxLength: 60 }),
    size: chunkSize,
    isTwice: fc.boolean(),
  });
  await fc.assert(
    fc.asyncProperty(
      input,
      reading,
      output,
      async ({ delimiter, title, rows, size, isTwice }, read, write) => {
        const content =
          `${title}${['id', 'na"me', '2024', 'é$1'].join(delimiter)}\n` +
          // The table is found in 200 rows, and enough text must be left after those.
          linesOf(200, (at) => [at, 'ab', at, 'c'].join(delimiter)) +
          linesOf(20, (at) => [at, 'ab'.repeat(200), at, 'c'].join(delimiter)) +
          rows.map(([cells, end]) => cells.join(delimiter) + end).join('');
        const one = sourceOf('in.csv', content, size);
        const run = (more = {}) => outcome(isTwice ? [one, one] : one, { ...read, ...write, ...more });
        // With `nested`, the table builds each dict itself.
        const oneByOne = await run({ nested: true });
        expect(await run()).toEqual(oneByOne);
        expect(await run(UNCOPIED)).toEqual(oneByOne);
      },
    ),
    { numRuns: 150 },
  );
});

test('lines of JSON, copied or parsed by the run, come out as they do one by one', async () => {
  const NUMERALS = ['0', '-0', '10', '-1.5', '1.50', '1.0', '0.000001', '0.0000001', '1e3', '1E-2', '2024'];
  const LONG = ['123456789012345', '12345678901234567890123', '0.10000000000000001', '99999999999999.99'];
  const value = fc.oneof(
    { weight: 20, arbitrary: text.map((one) => JSON.stringify(one)) },
    { weight: 2, arbitrary: fc.stringMatching(/^-?(0|[1-9]\d{0,24})\.\d{1,20}$/) },
    { weight: 8, arbitrary: fc.constantFrom(...NUMERALS, ...LONG, 'true', 'false', 'null') },
    { weight: 1, arbitrary: fc.constantFrom("'wonky'", '"\\u0041"') },
  );
  const lineOf = (values: string[], space = '', names = NAMES) =>
    `{${values.map((one, at) => `${JSON.stringify(names[at])}:${space}${one}`).join(`,${space}`)}}`;
  const line = fc
    .tuple(
      fc.array(value, { minLength: 4, maxLength: 4 }),
      fc.constantFrom('', '', ' ', '  '),
      fc.constantFrom(NAMES, NAMES, NAMES, NAMES.toReversed(), ['id', 'id', '2024', 'é$1']),
    )
    .map((parts) => lineOf(...parts));
  const lines = fc.array(fc.tuple(line, fc.oneof(lineEnd, lineEnd, fc.constantFrom(' ', ' // note\n'))), {
    minLength: 20,
    maxLength: 60,
  });
  await fc.assert(
    fc.asyncProperty(
      lines,
      chunkSize,
      output,
      fc.constantFrom('2024', 'year'),
      async (rest, size, write, key) => {
        const start = linesOf(55, (at) => lineOf([`${at}`, '"a"', '1', '"b"']));
        const content = (start + rest.flat().join('')).replaceAll('"2024":', `"${key}":`);
        // No line is ever whole when its reading starts.
        const inBits = { name: 'in.jsonl', open: () => content.match(/[^]{1,20}/gu)! };
        const oneByOne = await outcome(inBits, write);
        expect(await outcome(sourceOf('in.jsonl', content, size), write)).toEqual(oneByOne);
      },
    ),
    { numRuns: 150 },
  );
});

test.each([
  ['in.csv', 'a,b\n', '1,2\n', '1,2,3\n'],
  ['in.jsonl', '', '{"a":1,"b":2}\r\n', '{"a":1,"b"}\n'],
])('a fault below many copied rows of %s is told with its line', async (name, head, row, bad) => {
  const { error } = await outcome(file(name, head + row.repeat(30_000) + bad), { to: 'csv' });
  expect(error).toMatch(new RegExp(`line ${head === '' ? 30_001 : 30_002}\\b`, 'i'));
});

test.each(['csv', 'json', 'xml'] as const)('asBytes gives the same %s in UTF-8', async (to) => {
  const source = `city,note\n${`${'Zürich,plain\n'.repeat(900)}Köln,"a ""quote"""\n`.repeat(3)}`;
  const pieces = await all(convertSource(source, { to, asBytes: true }));
  expect(pieces.every((piece) => piece instanceof Uint8Array)).toBe(true);
  expect(Buffer.concat(pieces).toString()).toBe((await outcome(source, { to, ...UNCOPIED })).text);
});

test('copied rows keep to the limit on the length of a record', async () => {
  const source = file('in.csv', `a,b\n${'1,2\n'.repeat(3000)}1,${'x'.repeat(500)}\n`);
  const { error } = await outcome(source, { to: 'jsonl', limits: { maxRecordChars: 450 } });
  expect(error).toContain('maxRecordChars');
});

test('a field that only the later rows have is not reported as missing', async () => {
  const source = file('in.csv', `a,b,c\n${'1,2\n'.repeat(205)}${'1,2,3\n'.repeat(3000)}`);
  const settings = { to: 'csv', fields: ['c'] } as const;
  expect(await outcome(source, settings)).toEqual(await outcome(source, { ...settings, ...UNCOPIED }));
});
