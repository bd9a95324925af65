import { chmodSync, existsSync, lstatSync, mkdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { eventually, folder, lines, quiet } from '../../test/command.js';

describe('a file', () => {
  test('stays whole when the input turns out bad', async () => {
    const { run, read, list } = folder({ 'out.jsonl': 'old' });
    expect(await run('convert -o out.jsonl', `${lines(20_000)}{]\n`)).toMatchObject({ status: 1 });
    expect([read('out.jsonl'), list()]).toEqual(['old', ['out.jsonl']]);
  });

  test.each(['SIGINT', 'SIGTERM', 'SIGHUP'] as const)('stays whole after %s', async (signal) => {
    const { start, read, list } = folder({ 'out.jsonl': 'old' });
    const { child, result } = start('convert -o out.jsonl');
    child.stdin.write(lines(20_000));
    await eventually(() => expect(list()).toHaveLength(2));
    child.kill(signal);
    expect(await result).toEqual({ status: signal, out: '', err: '' });
    expect([read('out.jsonl'), list()]).toEqual(['old', ['out.jsonl']]);
  });

  test('stays whole when there is no room', async () => {
    const { shell, read, list } = folder({ 'in.jsonl': lines(100), 'out.csv': 'old' });
    expect(await shell('ulimit -f 1; dictkit convert in.jsonl -o out.csv')).toEqual({
      status: 1,
      out: '',
      err: 'out.csv: Cannot write: file too large.\n',
    });
    expect([read('out.csv'), list()]).toEqual(['old', ['in.jsonl', 'out.csv']]);
  });

  test('may be the input, and keeps its mode', async () => {
    const { run, read, path } = folder({ 'a.csv': `a;b\n${'1;2\n'.repeat(200_000)}` });
    chmodSync(path('a.csv'), 0o640);
    expect(await run('convert a.csv -o a.csv')).toEqual(quiet());
    expect(read('a.csv') === `a,b\n${'1,2\n'.repeat(200_000)}`).toBe(true);
    expect(statSync(path('a.csv')).mode & 0o777).toBe(0o640);
  });

  test('is made even for no rows, with the mode that the umask gives', async () => {
    const { shell, path } = folder();
    expect(await shell('umask 027; dictkit convert -o new.csv')).toEqual(quiet());
    expect(statSync(path('new.csv'))).toMatchObject({ size: 0, mode: 0o100640 });
  });

  test.skipIf(process.getuid?.() === 0)('is not replaced if it is read-only', async () => {
    const { run, read, path } = folder({ 'out.csv': 'old' });
    chmodSync(path('out.csv'), 0o444);
    expect(await run('convert -o out.csv', 'a\n1\n')).toMatchObject({ status: 1 });
    expect(read('out.csv')).toBe('old');
  });

  test.each(['old.csv', 'absent.csv'])('is written through a link to %s', async (target) => {
    const { run, read, path } = folder({ 'old.csv': 'old' });
    mkdirSync(path('links'));
    symlinkSync(`../${target}`, path('links/out.csv'));
    expect(await run('convert -o links/out.csv', 'a\n1\n')).toEqual(quiet());
    expect([read(target), lstatSync(path('links/out.csv')).isSymbolicLink()]).toEqual(['a\n1\n', true]);
  });

  test.each([0, 20_000])('is gzipped if its name says so, with %d rows', async (count) => {
    const { run, path } = folder();
    expect(await run('convert -o out.jsonl.gz', lines(count))).toEqual(quiet());
    expect(gunzipSync(readFileSync(path('out.jsonl.gz'))).toString() === lines(count)).toBe(true);
  });

  test.each(['no/out.csv', '.', 'new/'])('cannot be %s', async (name) => {
    const { run, list } = folder();
    expect(await run(`convert -o ${name}`, 'a\n1\n')).toMatchObject({
      status: 1,
      err: expect.stringContaining(`${name}: Cannot write: `),
    });
    expect(list()).toEqual([]);
  });
});

describe('a device or a pipe', () => {
  test('is written directly', async () => {
    const { shell, path } = folder({ 'a.csv': 'a\n1\n' });
    expect(await shell('mkfifo pipe; cat pipe & dictkit convert a.csv --to csv -o pipe; wait')).toEqual(
      quiet('a\n1\n'),
    );
    expect(lstatSync(path('pipe')).isFIFO()).toBe(true);
  });

  test.each(['/dev/stdout', '/dev/fd/1'])('%s adds to the file that the shell opened', async (name) => {
    const { shell, read } = folder({ 'a.csv': 'a\n1\n', log: 'old\n' });
    expect(await shell(`dictkit convert a.csv --to csv -o ${name} >> log`)).toEqual(quiet());
    expect(read('log')).toBe('old\na\n1\n');
  });

  test.skipIf(!existsSync('/dev/full'))('that is full is an error', async () => {
    expect(await folder().run('convert -o /dev/full', 'a\n1\n')).toMatchObject({
      status: 1,
      err: '/dev/full: Cannot write: no space left on device.\n',
    });
  });
});

describe('standard output', () => {
  test('ends quietly when its reader stops, even if the input never would', async () => {
    const script = 'yes \'{"n":1}\' | { dictkit convert --to jsonl; echo "status $?" >&2; } | head -n 1';
    expect(await folder().shell(script)).toEqual({ status: 0, out: '{"n":1}\n', err: 'status 0\n' });
  });

  test('gives a slow reader every byte', async () => {
    const { shell } = folder({
      'a.jsonl': `${lines(20_000)}{"long":"${'é'.repeat(600_000)}"}\n${lines(10)}`,
    });
    expect(await shell('dictkit convert a.jsonl --to jsonl | { sleep 1; cmp - a.jsonl; }')).toEqual(quiet());
  });

  test('that takes only part of the last write is an error', async () => {
    const { shell } = folder({ 'a.jsonl': lines(100) });
    expect(await shell('ulimit -f 1; dictkit convert a.jsonl > out')).toMatchObject({
      status: 1,
      err: '<stdout>: Cannot write: file too large.\n',
    });
  });
});

test.each([
  ['a.yaml', 'port: 1 # the default\n'],
  ['a.toml', '# the default\nport = 1\n'],
])('replacing %s, which has comments, is a warning', async (name, text) => {
  const place = folder({ [name]: text, 'b.json': '{"port":2}' });
  expect(await place.run(`convert ${name} -o other-${name}`)).toEqual(quiet());
  expect((await place.run(`convert ${name} -o ./${name} --strict`)).status).toBe(1);
  expect(place.read(name)).toBe(text);
  expect((await place.run(`merge ${name} b.json -o ${name}`)).err).toMatch(/^a\.\w+: warning: .*comments/);
  expect(await place.run(`convert ${name} -o ${name}`)).toEqual(quiet());
});

test.runIf(process.platform === 'linux')('an input is closed before the output replaces it', async () => {
  const watch = `
    const fs = require('node:fs');
    const { renameSync } = fs;
    fs.renameSync = (from, to) => {
      const open = fs.readdirSync('/proc/self/fd').map((fd) => '/proc/self/fd/' + fd).filter(fs.existsSync);
      console.log(open.some((link) => fs.readlinkSync(link) === to) ? 'open' : 'closed');
      renameSync(from, to);
    };
    require('node:module').syncBuiltinESMExports();`;
  const { shell } = folder({ 'a.csv': 'a,b\n1,2\n', 'watch.cjs': watch });
  expect(await shell('"$NODE" -r ./watch.cjs "$BIN" convert a.csv -o a.csv')).toEqual(quiet('closed\n'));
});

test('a writer that has dependencies of its own loads when the output is a pipe', async () => {
  const { shell } = folder({ 'a.json': '[{"a":1}]' });
  expect(await shell('dictkit convert a.json --to table | cat')).toEqual(quiet('a\n-\n1\n'));
});
