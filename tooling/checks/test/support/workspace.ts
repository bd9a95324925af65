import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const root = fileURLToPath(new URL('../../../..', import.meta.url));

/** This package, from which every public package can be imported as built. */
export const checks = join(root, 'tooling/checks');

export const publicFolders = [
  'packages/dict-manip',
  'packages/structures',
  'packages/converters',
  'packages/disk-cache',
  'packages/dictkit',
  'apps/cli',
];

export const read = (...path) => readFileSync(join(root, ...path), 'utf8');

export const manifest = (folder) => JSON.parse(read(folder, 'package.json'));

/** An empty folder that is removed when the test ends. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'dictkit-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function copyExamples(folder) {
  const filter = (path) => !['node_modules', '.cache'].includes(basename(path));
  cpSync(join(root, 'examples'), join(folder, 'examples'), { recursive: true, filter });
}

/** A folder like a user's project: the examples, the built packages, and the command on the PATH. */
export function project() {
  const cwd = scratch();
  copyExamples(cwd);
  symlinkSync(join(checks, 'node_modules'), join(cwd, 'node_modules'));
  mkdirSync(join(cwd, '.bin'));
  symlinkSync(join(root, 'apps/cli/dist/bin.js'), join(cwd, '.bin/dictkit'));
  const PATH = join(cwd, '.bin') + delimiter + process.env.PATH;
  return { cwd, env: { ...process.env, PATH, NO_COLOR: '1', FORCE_COLOR: undefined } };
}
