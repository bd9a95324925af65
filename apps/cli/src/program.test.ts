import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { version } from '../package.json';
import { folder, quiet } from '../test/command.js';

test('--version', async () => {
  expect(await folder().run('--version')).toEqual(quiet(`${version}\n`));
});

test.each(['--help', 'convert --help', 'inspect -h', 'get --help', 'merge --help', 'help cache'])(
  '%s has examples, fits 80 columns, and shows only flags that the reference has',
  async (args) => {
    const { status, out, err } = await folder().run(args);
    expect([status, err]).toEqual([0, '']);
    expect(out).toMatch(/^Examples:\n {2}dictkit /m);
    expect(out.split('\n').filter((line) => line.length > 80)).toEqual([]);
    const reference = readFileSync(new URL('../../../docs/command.md', import.meta.url), 'utf8');
    expect(out.match(/--[a-z-]+/g)!.filter((flag) => !reference.includes(flag))).toEqual([]);
  },
);

test.each([
  [[], 'Usage: dictkit'],
  ['convrt', 'Did you mean convert?'],
  ['convert --too csv', 'Did you mean --to?'],
  ['inspect a.csv b.csv', 'too many arguments'],
  ['convert --to ini', 'csv, tsv, json, jsonl, xml'],
  ['convert -o a.xls', 'Excel'],
  ['convert --field city=', 'name=path'],
  ['convert --field a=b[', '--field'],
  ['convert --field a=a --field a=b', 'twice'],
  ['convert --types a=time,b=number', 'date, boolean and json'],
  ['convert --skip-rows x', 'whole number'],
  ['convert --encoding klingon', '--encoding'],
  ['convert --out-delimiter ;; --to csv', '--out-delimiter'],
  ['convert --limit depth=1', 'maxDepth'],
  ['get', 'path'],
  ['get a[', 'position'],
  ['merge - -', 'only once'],
  ['convert --to \x1b[2J', '\\u001b[2J'],
])('%j is wrong usage', async (args, message) => {
  expect(await folder().run(args, 'a,b\n1,2\n')).toEqual({
    status: 2,
    out: '',
    err: expect.stringContaining(message),
  });
});
