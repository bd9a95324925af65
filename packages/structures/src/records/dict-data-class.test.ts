import { expect, test } from 'vitest';
import { Dictable, dictableNamedTuple, DictDataClass, Obj, type DictConfig } from '../index.js';

class Item extends DictDataClass {
  sku = '';
  count = 1;
}

const configured = (config: DictConfig) =>
  class extends Item {
    static override dictConfig = config;
  };

test('keys that are no field act as fields, and the source is not changed', () => {
  const source = { sku: 'a', colour: 'red', gone: 1 };
  const item = Item.fromDict(source);
  item.colour = 'blue';
  item.size = 'L';
  delete item.gone;
  expect([item.colour, 'size' in item, 'gone' in item, item.absent]).toEqual([
    'blue',
    true,
    false,
    undefined,
  ]);
  expect(item).toEqual({ sku: 'a', count: 1, colour: 'blue', size: 'L' });
  expect(item.rawData).toStrictEqual({ sku: 'a', colour: 'blue', size: 'L' });
  expect(source).toEqual({ sku: 'a', colour: 'red', gone: 1 });
});

test.each([
  ['mergeFields', { sku: 'new', extra: 1, count: 1 }],
  ['mergeRaw', { sku: 'old', count: 1, extra: 1 }],
  ['fields', { sku: 'new', count: 1 }],
  ['raw', { sku: 'old', extra: 1 }],
] as const)('mode %s, also once the instance is frozen', (mode, expected) => {
  const item = configured({ mode }).fromDict({ sku: 'old', extra: 1 });
  item.sku = 'new';
  expect(item.toDict()).toStrictEqual(expected);
  expect(JSON.stringify(Object.freeze(item))).toBe(JSON.stringify(expected));
});

test('sealing and freezing cover the extra keys', () => {
  const item = Object.seal(Item.fromDict({ extra: 1 }));
  item.extra = 2;
  expect(() => (item.other = 1)).toThrow(TypeError);
  Object.freeze(item);
  expect(() => (item.extra = 3)).toThrow('Cannot set extra');
  expect([{ ...item }, item.rawData]).toEqual([{ sku: '', count: 1, extra: 2 }, { extra: 2 }]);
});

test('raw keys named like members break nothing, and are kept', () => {
  const text = '{"toDict":1,"get":2,"rawData":3,"constructor":4,"__proto__":5,"sku":"a","count":6}';
  const item = Item.fromDict(JSON.parse(text));
  expect([JSON.stringify(item), item instanceof Item]).toEqual([text, true]);
  expect(['get', 'rawData', '__proto__', 'count', 'toJSON'].map((key) => item.get(key, 0))).toEqual([
    2, 3, 5, 6, 0,
  ]);
});

test('what a constructor assigns is a field', () => {
  class Assigned extends configured({ mode: 'fields' }) {
    constructor() {
      super();
      this.note = '';
    }
  }
  expect(Assigned.fromDict({ note: 'n', extra: 1 }).toDict()).toEqual({ sku: '', count: 1, note: 'n' });
});

test('exclude omits keys, and listify turns items into dicts', () => {
  class Part extends Dictable {
    id = 1;
  }
  const Pair = dictableNamedTuple('Pair', 'a');
  const parts = [new Part(), Item.fromDict({ x: 1 }), new Pair(2), new Obj({ b: {} }), 'text', null];
  const Order = configured({ exclude: ['count', 'secret'], listify: ['parts', 'main', 'absent'] });
  expect(Order.fromDict({ parts, main: new Part(), secret: 1 }).toDict()).toStrictEqual({
    parts: [{ id: 1 }, { x: 1, sku: '', count: 1 }, { a: 2 }, { b: {} }, 'text', null],
    main: { id: 1 },
    sku: '',
  });
  expect(parts[0]).toBeInstanceOf(Part);
});

test('listifyCast gets each item alone, or a value that is no list, unless that is null', () => {
  const Order = configured({ listify: ['list', 'set', 'one', 'none'], listifyCast: parseInt });
  const order = Order.fromDict({ list: ['7', '8'], set: new Set(['9']), one: '1', none: null, other: ['2'] });
  expect(order.toDict()).toMatchObject({ list: [7, 8], set: [9], one: 1, none: null, other: ['2'] });
});

test.each<[any, string]>([
  [{ listifyCast: 'dict' }, 'a function for dictConfig.listifyCast'],
  [{ mode: 'all' }, 'dictConfig.mode, but got "all"'],
  [{ exclude: 'sku' }, 'dictConfig.exclude'],
])('the configuration %j is refused', (config, message) =>
  expect(() => new (configured(config))().toDict()).toThrow(message),
);
