import { expectTypeOf, test } from 'vitest';
import { reshape, reshaper, type ReshapeFields } from '../index.js';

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
