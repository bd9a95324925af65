import { describe, expect, test } from 'vitest';
import { errorOf, nested } from '../../test/support.js';
import {
  convertTuplishDict,
  DictBuilder,
  diveToDicts,
  diveToLowestLists,
  flatten,
  mergeToDict,
  pickPaths,
  unflatten,
  union,
  unionAll,
  unionCopy,
} from '../index.js';

const walkers: Record<string, (data: object) => unknown> = {
  flatten: (data) => flatten(data),
  unflatten: (data) => unflatten(data),
  union: (data) => union({}, data),
  'unionCopy of a': (data) => unionCopy(data, {}),
  'unionCopy of b': (data) => unionCopy({}, data),
  unionAll: (data) => unionAll([{}, data], { skipUndefined: true }),
  pickPaths: (data) => pickPaths(data, '*'),
  mergeToDict: (data) => mergeToDict(data, {}),
  convertTuplishDict: (data) => convertTuplishDict(data),
  diveToDicts: (data) => [...diveToDicts(data, 'missing')],
  diveToLowestLists: (data) => [...diveToLowestLists(data)],
  DictBuilder: (data) => new DictBuilder(data).build(),
};

describe.each(Object.entries(walkers))('%s', (_, walk) => {
  test('refuses a cycle and names it', () => {
    const data: any = { a: { b: {} } };
    data.a.b.c = data.a;
    expect(errorOf(() => walk(data))).toMatchObject({
      code: 'CYCLE',
      path: ['a', 'b', 'c'],
      message: 'Cycle: a.b.c leads back to a',
    });
  });

  test('refuses a list that holds itself', () => {
    const list: unknown[] = [];
    list.push(list);
    expect(errorOf(() => walk({ list }))).toMatchObject({ code: 'CYCLE', path: ['list', 0] });
  });

  test('takes 512 levels but not 513', () => {
    expect(() => walk(nested(512))).not.toThrow();
    expect(errorOf(() => walk(nested(513)))).toMatchObject({ code: 'TOO_DEEP', path: Array(512).fill('k') });
  });

  test('does not take a repeated value for a cycle', () => {
    const twice = [{ x: 1 }];
    expect(() => walk({ list: [twice, twice] })).not.toThrow();
  });
});
