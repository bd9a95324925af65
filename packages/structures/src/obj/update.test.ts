import { expect, test } from 'vitest';
import { Obj } from '../index.js';

test('merges dicts into branches and replaces everything else', () => {
  const obj = new Obj({ a: { b: { c: 1 } }, list: [1], value: 1, branch: {} });
  const { a } = obj;
  expect(obj.update({ a: { b: { d: 2 } }, list: [2], value: { e: 3 }, branch: null })).toBe(obj);
  expect(obj).toEqual({ a: { b: { c: 1, d: 2 } }, list: [2], value: { e: 3 }, branch: null });
  expect(obj.a).toBe(a);
});

test('ends when both sides have cycles', () => {
  const obj = new Obj({ next: {} });
  obj.next.next = obj;
  const data: any = { seen: true };
  data.next = data;
  obj.update(data);
  expect([obj.seen, obj.next.seen]).toEqual([true, true]);
});

test.each<[string, (obj) => unknown]>([
  ['hardened', (obj) => Obj.harden(obj.locked)],
  ['frozen', (obj) => Object.freeze(obj.locked)],
])('changes nothing when a branch is %s', (_, lock) => {
  const obj = new Obj({ a: 1, locked: {} });
  lock(obj);
  expect(() => obj.update({ a: 2, b: 3, locked: { c: 4 } })).toThrow('locked.c');
  expect(obj).toEqual({ a: 1, locked: {} });
});
