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
