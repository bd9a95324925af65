import { stripVTControlCharacters } from 'node:util';
import { expect as jestExpect } from 'expect';
import { fn as jestFn } from 'jest-mock';
import { describe, expect, test, vi } from 'vitest';
import { Dict, DictObject, Mocker, Obj } from '../index.js';

const data = (port = 1) => ({ db: { port }, hosts: [{ name: 'a' }] });
const nested = { convertNested: true };
const complain = () => expect.unreachable('a missing key was read');

const kinds: [string, (data) => any][] = [
  ['an Obj', (data) => new Obj(data)],
  ['a hardened Obj', (data) => new Obj(data).harden()],
  ['a view', (data) => Obj.wrap(data)],
  ['a DictObject', (data) => new DictObject(data, nested)],
  ['a read-only Dict', (data) => new Dict(data, { readOnly: true })],
  ['a DictObject of lists', (data) => new DictObject(data, { defaultFactory: () => [] })],
  ['a DictObject of branches', (data) => new DictObject(data, { ...nested, defaultFactory: () => ({}) })],
  ['a DictObject that warns', (data) => new Dict(data, { defaultTo: 1, warnKeyNotFound: complain })],
];

/** What a failing matcher reports. Vitest works out the diff from the error, once a test has failed. */
async function failureOf(assertion) {
  const { processError } = await import('@vitest/utils/error');
  try {
    assertion();
  } catch (error) {
    const { message, diff = '' } = error.matcherResult ?? processError(error);
    return stripVTControlCharacters(`${message}\n${diff}`);
  }
  return 'passed';
}

describe.each<[string, any, any]>([
  ['Jest', jestExpect, jestFn],
  ['Vitest', expect, vi.fn],
])("%s's matchers", (_, check, fn) => {
  const calledWith = (value) => {
    const spy = fn();
    spy(value);
    return check(spy);
  };
  const matchers: [string, (actual, expected) => void][] = [
    ['toEqual', (actual, expected) => check(actual).toEqual(expected)],
    ['toMatchObject', (actual, expected) => check(actual).toMatchObject(expected)],
    ['toHaveBeenCalledWith', (actual, expected) => calledWith(actual).toHaveBeenCalledWith(expected)],
  ];

  describe.each(kinds)('on %s', (_, make) => {
    test.each(matchers)('%s passes, fails with a diff, and stores nothing', async (_, match) => {
      const [object, twin, other] = [make(data()), make(data()), make(data(2))];
      match(object, data());
      match(data(), object);
      match(object, twin);
      match(object, { db: check.objectContaining({ port: check.any(Number) }), hosts: check.anything() });

      for (const [actual, expected] of [
        [object, data(2)],
        [data(), other],
        [object, other],
      ]) {
        const report = await failureOf(() => match(actual, expected));
        expect(report).toMatch(/^- +"port": 2,$.*^\+ +"port": 1,$/ms);
        expect(report).not.toMatch(/constructor|nodeType|asDict|isHardened/);
      }
      expect(await failureOf(() => match(object, { ...data(), user: 'b' }))).toMatch(/- +"user": "b"/);
      expect(await failureOf(() => match({ db: { port: 1 } }, object))).toMatch(/- +"hosts"/);
      expect(JSON.stringify([object, twin, other])).toBe(JSON.stringify([data(), data(), data(2)]));
    });

    test('other matchers print it', async () => {
      const object = make(data());
      check(object).not.toBe(make(data()));
      check([object]).toContainEqual(data());
      check(object).toHaveProperty('db.port', 1);
      expect(await failureOf(() => check(object).toBeNull())).toMatch(/"port": 1/);
      expect(JSON.stringify(object)).toBe(JSON.stringify(data()));
    });
  });

  test('a Mocker is no matcher', () => {
    const mock = new Mocker({ attributes: { on: true } });
    calledWith(mock).toHaveBeenCalledWith(mock);
    check(mock).toEqual({ on: true });
  });
});

test.each(kinds)('in %s, a name that only tools ask for is undefined unless present', (_, make) => {
  for (const name of ['asymmetricMatch', '$$typeof', '_isMockFunction', '__esModule', '@@transducer/step']) {
    const object = make({});
    expect([object[name], Object.keys(object), make({ [name]: 1 })[name]]).toEqual([undefined, [], 1]);
  }
});

test.each(['constructor', 'nodeType', 'nodeName', 'tagName', 'hasAttribute'])(
  '%s is undefined only where the read would throw',
  (word) => {
    const [counts, groups] = [new Obj(), new DictObject({}, { defaultFactory: () => [] })];
    jestExpect([counts, groups]).toEqual([{}, {}]);
    counts[word] += 1;
    groups[word].push(1);
    expect(JSON.stringify([counts, groups])).toBe(JSON.stringify([{ [word]: 1 }, { [word]: [1] }]));
    expect([new Obj().harden()[word], new DictObject()[word]]).toEqual([undefined, undefined]);
  },
);

test('the marks of a diff are ordinary keys', () => {
  const counts = new Obj();
  for (const line of ['@@', '@@ -1 +1 @@']) counts[line] += 1;
  expect(Object.values(counts)).toEqual([1, 1]);
});
