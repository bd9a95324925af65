import { expectTypeOf, test } from 'vitest';
import { reshape, reshaper, reshaperOf, type ReshapeFields, type ReshapeOptions } from '../index.js';

declare const loan: { id: number; note?: string; books: { title: string; pages?: number }[] };

test('a row has the types of its paths, defaults and transformers', () => {
  const rows = reshape(loan, {
    id: 'id',
    note: { from: 'note', default: null },
    title: 'books[*].title',
    size: { from: 'books[*].title', transformer: (title: string) => title.length },
  });
  expectTypeOf(rows).toEqualTypeOf<{ id: number; note: string | null; title?: string; size?: number }[]>();
});

test('collect gives lists', () => {
  const toRows = reshaper({ id: 'id', pages: 'books[*].pages' }, { lists: 'collect' });
  expectTypeOf(toRows(loan)).toEqualTypeOf<{ id: number; pages: (number | null)[] }[]>();
});

test('unknown data or fields give unknown values', () => {
  expectTypeOf(reshape(loan as unknown, { id: 'id' })).toEqualTypeOf<{ id?: unknown }[]>();
  expectTypeOf(reshape(loan, {} as ReshapeFields)).toEqualTypeOf<Record<string, unknown>[]>();
});

test('a field needs a path', () => {
  // @ts-expect-error it lacks from
  reshaper({ id: { default: 0 } });
});

interface Bill {
  no: number;
  paid: number | null;
  tags: string[] | null;
  fees: Record<string, number>;
  lines: { sku: string; count: number; lots: string[] }[];
}
declare const bill: Bill;

test('skipNull takes null out, and may leave the key out', () => {
  expectTypeOf(reshape(bill, { a: { from: 'paid', skipNull: true }, b: 'paid' })).toEqualTypeOf<
    { b: number | null; a?: number }[]
  >();
  expectTypeOf(
    reshape(bill, { a: { from: 'paid', default: 'open' }, no: 'no' }, { skipNull: true }),
  ).toEqualTypeOf<{ a: number | 'open'; no: number }[]>();
});

test('options that do not name skipNull leave null in place', () => {
  expectTypeOf(reshape(bill, { a: 'paid' }, {} as ReshapeOptions<'zip'>)).toEqualTypeOf<
    { a: number | null }[]
  >();
  expectTypeOf(reshape(bill, { a: 'paid' }, { skipNull: bill.no > 1 })).toEqualTypeOf<
    { a?: number | null }[]
  >();
});

test('keys, constants, computed and nested fields', () => {
  const rows = reshape(bill, {
    fee: { keyOf: 'fees.*' },
    line: { keyOf: 'lines[*]' },
    kind: { value: 'bill' },
    next: { compute: (row: { kind: string }) => row.kind.length },
    head: { fields: { no: 'no' } },
    lines: { each: 'lines[*]', fields: { sku: 'sku', lots: 'lots[*]' } },
  });
  expectTypeOf(rows[0]!).toEqualTypeOf<{
    fee?: string;
    line?: number;
    kind: 'bill';
    next: number;
    head: { no: number };
    lines: { sku: string; lots: (string | null)[] }[];
  }>();
});

test('reshaperOf gives each function the type of what it gets', () => {
  const toRows = reshaperOf<Bill>()({
    no: 'no',
    paid: { from: 'paid', skipNull: true, default: null, transformer: (seconds) => new Date(seconds) },
    raw: { from: ['paid', 'tags[*]'], transformer: (value) => ({ value }) },
    fee: { keyOf: 'fees.*', transformer: (name) => name.length },
    twice: { compute: (row) => row.no * 2 },
    year: { compute: (row: { paid: Date | null }) => row.paid?.getFullYear() },
    lines: {
      each: 'lines[*]',
      fields: {
        count: 'count',
        deep: { fields: { sku: { from: 'sku', transformer: (sku) => sku.split('-') } } },
      },
    },
  });
  expectTypeOf(toRows).parameters.toEqualTypeOf<[Bill]>();
  expectTypeOf(toRows(bill)[0]!).toEqualTypeOf<{
    no: number;
    paid: Date | null;
    raw?: { value: number | string | null };
    fee?: number;
    twice: number;
    year: number | undefined;
    lines: { count: number; deep: { sku: string[] } }[];
  }>();
});

test("reshaperOf takes its options into a transformer's type", () => {
  const toRows = reshaperOf<Bill>()(
    { a: { from: 'paid', transformer: (n) => n + 1 }, b: { from: 'no', transformer: String } },
    { skipNull: true },
  );
  expectTypeOf(toRows(bill)).toEqualTypeOf<{ b: string; a?: number }[]>();
});

test('reshaperOf takes fields that were written beforehand, and data of unknown type', () => {
  const fields = { no: 'no', sku: { from: 'lines[*].sku', default: '' } } as const;
  expectTypeOf(reshaperOf<Bill>()(fields)(bill)).toEqualTypeOf<{ no: number; sku: string }[]>();
  const toRows = reshaperOf<unknown>()({ a: { from: 'x.y', transformer: (y: string) => y.length } });
  expectTypeOf(toRows(0)).toEqualTypeOf<{ a?: number }[]>();
});

test('reshaperOf refuses what does not suit the data', () => {
  const ofBill = reshaperOf<Bill>();
  // @ts-expect-error a misspelt path
  ofBill({ a: 'lines[*].skew' });
  // @ts-expect-error a misspelt fallback
  ofBill({ a: { from: ['no', 'on'] } });
  // @ts-expect-error a path that does not start at the item
  ofBill({ a: { each: 'lines[*]', fields: { b: 'no' } } });
  // @ts-expect-error the value may be null
  ofBill({ a: { from: 'paid', transformer: (seconds: number) => seconds } });
  // @ts-expect-error a misspelt option
  ofBill({ a: { from: 'paid', defualt: 0 } });
  // @ts-expect-error a misspelt path beside a function
  ofBill({ a: { from: 'apid', transformer: (paid) => paid }, b: { from: 'no', default: 0 } });
  // @ts-expect-error no such field
  ofBill({ a: 'no', b: { compute: (row) => row.c } });
  // @ts-expect-error no form of a field
  ofBill({ a: { default: 0 } });
});
