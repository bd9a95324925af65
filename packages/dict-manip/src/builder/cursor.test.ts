import { describe, expect, test } from 'vitest';
import { ProxyDict } from '../../test/proxy-dict.js';
import { errorOf, frozen } from '../../test/support.js';
import { DictBuilder } from '../index.js';

const { CUR } = DictBuilder;

describe.each([Object, Map, ProxyDict])('with %o', (clazz: any) => {
  const start = () => new DictBuilder({ id: 'b', route: ['rates', 'a'] }, { clazz }).set(['box', 'w'], 2);
  const other = frozen({ b: 'B', id: 'ID', rates: { a: 1, b: 2 } });
  const stored = (builder) => builder.build({ strict: false }).to;

  test('CUR is a source', () => {
    expect(stored(start().pullFrom(CUR, ['box', 'w'], 'to'))).toBe(2);
    expect(stored(start().updateFrom(CUR.at('box'), { as: 'to' }))).toEqual({ w: 2 });
    expect(stored(start().updateFromList(CUR.values(), { as: 'to' }))).toEqual({ w: 2 });
  });

  test('a stored CUR sees the contents at the time of each call', () => {
    expect(stored(start().use({ other: CUR }).set('late', 1).pullFromOther('late', 'to'))).toBe(1);
  });

  test('a part stands for a key, a path or a step', () => {
    expect(stored(start().pullFrom(other, CUR.at('id'), 'to'))).toBe('B');
    expect(stored(start().pullFrom(other, CUR.at('route'), 'to'))).toBe(1);
    expect(stored(start().pullFrom(other, ['rates', CUR.at('route').at(-1)], ['to', CUR.at('id')]))).toEqual({
      b: 1,
    });
    expect(stored(start().pullFrom(other, CUR.get('none', 'b'), 'to'))).toBe('B');
    expect(stored(start().getOneOfKeysFrom(other, 'to', [CUR.at('none'), CUR.at('id')]))).toBe('B');
    expect(stored(start().getOneOfKeysFrom(other, 'to', CUR.keys()))).toBe('ID');
  });

  test('a key that stands for a dict gives a snapshot of that dict', () => {
    const snapshot = start().pullFrom(other, CUR, 'to').set(['box', 'w'], 3);
    expect(stored(snapshot)).toEqual({ id: 'b', route: ['rates', 'a'], box: { w: 2 } });
    expect(stored(start().pullFrom(other, [CUR, 'box', 'w'], 'to'))).toBe(2);
  });

  test('a part can be stored', () => {
    expect(stored(start().set('to', CUR.at('box').items()))).toEqual([['w', 2]]);
    expect(stored(start().getFrom(other, 'none', 'to', { default: CUR.at('id') }))).toBe('b');
  });

  test('a missing part is absent', () => {
    const missing = CUR.at('none').at('deeper');
    const builder = start()
      .getFrom(missing, 'x', 'to')
      .getFrom(other, missing, 'to')
      .getFrom(other, 'b', missing);
    expect(builder.keys()).toEqual(['id', 'route', 'box']);
    expect(errorOf(() => builder.pullFrom(other, missing, 'to'))).toMatchObject({
      code: 'PATH_NOT_FOUND',
      path: ['none'],
    });
    expect(errorOf(() => builder.set('to', CUR.at('id').keys())).code).toBe('NOT_A_DICT');
  });
});
