import { expect, test } from 'vitest';
import { check, declarationsOf } from '../../test/editor.js';

// Without a public name for the type, the compiler tries to spell it out, and gives up after a minute.
test('a library can export a reshaper', () => {
  expect(declarationsOf("export const toRows = reshaper({ id: 'id' });")).toContain('.Reshaper<');
});

test('a generic function can name what digGet gives', () => {
  const { errors } = check(`
    import type { ValueAtPathOr } from './index.js';
    export const idOf = <Data,>(data: Data): ValueAtPathOr<Data, 'id', null> => digGet(data, 'id', null);`);
  expect(errors).toEqual([]);
});

test('a library can export generic functions and a checked reshaper without naming their types', () => {
  const declarations = declarationsOf(`
    export const idOf = <T extends { id: number }>(item: T) => dig(item, 'id');
    export const nameOf = <T,>(item: T) => digGet(item, 'name', null);
    export const toRows = reshaperOf<{ id: number }>()({ id: 'id' });`);
  expect(declarations).toContain('.ValueAtPath<T, "id">');
  expect(declarations).toContain('.ValueAtPathOr<T, "name", null>');
  expect(declarations).toMatch(/toRows: .*id: number/s);
});
