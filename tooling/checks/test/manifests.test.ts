import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { manifest, publicFolders, read } from './support/workspace.js';

const { catalog } = parse(read('pnpm-workspace.yaml'));
const root = manifest('.');
const fromCatalog = (names) => Object.fromEntries(names.map((name) => [name, catalog[name]]));

test('the root lists the third-party dependencies of the public packages, for installs from git', () => {
  const thirdParty = publicFolders
    .flatMap((folder) => Object.entries(manifest(folder).dependencies ?? {}))
    .filter(([, range]) => !String(range).startsWith('workspace:'));
  expect(root.dependencies).toEqual(fromCatalog(thirdParty.map(([name]) => name)));
});

test('the command has the dependencies of the converters, since it holds a copy of them', () => {
  expect(manifest('apps/cli').dependencies).toMatchObject(manifest('packages/converters').dependencies);
});

test("the root's dev dependencies have the catalog's versions", () => {
  expect(root.devDependencies).toEqual(fromCatalog(Object.keys(root.devDependencies)));
});

test('the root has the entry points of the umbrella and the conditional imports of the converters', () => {
  expect(root.exports).toEqual(manifest('packages/dictkit').exports);
  const imports = JSON.stringify(manifest('packages/converters').imports);
  expect(root.imports).toEqual(JSON.parse(imports.replaceAll('"./', '"./packages/converters/')));
});

test('the lockfile names no registry host', () => {
  expect(read('pnpm-lock.yaml')).not.toMatch(/tarball:|registry\./);
});
