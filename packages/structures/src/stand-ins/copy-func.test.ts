import { expect, test } from 'vitest';
import { copyFunc } from '../index.js';

test('passes on this and the arguments, and has its own name and data', () => {
  function scale(this: { by: number }, n: number) {
    return this.by * n;
  }
  scale.seen = [1];
  const copy = copyFunc(scale, { name: 'times' });
  copy.seen.push(2);
  expect([copy.call({ by: 2 }, 3), copy.name, copy.length, copy.seen]).toEqual([6, 'times', 1, [1, 2]]);
  expect([scale.name, scale.seen, copyFunc(scale).name]).toEqual(['scale', [1], 'scale']);
});

test('keeps the kind of function', async () => {
  const later = copyFunc(async () => 1);
  const count = copyFunc(function* () {
    yield 1;
  });
  expect([await later(), later.constructor.name, [...count()]]).toEqual([1, 'AsyncFunction', [1]]);
});

test('a copied constructor has its own prototype', () => {
  function Old(this: any) {
    this.made = true;
  }
  const Copy: any = copyFunc(Old);
  Copy.prototype.extra = 1;
  expect([new Copy().made, new Copy() instanceof Old, new Copy().extra]).toEqual([true, true, 1]);
  expect(Old.prototype.extra).toBeUndefined();
});
