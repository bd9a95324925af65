import { expectTypeOf, test } from 'vitest';
import { deletePath, dig, digAll, digGet, dug, EACH_ITEM, hasPath } from '../index.js';

interface Site {
  name: string;
  db: { port: number; pool?: { max: number }; user?: string; mode: 'read' | 'write'; secure: boolean };
  routes: { path: string; tags: readonly string[] }[];
  corner: [x: number, y: string, z?: boolean];
  owner: { kind: 'person'; age: number } | { kind: 'firm'; staff: string[] } | null;
  limits: Record<string, { rate: number }>;
  byId: Record<number, string>;
  cache: Map<string, { hits: number }>;
  'a.b': { '': 1; 404: 'missing'; '7': 'seven'; 'first name': string };
  since: Date;
  extra: unknown;
}
interface Tree {
  value: number;
  parent?: Tree;
  children: Tree[];
}
type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

declare const site: Site;
declare const tree: Tree;
declare const json: Json;
declare const text: string;
declare const index: number;

test('dig gives the type at a literal path', () => {
  expectTypeOf(dig(site, 'db.port')).toEqualTypeOf<number>();
  expectTypeOf(dig(site, 'db.secure')).toEqualTypeOf<boolean>();
  expectTypeOf(dig(site, 'routes[0].tags[-1]')).toEqualTypeOf<string>();
  expectTypeOf(dig(site, 'routes.0.path')).toEqualTypeOf<string>();
  expectTypeOf(dig(site.routes, '[0].path')).toEqualTypeOf<string>();
  expectTypeOf(dig(site, ['routes', 0, 'path'])).toEqualTypeOf<string>();
  expectTypeOf(dig(site, '["a.b"][""]')).toEqualTypeOf<1>();
  expectTypeOf(dig(site, '["a.b"].404')).toEqualTypeOf<'missing'>();
  expectTypeOf(dig(site, '["a.b"][7]')).toEqualTypeOf<'seven'>();
  expectTypeOf(dig(site, '["a.b"].first name')).toEqualTypeOf<string>();
  expectTypeOf(dig(site, 'limits.api.rate')).toEqualTypeOf<number>();
  expectTypeOf(dig(site, 'byId.12')).toEqualTypeOf<string>();
  expectTypeOf(dig(site, 'cache.home.hits')).toEqualTypeOf<number>();
  expectTypeOf(dig(site, 'since')).toEqualTypeOf<Date>();
});

test('optional keys, unions and tuples', () => {
  expectTypeOf(dig(site, 'db.pool.max')).toEqualTypeOf<number>();
  expectTypeOf(dig(site, 'db.user')).toEqualTypeOf<string | undefined>();
  expectTypeOf(dig(site, 'owner.age')).toEqualTypeOf<number>();
  expectTypeOf(dig(site, 'owner.kind')).toEqualTypeOf<'person' | 'firm'>();
  expectTypeOf(dig(site, 'corner[1]')).toEqualTypeOf<string>();
  expectTypeOf(dig(site, 'corner[2]')).toEqualTypeOf<boolean | undefined>();
  expectTypeOf(dig([1, 'a'] as const, '[-1]')).toEqualTypeOf<'a'>();
  expectTypeOf(dig(site, 'name' as 'name' | 'db.port')).toEqualTypeOf<string | number>();
});

test('paths with a variable part', () => {
  expectTypeOf(dig(site, `routes[${index}].path`)).toEqualTypeOf<string>();
  expectTypeOf(dig(site, `limits.${text}.rate`)).toEqualTypeOf<number>();
  expectTypeOf(dig(site, ['routes', index, 'path'])).toEqualTypeOf<string>();
  expectTypeOf(dig(site, `db.${text}`)).toBeUnknown();
});

test('recursive types', () => {
  expectTypeOf(
    dig(tree, 'parent.parent.children[0].children[1].parent.children[2].value'),
  ).toEqualTypeOf<number>();
  expectTypeOf(dig(json, 'a[0].b')).toEqualTypeOf<Json>();
});

test('what the compiler cannot know is unknown', () => {
  expectTypeOf(dig(site, text)).toBeUnknown();
  expectTypeOf(dig(site, text.split('/'))).toBeUnknown();
  expectTypeOf(dig(site, 'extra.a.b')).toBeUnknown();
  expectTypeOf(dig(site as unknown, 'a.b')).toBeUnknown();
  expectTypeOf(dig(site as object, 'a.b')).toBeUnknown();
  expectTypeOf(dig(JSON.parse(text), 'a.b')).toBeUnknown();
  expectTypeOf(digGet(site, 'not.declared', 1)).toBeUnknown();
  expectTypeOf(<Data>(data: Data) => dig(data, text)).returns.toBeUnknown();
});

test('a wrong path to dig does not compile', () => {
  // @ts-expect-error misspelt at the end
  dig(site, 'db.prot');
  // @ts-expect-error misspelt on the way
  dig(site, 'bd.port');
  // @ts-expect-error misspelt in an array of keys
  dig(site, ['db', 'prot']);
  // @ts-expect-error one of the two is misspelt
  dig(site, 'name' as 'name' | 'nmae');
  // @ts-expect-error under an index signature
  dig(site, 'limits.api.rat');
  // @ts-expect-error past the end of a tuple
  dig(site, 'corner[3]');
  // @ts-expect-error a list's length is no key
  dig(site, 'routes.length');
  // @ts-expect-error nor is a string's
  dig(site, 'name.length');
  // @ts-expect-error a malformed path
  dig(site, 'db..port');
  // @ts-expect-error a wildcard
  dig(site, 'routes[*].path');
  // @ts-expect-error deep in a recursive type
  dig(tree, 'parent.children[0].parent.valeu');
});

test('digGet adds the fallback only where the path may be absent', () => {
  expectTypeOf(digGet(site, 'db.port')).toEqualTypeOf<number>();
  expectTypeOf(digGet(site, 'db.pool.max')).toEqualTypeOf<number | undefined>();
  expectTypeOf(digGet(site, 'db.user', null)).toEqualTypeOf<string | null>();
  expectTypeOf(digGet(site, 'routes[0].path', null)).toEqualTypeOf<string | null>();
  expectTypeOf(digGet(site, 'limits.api.rate', null)).toEqualTypeOf<number | null>();
  expectTypeOf(digGet(site, 'owner.age', 0)).toEqualTypeOf<number>();
});

test('dug checks the value, and may create what the type lacks', () => {
  expectTypeOf(dug(site, 'db.mode', 'read')).toEqualTypeOf<Site>();
  dug(site, 'db.secure', true);
  dug(site, 'db.user', undefined);
  dug(site, 'routes[0]', { path: '/', tags: [] });
  dug(site, text, 1);
  dug({}, 'a.b[0]', 1);
  dug({ a: 1 }, 'b.c', 1);
  // @ts-expect-error a string for a number
  dug(site, 'db.port', '80');
  // @ts-expect-error not one of the modes
  dug(site, 'db.mode', 'append');
  // @ts-expect-error an optional dict on the way does not make the value optional
  dug(site, ['db', 'pool', 'max'], undefined);
  // @ts-expect-error it suits only one of the two paths
  dug(site, 'name' as 'name' | 'db.port', 1);
});

test('digAll follows wildcards', () => {
  expectTypeOf(digAll(site, 'routes[*].tags[*]')).toEqualTypeOf<string[]>();
  expectTypeOf(digAll(site, ['routes', EACH_ITEM, 'path'])).toEqualTypeOf<string[]>();
  expectTypeOf(digAll(site, 'limits.*.rate')).toEqualTypeOf<number[]>();
  expectTypeOf(digAll(site, 'db[*].port')).toEqualTypeOf<number[]>();
});

test('hasPath and deletePath take any path', () => {
  expectTypeOf(hasPath(site, 'db.other')).toEqualTypeOf<boolean>();
  expectTypeOf(deletePath(site, ['db', 'user'])).toEqualTypeOf<boolean>();
});
