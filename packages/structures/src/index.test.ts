import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import * as source from './index.js';

// This test needs the built package.
const commonJs = createRequire(import.meta.url)('../dist/index.cjs');

test("one build works on another's objects", () => {
  const obj = source.Obj.harden(new commonJs.Obj({ a: { b: 1 } }));
  expect(() => obj.a.c).toThrow(commonJs.ObjAttributeError);
  expect(source.Dict.export(new commonJs.Dict({ 'a b': 1 }))).toStrictEqual({ 'a b': 1, a_b: 1 });
  expect(source.isNamedTuple(commonJs.convertDictableNamedTuple({ a: 1 }))).toBe(true);
});
