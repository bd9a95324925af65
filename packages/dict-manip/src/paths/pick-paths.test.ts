import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyDict, branchesOf, frozen } from '../../test/support.js';
import { flatten, pickPaths } from '../index.js';

const club: any = frozen({
  name: 'Go',
  boss: null,
  home: { town: 'Ulm', zip: 89 },
  crew: [{ id: 1, pin: 5, paid: true }, { id: 2 }, { id: 3, pin: 7, paid: true }],
  empty: [],
});

test.each([
  [['name', 'boss', 'home.zip'], { name: 'Go', boss: null, home: { zip: 89 } }],
  [['home.zip', 'home'], { home: club.home }],
  [['none.x', 'home.none', 'boss.id', 'name.length', 'crew[9]', 'crew.x'], {}],
  [['crew[*].pin'], { crew: [{ pin: 5 }, {}, { pin: 7 }] }],
  [['crew[paid=true].id', 'crew[id=3].pin'], { crew: [{ id: 1 }, { id: 3, pin: 7 }] }],
  [['crew[id=9]', 'empty[*].id'], { crew: [], empty: [] }],
  [['crew[-1].id', 'crew.2.pin'], { crew: Object.assign([], { 2: { id: 3, pin: 7 } }) }],
  [['home[*].town', '*.zip'], { home: { town: 'Ulm', zip: 89 } }],
  [['home[zip=1]'], {}],
  [[], {}],
])('%j', (paths, picked) => expect(pickPaths(club, ...paths)).toStrictEqual(picked));

test('all paths give the whole, as a copy', () => {
  fc.assert(
    fc.property(anyDict, (data) => {
      const picked = pickPaths(frozen(data), ...Object.keys(flatten(data)));
      expect(JSON.stringify(picked)).toBe(JSON.stringify(data));
      expect(branchesOf(picked).filter(Object.isFrozen)).toEqual([]);
    }),
  );
});

test('leads through a list at the top, a Map, an instance and a cycle', () => {
  const item: any = { map: new Map([[1, { a: 1, b: 2 }]]), at: new URL('https://a.example') };
  item.self = item;
  expect(pickPaths([item], '[*].map[1].a', '[*].self.at.host')).toStrictEqual([
    { map: new Map([[1, { a: 1 }]]), self: { at: { host: 'a.example' } } },
  ]);
});
