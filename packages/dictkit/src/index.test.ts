import * as converters from '@dictkit/converters';
import * as dictManip from '@dictkit/dict-manip';
import * as diskCache from '@dictkit/disk-cache';
import * as structures from '@dictkit/structures';
import * as everything from 'dictkit';
import * as browser from './browser.js';
import { expect, test } from 'vitest';

test('the root has every export of the four packages, and no name comes from two of them', () => {
  const packages = [dictManip, structures, converters, diskCache];
  expect({ ...everything }).toEqual(Object.assign({}, ...packages));
  expect(Object.keys(everything)).toHaveLength(packages.flatMap(Object.keys).length);
});

test('a browser gets everything but the cache', () => {
  expect({ ...browser }).toEqual({ ...dictManip, ...structures, ...converters });
});

test.each(Object.entries({ 'dict-manip': dictManip, structures, converters, 'disk-cache': diskCache }))(
  'dictkit/%s is that package',
  async (name, original) =>
    expect({ ...(await import(/* @vite-ignore */ `./${name}.ts`)) }).toEqual({ ...original }),
);
