import { expect, test } from 'vitest';
import { ProxyDict } from '../../test/proxy-dict.js';
import { errorOf } from '../../test/support.js';
import { dig } from '../index.js';

const fleet: unknown = { ships: [{ name: 'Fram', crew: 16 }, { name: 'Maud' }], flag: null };

test.each(['ships[1].name', 'ships.1.name', 'ships[-1].name', ['ships', -1, 'name']])('reads %j', (path) => {
  expect(dig(fleet, path)).toBe('Maud');
});

test('reads through a Map, an instance and a Proxy', () => {
  class Holder {
    held = new ProxyDict({ 5: 'five' });
  }
  expect(dig(new Map([['a', new Holder()]]), 'a.held[5]')).toBe('five');
});

test('no keys give the data', () => {
  expect(dig(fleet, [])).toBe(fleet);
});

test.each([
  [
    'ships[0].nmae.x',
    ['ships', 0, 'nmae'],
    'Nothing at ships[0].nmae: ships[0] has the keys ["name","crew"]. Did you mean "name"?',
  ],
  ['ships[2]', ['ships', 2], 'Nothing at ships[2]: ships is a list of length 2'],
  ['flag.colour', ['flag', 'colour'], 'Nothing at flag.colour: flag is null'],
  ['port', ['port'], 'Nothing at port: the top level has the keys ["ships","flag"]'],
])('says why %s is absent', (text, path, message) => {
  expect(errorOf(() => dig(fleet, text))).toMatchObject({ code: 'PATH_NOT_FOUND', path, message });
});

test('shows only some keys of a large dict', () => {
  const large = Object.fromEntries(Array.from({ length: 500 }, (_, index) => [`k${index}`, 0]));
  expect(errorOf(() => dig(large, 'x')).message).toMatch(/"k9"\] and more$/);
});

test("changing an error's path does not change what the string path means", () => {
  errorOf(() => dig({}, 'a')).path[0] = 'b';
  expect(dig({ a: 1, b: 2 }, 'a')).toBe(1);
});
