// Checks of the packages as users get them. They need the npm registry, so `npm run check` runs them.
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { runExample } from '../test/support/example.js';
import { codeBlocks } from '../test/support/markdown.js';
import { run } from '../test/support/run.js';
import { checks, copyExamples, manifest, publicFolders, root, scratch } from '../test/support/workspace.js';

const tool = (name) => join(checks, 'node_modules/.bin', name);
const packed = mkdtempSync(join(tmpdir(), 'dictkit-packed-'));
const tarball = (name) => join(packed, `${name.replace('/', '-')}.tgz`);
const folderOf = Object.fromEntries(publicFolders.map((folder) => [manifest(folder).name, folder]));
const names = Object.keys(folderOf);
const libraries = names.filter((name) => name !== '@dictkit/cli');

// A user's shell has none of the settings that pnpm hands to its scripts.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_(registry|cache)$)|NODE_PATH$)/.test(name),
  ),
);

beforeAll(async () => {
  for (const name of names)
    await run('pnpm', ['pack', '--out', tarball(name)], { cwd: join(root, folderOf[name]) });
});
afterAll(() => rmSync(packed, { recursive: true }));

async function install(specifiers, settings = {}) {
  const cwd = scratch();
  copyExamples(cwd);
  writeFileSync(join(cwd, 'package.json'), JSON.stringify({ private: true, ...settings }));
  await run('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', ...specifiers], { cwd, env });
  return cwd;
}

async function expectEverythingToWork(cwd) {
  const use = `
    const rows = kit.csvToJson('a.b,c\\n1,"x ""y"""');
    const cached = kit.diskCache(function first() { return rows; }, { targetDir: 'cache' });
    const found = kit.dig({ rows: cached() }, 'rows[0].c');
    console.log(found, kit.Obj === structures.Obj, kit.Obj.name, typeof redis.redisStore);
    const again = toml.tomlToJson(toml.jsonToToml(yaml.yamlToJson(yaml.jsonToYaml({ rows }))));
    console.log(xlsx.xlsxToJson(xlsx.jsonToXlsx(again.rows))[0].c);
    try { xlsx.xlsxSheets(new Uint8Array()); } catch (error) { console.log(error instanceof kit.ConvertError); }`;
  const modules = {
    kit: 'dictkit',
    structures: 'dictkit/structures',
    redis: 'dictkit/disk-cache/redis',
    xlsx: 'dictkit/converters/xlsx',
    yaml: 'dictkit/converters/yaml',
    toml: 'dictkit/converters/toml',
  };
  const load = (form) => Object.entries(modules).map(form).join('\n');
  const imports = load(([name, from]) => `import * as ${name} from '${from}';`);
  const typed = `${imports}
    const port: number = kit.dig({ db: { port: 1 } }, 'db.port');
    const book: Uint8Array = xlsx.jsonToXlsx([{ text: yaml.jsonToYaml(toml.tomlToJson('')) }]);
    // @ts-expect-error: the path is misspelt
    kit.dig({ db: { port: 1 } }, 'db.prot');`;
  const files = {
    'use.mjs': imports + use,
    'use.cjs': load(([name, from]) => `const ${name} = require('${from}');`) + use,
    'typed.mts': typed,
    'typed.cts': typed,
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);

  for (const script of ['use.mjs', 'use.cjs']) {
    expect(await run(process.execPath, [script], { cwd, env })).toBe(
      'x "y" true Obj function\nx "y"\ntrue\n',
    );
  }
  await run(tool('tsc'), ['--noEmit', '--strict', '--module', 'node16', 'typed.mts', 'typed.cts'], { cwd });
  const convert = (args) =>
    run(join(cwd, 'node_modules/.bin/dictkit'), ['convert', ...args.split(' ')], { cwd, env });
  await convert('examples/orders.xml --field order=id -o orders.xlsx');
  expect(await convert('orders.xlsx --to csv')).toBe('order\n1001\n1002\n1003\n');
}

describe.each(names)('%s', (name) => {
  test('passes publint', () => run(tool('publint'), ['run', '--strict', tarball(name)]));
  test('passes are-the-types-wrong', () => run(tool('attw'), ['--profile', 'node16', tarball(name)]));
});

const needs = {
  '@dictkit/dict-manip': [],
  '@dictkit/structures': ['@dictkit/dict-manip'],
  '@dictkit/converters': ['@dictkit/dict-manip', 'csv-parse'],
  '@dictkit/disk-cache': [],
  dictkit: [
    '@dictkit/dict-manip',
    '@dictkit/structures',
    '@dictkit/converters',
    '@dictkit/disk-cache',
    'csv-parse',
  ],
};

test.each(libraries)(
  "%s alone brings only what it needs, and runs its README's first example",
  async (name) => {
    const others = names.filter((other) => other !== name);
    const overrides = Object.fromEntries(others.map((other) => [other, `file:${tarball(other)}`]));
    const cwd = await install([tarball(name)], { overrides });
    const watched = [...others, 'csv-parse', 'commander', 'redis'];
    expect(watched.filter((other) => existsSync(join(cwd, 'node_modules', other)))).toEqual(needs[name]);
    const first = codeBlocks(join(folderOf[name], 'README.md')).find(({ language }) => language === 'ts');
    await runExample(first!.code, { cwd, env });
  },
);

test('the tarballs give import, require, types and the command', async () => {
  await expectEverythingToWork(await install(names.map(tarball)));
});

test('the main jobs work on the newest Node, Bun and Deno', async () => {
  const runtimes = { node: [], bun: [], deno: ['run', '--allow-all'] };
  const allowScripts = { node: true, bun: true, deno: true };
  const newest = Object.keys(runtimes).map((name) => `${name}@latest`);
  const cwd = await install([...names.map(tarball), ...newest, '--no-prefer-offline'], { allowScripts });
  cpSync(join(checks, 'packed/main-jobs.mjs'), join(cwd, 'main-jobs.mjs'));
  const settings = { cwd, env: { ...env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' } };
  for (const [name, args] of Object.entries(runtimes)) {
    const runtime = join(cwd, 'node_modules/.bin', name);
    expect(await run(runtime, [...args, 'main-jobs.mjs', ...args], settings), name).toBe(
      'The main jobs work.\n',
    );
  }
});

test('an install from git gives import, require, types and the command', async () => {
  // A new repository of the working tree, so that uncommitted changes are checked too.
  const repository = scratch();
  const listed = await run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
    cwd: root,
  });
  for (const file of listed.split('\0').filter((file) => file && existsSync(join(root, file)))) {
    mkdirSync(dirname(join(repository, file)), { recursive: true });
    cpSync(join(root, file), join(repository, file));
  }
  const author = ['-c', 'user.name=dictkit', '-c', 'user.email=dictkit@example.invalid'];
  for (const args of [['init'], ['add', '.'], [...author, 'commit', '--no-gpg-sign', '-m', 'Snapshot']]) {
    await run('git', args, { cwd: repository });
  }
  await expectEverythingToWork(
    await install(['--allow-git=root', `dictkit@git+${pathToFileURL(repository)}`]),
  );
});
