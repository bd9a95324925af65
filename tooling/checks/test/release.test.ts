import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { attempt, run } from './support/run.js';
import { manifest, publicFolders, root, scratch } from './support/workspace.js';

const script = join(root, 'tooling/scripts/release.js');

function copyOfPackages() {
  const cwd = scratch();
  for (const folder of ['.', 'apps/flags', 'packages/terminal', ...publicFolders]) {
    cpSync(join(root, folder, 'package.json'), join(cwd, folder, 'package.json'));
  }
  for (const folder of publicFolders) cpSync(join(root, folder, 'README.md'), join(cwd, folder, 'README.md'));
  return { cwd, read: (...path) => readFileSync(join(cwd, ...path), 'utf8') };
}

test("the root has the umbrella's version, and keeps it through a release", async () => {
  expect(manifest('.').version).toBe(manifest('packages/dictkit').version);
  const { cwd, read } = copyOfPackages();
  writeFileSync(join(cwd, 'packages/dictkit/package.json'), '{"version":"7.1.0"}');
  await run(process.execPath, [script, 'copy-version'], { cwd });
  expect(JSON.parse(read('package.json'))).toEqual({ ...manifest('.'), version: '7.1.0' });
});

test('each package gets its repository, and a README whose links work anywhere', async () => {
  const { cwd, read } = copyOfPackages();
  const env = { GITHUB_SERVER_URL: 'https://git.example', GITHUB_REPOSITORY: 'a/b', GITHUB_SHA: 'c0ffee' };
  await run(process.execPath, [script, 'name-repository'], { cwd, env });
  const files = [];
  for (const directory of publicFolders) {
    const repository = { type: 'git', url: 'git+https://git.example/a/b.git', directory };
    expect(JSON.parse(read(directory, 'package.json')).repository).toEqual(repository);
    const prose = read(directory, 'README.md').replace(/(`+)[^]*?\1/g, '');
    expect(prose.match(/\]\((?!https:|#).*/g)).toBeNull();
    files.push(...(prose.match(/(?<=git\.example\/a\/b\/blob\/c0ffee\/)[^)#]+/g) ?? []));
  }
  expect(files).toContain('packages/converters/docs/csv.md');
  expect(files.filter((file) => !existsSync(join(root, file)))).toEqual([]);
});

test('outside a workflow, no address is made up', async () => {
  const { status, err } = await attempt(process.execPath, [script, 'name-repository'], {
    ...copyOfPackages(),
    env: {},
  });
  expect([status, err]).toEqual([1, expect.stringContaining('Set GITHUB_SERVER_URL')]);
});
