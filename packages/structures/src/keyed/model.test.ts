import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Dict, DictObject, KeyError, Obj } from '../index.js';

// The model is nested Maps, which keep insertion order and give no key a meaning.
type Model = Map<string, any>;

const key = fc.constantFrom(
  'a',
  'b',
  '10',
  '2',
  '__proto__',
  'constructor',
  'update',
  'toString',
  'name',
  'call',
);
const path = fc.array(key, { minLength: 1, maxLength: 3 });
const leaf = fc.constantFrom(0, 1, 'x', null, undefined);
const dictOf = (value) => fc.array(fc.tuple(key, value), { maxLength: 3 }).map(Object.fromEntries);
const dict = dictOf(fc.oneof(leaf, dictOf(leaf)));
const steps = fc.array(
  fc.record({
    act: fc.constantFrom('write', 'delete', 'read', 'update'),
    path,
    value: fc.oneof(leaf, dict),
    dict,
  }),
  { maxLength: 40, size: 'max' },
);

const isBranch = (value) => typeof value === 'object' && value !== null;
const toModel = (value) =>
  isBranch(value) ? new Map(Object.entries(value).map(([name, item]) => [name, toModel(item)])) : value;
const pairs = (value, sort) => {
  if (!(value instanceof Map)) return value;
  const names = sort ? [...value.keys()].sort() : [...value.keys()];
  return names.map((name) => [name, pairs(value.get(name), sort)]);
};

function merge(model: Model, data, isDeep) {
  for (const [name, value] of Object.entries(data)) {
    if (isDeep && isBranch(value) && model.get(name) instanceof Map) merge(model.get(name), value, true);
    else model.set(name, toModel(value));
  }
}

/** What the model holds at a path: a branch, a value in the way, or `'absent'`. */
function lookUp(model: Model, names: string[]) {
  for (const name of names) {
    if (!model.has(name)) return 'absent';
    model = model.get(name);
    if (!(model instanceof Map)) return 'blocked';
  }
  return model;
}

const grow = (model: Model, names: string[]) =>
  names.reduce((at, name) => (at.has(name) ? at : at.set(name, new Map())).get(name), model);

test.each<[string, any, () => any]>([
  ['an Obj', Obj, () => new Obj()],
  ['a view', Obj, () => Obj.wrap({})],
  ['a DictObject', DictObject, () => new DictObject({}, { convertNested: true })],
  ['a Dict', Dict, () => new Dict()],
])('%s follows a plain model', (kind, Class, make) => {
  fc.assert(
    fc.property(steps, (steps) => {
      const [object, model] = [make(), new Map()];
      for (const { act, path, value, dict } of steps) {
        const [above, last] = [path.slice(0, -1), path.at(-1)!];
        const branch = lookUp(model, above);
        const reach = () => above.reduce((at, name) => at[name], object);
        if (branch === 'blocked') continue;
        if (branch === 'absent' && Class !== Obj) {
          if (!above.includes('constructor')) expect(reach).toThrow(KeyError);
        } else if (act === 'write') {
          grow(model, above).set(last, toModel(value));
          // A view stores the very dict, which later steps would change under fast-check's feet.
          reach()[last] = structuredClone(value);
        } else if (act === 'delete') {
          delete reach()[last];
          if (branch !== 'absent') branch.delete(last);
        } else if (act === 'update') {
          Class.update(reach(), dict);
          if (Object.keys(dict).length > 0) merge(grow(model, above), dict, Class === Obj);
        } else if (branch !== 'absent' && branch.has(last)) {
          expect(pairs(toModel(reach()[last]), true)).toEqual(pairs(branch.get(last), true));
        } else if (Class === Obj) {
          expect([last in reach(), Object.keys(reach()[last])]).toEqual([false, []]);
        } else if (last === 'constructor') {
          expect(reach()[last]).toBeUndefined();
        } else {
          expect(() => reach()[last]).toThrow(KeyError);
        }
        // A view has the key order of the plain object under it.
        expect(pairs(toModel(object), kind === 'a view')).toEqual(pairs(model, kind === 'a view'));
      }
    }),
  );
  expect([Object.keys(Object.prototype), Object.keys(Obj.prototype.update), Object.keys(Class)]).toEqual([
    [],
    [],
    [],
  ]);
});

test('the quick read gives what the property holds, however it was stored', () => {
  const change = fc.tuple(fc.constantFrom('assign', 'define', 'getter', 'delete'), key, leaf);
  fc.assert(
    fc.property(fc.array(change), (changes) => {
      const object = new DictObject({}, { defaultTo: 'absent' });
      const model = new Map();
      for (const [how, name, value] of changes) {
        const open = { enumerable: true, configurable: true };
        if (how === 'getter') Object.defineProperty(object, name, { ...open, get: () => value });
        else if (how === 'define') Object.defineProperty(object, name, { ...open, value, writable: true });
        else if (how === 'delete') delete object[name];
        else if (Object.getOwnPropertyDescriptor(object, name)?.get) continue;
        else object[name] = value;
        if (how === 'delete') model.delete(name);
        else model.set(name, value);
        expect(object[name]).toBe(how === 'delete' ? 'absent' : value);
      }
      expect(Object.entries(object)).toEqual([...model]);
    }),
  );
});
