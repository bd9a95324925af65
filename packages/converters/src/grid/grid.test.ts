import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cut, outcomeOf, streamed } from '../../test/outcome.js';
import { csvToJson } from '../index.js';

const two = (n: number) => String(n).padStart(2, '0');
const words = fc.constantFrom('Kiosk', 'Mill Lane', 'Rye, East', 'nail 2" long', 'Žluťoučký', 'two\nlines');
const dates = fc.tuple(fc.integer({ min: 1, max: 28 }), fc.integer({ min: 1, max: 12 }));
const values = [
  words,
  fc.nat(1500).map(String),
  fc.integer({ min: -99_999, max: 99_999 }).map((cents) => (cents / 100).toFixed(2)),
  fc.nat(9999).map((cents) => `${Math.floor(cents / 100)},${two(cents % 100)} €`),
  dates.map(([day, month]) => `2025-${two(month)}-${two(day)}`),
  dates.map(([day, month]) => `${two(day)}.${two(month)}.2025`),
];
const NAMES = ['Booked', 'Text', 'Sum (EUR)', 'left', 'Počet', 'unit price'];

/** A header and rows, whose last column is never text. */
const tables = fc
  .tuple(
    fc.array(fc.constantFrom(...values), { minLength: 1, maxLength: 5 }),
    fc.constantFrom(...values.slice(1)),
  )
  .chain(([first, last]) => fc.array(fc.tuple(...first, last), { minLength: 3, maxLength: 70, size: 'max' }))
  .map((rows) => [NAMES.slice(0, rows[0]!.length), ...rows]);

const titles = fc.constantFrom(
  [],
  ['Statement'],
  ['Sales by shop, February'],
  ['# made by a script'],
  ['', 'In euros'],
);
const pairs = fc.constantFrom(['Account', '4417'], ['Owner', 'Mo Farrow'], ['From:', '2025-02-01']);
const preambles = fc.oneof(
  fc.array(titles, { maxLength: 30 }),
  fc.array(fc.oneof(titles, pairs), { maxLength: 30 }).map((rows) => [...rows, []]),
);
const notes = fc
  .array(fc.constantFrom(['Figures may be revised later.'], ['Source: the till']), { maxLength: 4 })
  .map((rows) => (rows.length > 0 ? [[], ...rows] : []));
const dialects = fc.record({
  delimiter: fc.constantFrom(',', ';', '\t', '|'),
  newline: fc.constantFrom('\n', '\r\n'),
  quoting: fc.constantFrom('needed', 'all', 'backslash', 'single'),
  isPadded: fc.boolean(),
});

function write(rows: readonly (readonly string[])[], { delimiter, newline, quoting, isPadded }: any) {
  const width = Math.max(...rows.map(({ length }) => length));
  const spell = (cell: string) => {
    if (quoting === 'single') return cell && `'${cell}'`;
    if (quoting !== 'all' && !cell.includes(delimiter) && !/["\n]/.test(cell)) return cell;
    return `"${cell.replaceAll('"', quoting === 'backslash' ? '\\"' : '""')}"`;
  };
  const padded = rows.map((cells) =>
    isPadded ? Array.from({ length: width }, (_, at) => cells[at] ?? '') : cells,
  );
  return padded.map((cells) => cells.map(spell).join(delimiter) + newline).join('');
}

test('a table in any preamble, notes and dialect comes out bare or with a warning, whole and streamed alike', async () => {
  const tally = { all: 0, bare: 0 };
  await fc.assert(
    fc.asyncProperty(
      preambles,
      tables,
      notes,
      dialects,
      fc.integer({ min: 1, max: 200 }),
      async (above, table, below, dialect, size) => {
        const text = write([...above, ...table, ...below], dialect);
        const [names, ...rows] = table;
        const bare = rows.map((cells) => Object.fromEntries(cells.map((cell, at) => [names![at], cell])));
        const whole = outcomeOf((watched) => csvToJson(text, watched));
        const { value, error, warnings } = await streamed(cut(text, [size]), { format: 'csv' });
        expect(warnings).toEqual(whole.warnings);
        expect(error ?? value).toEqual(whole.error ?? whole.value);
        const isBare = JSON.stringify(value) === JSON.stringify(bare);
        expect(isBare || error !== undefined || warnings.length > 0).toBe(true);
        tally.all++;
        if (isBare) tally.bare++;
      },
    ),
  );
  // A reader that warned of everything would pass the property.
  expect(tally.bare / tally.all).toBeGreaterThan(0.9);
});

test('a clean table gets no warning', () => {
  fc.assert(
    fc.property(tables, dialects, fc.constantFrom('needed', 'all'), (table, dialect, quoting) => {
      const { value, warnings } = outcomeOf((watched) =>
        csvToJson(write(table, { ...dialect, quoting }), watched),
      );
      expect([value.length, warnings]).toEqual([table.length - 1, []]);
    }),
  );
});
