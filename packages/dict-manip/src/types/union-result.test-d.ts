import { expectTypeOf, test } from 'vitest';
import { nestUnderKeys, tuplesToDict, union, unionCopy } from '../index.js';

test('dicts merge, and anything else from the second wins', () => {
  const merged = unionCopy(
    { db: { host: 'a', port: 1 }, at: { x: 1 }, n: 1 },
    { db: { port: 'b' }, at: new Date(), n: null },
  );
  expectTypeOf(merged).toEqualTypeOf<{ db: { host: string; port: string }; at: Date; n: null }>();
  expectTypeOf(union({ a: 1 }, { b: '' })).toEqualTypeOf<{ a: number; b: string }>();
});

test('an optional key may leave the first value in place', () => {
  const merged = unionCopy(
    {} as { a: number; b?: 1; kind: 'x' },
    {} as { a?: string; b?: 2; c?: 3; kind: 'y' },
  );
  expectTypeOf(merged).toEqualTypeOf<{ a: number | string; b?: 1 | 2; c?: 3; kind: 'y' }>();
});

test('settings merged with partial settings are settings', () => {
  interface Settings {
    log: { level: 'info' | 'warn'; file?: string };
    next?: Settings;
  }
  const merged = unionCopy({} as Settings, {} as { log?: Partial<Settings['log']>; next?: Settings });
  expectTypeOf(merged).toExtend<Settings>();
});

test('lists follow the arrays option', () => {
  expectTypeOf(unionCopy({ a: [1] }, { a: [''] }).a).toEqualTypeOf<string[]>();
  expectTypeOf(unionCopy({ a: [1] }, { a: [''] }, { arrays: 'concat' }).a).toEqualTypeOf<
    (number | string)[]
  >();
  // @ts-expect-error no such mode
  unionCopy({}, {}, { arrays: 'append' });
});

test('a dict of unknown values may replace any value', () => {
  expectTypeOf(unionCopy({ a: 1 }, {} as Record<string, unknown>).a).toBeUnknown();
  expectTypeOf(unionCopy({ a: 1 }, {} as Record<string, string>).a).toEqualTypeOf<number | string>();
  expectTypeOf(unionCopy({ a: 1 }, JSON.parse('{}')).a).toBeUnknown();
});

test('nestUnderKeys and tuplesToDict', () => {
  expectTypeOf(nestUnderKeys(1, 'a', ['b', 'c'])).toEqualTypeOf<{ a: { b: { c: number } } }>();
  expectTypeOf(tuplesToDict(['a', 1], ['b', 2])).toEqualTypeOf<Record<string, number>>();
  expectTypeOf(tuplesToDict(['a', 1], { allPairs: new Map([['b', '']]) })).toEqualTypeOf<
    Record<string, number | string>
  >();
});
