import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import {
  convertDictableNamedTuple,
  dictableNamedTuple,
  DictObject,
  isNamedTuple,
  Mocker,
  Obj,
  subclassDictableNamedTuple,
} from '../index.js';

const Point = dictableNamedTuple('Point', 'x y');
const Fixed = dictableNamedTuple('Fixed', ['x', 'y'], { readOnly: true });

test('is read by name, by position, as values and as a dict', () => {
  const point = new Point(3, 4);
  point.z = 5;
  expect([point.x, point[1], point[2], point[3], [...point]]).toEqual([3, 4, 5, undefined, [3, 4, 5]]);
  expect(point).toEqual({ x: 3, y: 4, z: 5 });
  expect(point.asDict()).toStrictEqual({ ...point });
  expect([JSON.stringify(point), inspect(point)]).toEqual([
    '{"x":3,"y":4,"z":5}',
    'Point { x: 3, y: 4, z: 5 }',
  ]);
  expect([Point.name, Point.fields]).toEqual(['Point', ['x', 'y']]);
});

test('prints any value on one line', () => {
  const point = new Point("it's\n\\", [new Point(null, 1n), new Obj({ 'a b': new Date(0) })]);
  point.self = point;
  expect(String(point)).toBe(
    String.raw`Point(x='it\'s\n\\', y=[Point(x=null, y=1), {'a b': 1970-01-01T00:00:00.000Z}], self=...)`,
  );
});

test.each(['p.x = 0', 'p[0] = 0', 'p[2] = 0', 'delete p.x', 'delete p[0]'])(
  '%s throws, in sloppy mode too',
  (code) => {
    const p = new Point(3, 4);
    expect(() => runInNewContext(code, { p })).toThrow('the fields of Point cannot change');
    expect(p).toEqual({ x: 3, y: 4 });
  },
);

test('added fields can change and go, unless the class is read-only', () => {
  const point = new Point(3, 4);
  point.z = point.w = 1;
  point.z = 2;
  delete point.w;
  expect([...point]).toEqual([3, 4, 2]);
  expect(() => Object.assign(new Fixed(3, 4), { z: 1 })).toThrow('Cannot set z: Fixed is read-only');
  expect(() => Object.defineProperty(new Fixed(3, 4), 'z', { value: 1 })).toThrow('read-only');
});

test('fields may be named like members', () => {
  const Odd = dictableNamedTuple('Odd', ' __proto__, toString\nasDict ');
  const odd: any = new (Odd as any)(1, 2, 3);
  odd.constructor = 4;
  expect(JSON.stringify(odd)).toBe('{"__proto__":1,"toString":2,"asDict":3,"constructor":4}');
  expect(String(odd)).toBe('Odd(__proto__=1, toString=2, asDict=3, constructor=4)');
});

test('fromDict keeps other keys as added fields, and loses none', () => {
  expect([...Point.fromDict({ z: 5, y: 4, x: 3 })]).toEqual([3, 4, 5]);
  expect(Fixed.fromDict(new Point(3, 4))).toEqual({ x: 3, y: 4 });
  expect(() => Fixed.fromDict({ x: 3, y: 4, z: 5 })).toThrow('Cannot set z');
  expect(() => Point.fromDict({ x: 3 } as never)).toThrow('Point needs [y]');
});

test.each([[[1]], [[1, 2, 3]]])('the values %j are refused', (values) => {
  expect(() => Reflect.construct(Point, values)).toThrow(`each of [x, y], but got ${values.length}`);
});

test.each<[any, string]>([
  ['a a', 'listed twice'],
  ['a 1', 'by position'],
  [[1], 'not a string'],
  [5, 'field names'],
])('the fields %j are refused', (fields, message) =>
  expect(() => dictableNamedTuple('Bad', fields)).toThrow(message),
);

test('isNamedTuple wants all to be, and reads no missing key', () => {
  expect(isNamedTuple(new Point(1, 2), new Fixed(1, 2))).toBe(true);
  for (const other of [null, [], Point, new Obj(), new DictObject(), new Mocker()]) {
    expect(isNamedTuple(new Point(1, 2), other)).toBe(false);
  }
});

describe('derived tuples', () => {
  test('convert makes every key a field', () => {
    const converted = convertDictableNamedTuple(Point.fromDict({ x: 1, y: 2, z: 3 }));
    expect(String(converted)).toBe('Point(x=1, y=2, z=3)');
    expect(() => (converted.z = 4)).toThrow('cannot change');
    expect(String(convertDictableNamedTuple({ 'a b': 1 }))).toBe("Record('a b'=1)");
    expect(() => convertDictableNamedTuple([1])).toThrow('Expected a dict or a named tuple');
  });

  test('readOnly is inherited, unless it is given', () => {
    const add = (tuple: object) => () => Object.assign(tuple, { z: 1 });
    expect(add(convertDictableNamedTuple(new Fixed(1, 2)))).toThrow('read-only');
    expect(add(new (subclassDictableNamedTuple(Fixed))(1, 2))).toThrow('read-only');
    expect(add(convertDictableNamedTuple(new Fixed(1, 2), { readOnly: false }))()).toHaveProperty('z');
    expect(add(new (subclassDictableNamedTuple(Fixed, { readOnly: false }))(1, 2))()).toHaveProperty('z');
  });

  test('a subclass keeps the methods', () => {
    class Vector extends Point<[number, number]> {
      get size() {
        return Math.hypot(...this);
      }
    }
    const Arrow = subclassDictableNamedTuple(Vector, { name: 'Arrow' });
    const arrow = new Arrow(3, 4);
    expect([arrow.size, arrow instanceof Point, String(arrow)]).toEqual([5, true, 'Arrow(x=3, y=4)']);
    expect(() => subclassDictableNamedTuple(Date as never)).toThrow('Expected a named tuple class');
  });
});
