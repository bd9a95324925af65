import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cut, outcomeOf, streamed } from '../../../../test/outcome.js';
import { csvToJson, readRecords, type CsvReadOptions } from '../../../index.js';

const format = 'csv';
const read = (text: string, options: CsvReadOptions = {}) =>
  outcomeOf((watched) => csvToJson(text, { ...options, ...watched }));

const valid = fc.constantFrom(
  'a,b,c\n1,2,3\n4,5,6\n',
  'a,b,c\r\n"x\r\ny","""",\r\n"1" , 2 ,5" pipe\r\n',
  'sep=;\nStock;;\n;;\na;b.c;\n1,5;true;\n',
  '# note, more\n\na\tb\n1\t"2"\n',
  'Look:\n```csv\na|b\n1|2\n```\nDone',
  'a\r1\r\r""\r',
  'Shop,Ely\n\nday,n\n1.5,2\n\nitem,n\npot,3\nitem,n\n\nSee the other list.\n',
  'a,b\n1,"x\\"y"\n',
  "'a','b'\n1,'x,y'\n",
);
const piece = fc.constantFrom('', ...',;\t|""\'\\\r\n\n #.1a\xa0\u2003\ufeff\ud800\0', '""', '```\n', '","');
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), piece), { maxLength: 6 });
const mutated = fc.tuple(valid, edits).map(([start, changes]) =>
  changes.reduce((text, [place, drop, added]) => {
    const at = place % (text.length + 1);
    return text.slice(0, at) + added + text.slice(at + drop);
  }, start as string),
);
const anyOptions = fc.record(
  {
    delimiter: fc.constantFrom(',', '\t', ' ', ',,'),
    quote: fc.constantFrom('"', "'", 'none'),
    escape: fc.constantFrom('double', 'backslash'),
    header: fc.boolean(),
    footerRows: fc.nat(2),
    extraCells: fc.constant('keep'),
    trim: fc.boolean(),
    nested: fc.boolean(),
    skipRows: fc.nat(2),
    columns: fc.constant(['a', 'b', 'c']),
    types: fc.constantFrom('auto', { a: 'number' }, { a: 'json' }),
  },
  { requiredKeys: [] },
) as fc.Arbitrary<CsvReadOptions>;

test('damaged input gives a result or a ConvertError, the same wherever the chunks are cut', async () => {
  const sizes = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 });
  await fc.assert(
    fc.asyncProperty(
      mutated,
      fc.oneof(fc.constant({}), anyOptions),
      sizes,
      async (text, options, lengths) => {
        const whole = read(text, options);
        const inOne = await streamed([text], { ...options, format });
        expect(await streamed(cut(text, lengths), { ...options, format })).toEqual(inOne);
        expect([inOne.error, inOne.warnings]).toEqual([whole.error, whole.warnings]);
        if (!whole.error) expect(inOne.value).toEqual(whole.value);
      },
    ),
  );
});

test('whatever csv-parse accepts gives the same cells', () => {
  const columns = [...'abcdefghijklmnopqrstuvwxyz'];
  const filled = (rows: string[][]) => rows.filter((cells) => cells.some((cell) => cell !== ''));
  // csv-parse also lets a NUL, any Unicode space or more quotes follow a closing quote, and changes lone surrogates.
  const comparable = mutated.filter(
    (text) => !/```|sep=|[\0\ud800\ufeff]|"[ \t]*[\xa0\u2003]|"[ \t]+"/.test(text),
  );
  fc.assert(
    fc.property(comparable, fc.constantFrom(',', '\t'), fc.boolean(), (text, delimiter, trim) => {
      let expected;
      try {
        expected = parse(text, {
          delimiter,
          trim,
          relax_column_count: true,
          record_delimiter: ['\r\n', '\n', '\r'],
        });
      } catch {
        return fc.pre(false);
      }
      const { value } = read(text, { delimiter, trim, columns, quote: '"', escape: 'double' });
      expect(filled(value.map(Object.values))).toEqual(filled(expected));
    }),
  );
});

test('a line is read alike with and without a quoted cell', () => {
  const unit = fc.constantFrom(...'ab1é猫 \t\v\0\x85\xa0\u2003\u200b\ufeff;#');
  const lines = fc.array(
    fc.array(fc.string({ unit, maxLength: 4 }), { maxLength: 3 }).map((cells) => cells.join(',')),
  );
  fc.assert(
    fc.property(lines, fc.boolean(), (rests, trim) => {
      const startingWith = (first: string) =>
        `a,b,c,d\n${rests.map((rest) => `${first},${rest}\n`).join('')}`;
      const options = { trim, delimiter: ',', skipRows: 0 };
      expect(read(startingWith('x'), options)).toEqual(read(startingWith('"x"'), options));
    }),
  );
});

test('rows keep their order and lines when some have quotes', async () => {
  const numbers = Array.from({ length: 1500 }, (_, index) => index);
  const text = `n\n${numbers.map((n) => (n % 3 === 0 ? `"${n}"\n` : `${n}\n`)).join('')}`;
  const { value, lines } = await streamed([text], { format });
  expect(value).toEqual(numbers.map((n) => ({ n: String(n) })));
  expect(lines).toEqual(numbers.map((n) => n + 2));
});

test('the rows above a fault arrive, also those that were held back', async () => {
  const outcome = await streamed(['a,b\n"1",2\n"3"x,4\n'], { format, types: 'auto' });
  expect(outcome).toMatchObject({ value: [{ a: 1, b: 2 }], error: { code: 'TEXT_AFTER_QUOTE', line: 3 } });
});

test('the first row of a plain table does not wait for more input', async () => {
  async function* stalled() {
    yield new TextEncoder().encode('a,b\n1,2\n');
    await new Promise(() => {});
  }
  const first = await readRecords(stalled(), { format })[Symbol.asyncIterator]().next();
  expect(first.value).toEqual({ a: '1', b: '2' });
});

test.each([
  ['', 1],
  ['a,b\n1,2\n', 3],
  ['a,b\n1,2\n"\n', 3],
])('a record without end after %j is refused', async (start, line) => {
  function* endless() {
    for (yield start; ;) yield 'x'.repeat(100);
  }
  const { error } = await streamed(endless(), { format, limits: { maxRecordChars: 1000 } });
  expect(error).toMatchObject({ code: 'LIMIT', line });
});
