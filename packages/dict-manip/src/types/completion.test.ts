import { expect, test } from 'vitest';
import { check, completionsIn } from '../../test/editor.js';

const SITE = `declare const site: {
  db: { port: number; pool?: { max: number } };
  routes: { path: string }[];
  'v1.0': { url: string };
};`;

test.each([
  'dig',
  'digGet',
  'dug',
  'digAll',
  'hasPath',
  'deletePath',
  'setIn',
  'updateIn',
  'removeIn',
  'pickPaths',
])('an editor completes the path of %s', (name) => {
  const offered = (path) => completionsIn(`${SITE} ${name}(site, '${path}‸');`);
  expect(offered('')).toEqual(expect.arrayContaining(['db', 'db.port', 'routes[0]', '["v1.0"].url']));
  expect(offered('db.po')).toEqual(expect.arrayContaining(['db.port', 'db.pool', 'db.pool.max']));
  expect(offered('routes[3].')).toContain('routes[3].path');
  expect(offered('["v1.0"].')).toContain('["v1.0"].url');
});

test('an editor completes after a wildcard, and the keys of getSubset', () => {
  expect(completionsIn(`${SITE} digAll(site, 'routes[*].‸');`)).toContain('routes[*].path');
  expect(completionsIn(`${SITE} getSubset(site, 'db', '‸');`)).toContain('routes');
});

test('the error for a misspelt path names the right one', () => {
  expect(check(`${SITE} dig(site, 'db.prot');`).errors).toEqual([expect.stringContaining('"db.port"')]);
});

test.each([
  ['db.prot.x', 'NoSuchKey<"prot", "db.port" | "db.pool",'],
  ['routes[0].pth', 'NoSuchKey<"pth", "routes[0].path",'],
  ['bd.port', 'NoSuchKey<"bd", "db" | "routes" |'],
])('the error for %s names the wrong key and the keys that are there', (path, words) => {
  expect(check(`${SITE} dig(site, '${path}');`).errors).toEqual([expect.stringContaining(words)]);
});

test.each([
  ["{ a: 'db.‸' }", 'db.port'],
  ["{ a: '‸' }", 'db'],
  ["{ a: { from: 'routes[*].‸', transformer: (path) => path } }", 'routes[*].path'],
  ["{ a: { from: ['db.port', 'db.pool.‸'] } }", 'db.pool.max'],
  ["{ a: { each: 'routes[*]', fields: { b: 'p‸' } } }", 'path'],
])('an editor completes %s in reshaperOf', (fields, path) => {
  expect(completionsIn(`${SITE} reshaperOf<typeof site>()(${fields});`)).toContain(path);
});

const fields = (count, prefix, type) =>
  Array.from({ length: count }, (_, n) => `${prefix}${n}: ${type};`).join(' ');

test.each([
  ['200 nested fields', `{ ${fields(5, 'a', `{ ${fields(5, 'a', `{ ${fields(8, 'a', 'number')} }`)} }`)} }`],
  ['a type that holds itself under 20 keys', `{ ${fields(20, 'a', 'Data')} }`],
])('%s cost the compiler little', (_, type) => {
  const declared = `type Data = ${type}; declare const data: Data;`;
  const calls = [0, 1, 2, 3, 4].map(
    (n) => `dug(data, 'a${n}.a1.a2', dig(data, 'a1.a${n}.a3')); digGet(data, 'a2.a2.a${n}');`,
  );
  const { errors, instantiations } = check(
    `${declared} ${calls.join('')} unionCopy(data, data).a0.a1; dig(data, 'a0.b');`,
  );
  expect(errors).toEqual([expect.stringContaining('"a0.b"')]);
  expect(instantiations).toBeLessThan(30_000);
  expect(completionsIn(`${declared} dig(data, 'a4.a4.‸');`)).toContain('a4.a4.a7');
});
