import { expectTypeOf, test } from 'vitest';
import { nestUnderKeys, tuplesToDict, union, unionAll, unionCopy } from '../index.js';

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

test('an instance replaces and is replaced whole', () => {
  class Db {
    host = 'a';
    port = 1;
    query(sql: string) {
      return sql;
    }
  }
  class Token {
    #secret = '';
    length = this.#secret.length;
  }
  expectTypeOf(unionCopy({ db: new Db() }, { db: { port: 2 } }).db).toEqualTypeOf<{ port: number }>();
  expectTypeOf(unionCopy({ db: { user: '' } }, { db: new Db() }).db).toEqualTypeOf<Db>();
  expectTypeOf(union({ t: new Token() }, { t: { x: 1 } }).t).toEqualTypeOf<{ x: number }>();
  expectTypeOf(unionCopy({ at: new URL('') }, { at: { port: '' } }).at).toEqualTypeOf<{ port: string }>();
});

test('a dict that holds functions is still merged', () => {
  interface Retry {
    times: number;
    onError: (error: Error) => void;
  }
  expectTypeOf(unionCopy({ retry: {} as Retry }, { retry: { times: 2 } }).retry).toEqualTypeOf<Retry>();
  expectTypeOf(unionCopy({ on: { n: 1, end() {} } }, { on: { m: 2 } }).on.n).toBeNumber();
  expectTypeOf(unionCopy({ env: { a: 1 } }, { env: process.env }).env.a).toEqualTypeOf<
    number | string | undefined
  >();
});

test('skipUndefined keeps the earlier type', () => {
  const flags = {} as { port: number | undefined; db: { host: string | undefined } };
  const defaults = { port: 80, db: { host: 'a' } };
  expectTypeOf(unionCopy(defaults, flags).port).toEqualTypeOf<number | undefined>();
  expectTypeOf(unionCopy(defaults, flags, { skipUndefined: true })).toEqualTypeOf<typeof defaults>();
  expectTypeOf(union(defaults, flags, { skipUndefined: true })).toEqualTypeOf<typeof defaults>();
  expectTypeOf(unionAll([defaults, flags], { skipUndefined: true })).toEqualTypeOf<typeof defaults>();
});

test('unionAll merges the types of its layers, some of which may be missing', () => {
  const file = {} as { a: string; db: { c: 1 }; d: 2 } | undefined;
  expectTypeOf(unionAll([{ a: 1 }, null, { b: [''] }, { b: [1] }], { arrays: 'concat' })).toEqualTypeOf<{
    a: number;
    b: (string | number)[];
  }>();
  expectTypeOf(unionAll([{ a: 1, db: { b: 0 } }, file])).toEqualTypeOf<{
    a: number | string;
    db: { b: number } | { b: number; c: 1 };
    d?: 2;
  }>();
  expectTypeOf(unionAll([] as { a: 1 }[])).toEqualTypeOf<{ a?: 1 }>();
  expectTypeOf(unionAll([{ a: 1 }, ...([] as { a: '' }[]), { b: 1 }])).toEqualTypeOf<{
    a: number | '';
    b: number;
  }>();
  // @ts-expect-error a layer is a dict
  unionAll([{}, 'text']);
});
