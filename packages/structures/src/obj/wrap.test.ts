import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { Obj } from '../index.js';

test('writes plain objects into the wrapped one', () => {
  const config = { kept: { a: 1 } };
  const view = Obj.wrap(config);
  view.kept.b.c += 1;
  view.update.id = 1;
  view.fromObj = new Obj({ a: { b: 1 } });
  view.fromView = view.kept.b;
  delete view.kept.a;
  expect(config).toStrictEqual({
    kept: { b: { c: 1 } },
    update: { id: 1 },
    fromObj: { a: { b: 1 } },
    fromView: { c: 1 },
  });
});

test('is live, and copies nothing', () => {
  const config: any = { b: 1, list: [] };
  const view = Obj.wrap(config);
  const [pending, given] = [view.later, {}];
  config.later = { x: 1 };
  config[1] = 2;
  view.given = given;
  expect([pending.x, Object.keys(view)]).toEqual([1, ['1', 'b', 'list', 'later', 'given']]);
  expect([view.list === config.list, config.given === given, view.later === view.later]).toEqual([
    true,
    true,
    true,
  ]);
  expect([view instanceof Obj, inspect(view)]).toEqual([true, inspect(config)]);
});

test('changes no prototype', () => {
  const config = {};
  Obj.wrap(config).__proto__.polluted = 1;
  Obj.wrap(config).constructor.prototype.polluted = 1;
  expect(JSON.stringify(config)).toBe(
    '{"__proto__":{"polluted":1},"constructor":{"prototype":{"polluted":1}}}',
  );
  expect('polluted' in config).toBe(false);
});

test('an update never reaches into the data of an earlier one', () => {
  const defaults = { db: { port: 1 } };
  Obj.wrap({})
    .update(defaults)
    .update({ db: { port: 2 } });
  expect(defaults.db.port).toBe(1);
});

test('hardening binds the view, and not the object', () => {
  const config: any = { a: {} };
  config.self = config;
  const view = Obj.wrap(config).harden();
  config.later = {};
  expect(() => (view.a.x = 1)).toThrow('Cannot set a.x');
  expect(() => view.later.x).toThrow('Cannot read later.x');
  expect(Obj.wrap(config).isHardened).toBe(false);
});

test('reads a frozen object, and refuses to change it', () => {
  const view = Obj.wrap(Object.freeze({ a: Object.freeze({ b: 1 }) }));
  expect(view).toEqual({ a: { b: 1 } });
  expect(() => (view.a.c.d = 1)).toThrow('Cannot set a.c: it is frozen');
});

test('cannot be frozen itself, and works on after the attempt', () => {
  const view = Obj.wrap({ a: 1 });
  expect(() => Object.freeze(view)).toThrow(TypeError);
  view.b = 2;
  expect(view).toEqual({ a: 1, b: 2 });
});

test('takes only a dict', () => {
  const obj = new Obj();
  expect(Obj.wrap(obj)).toBe(obj);
  expect(() => Obj.wrap([])).toThrow('Expected a dict');
});
