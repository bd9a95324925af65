import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { eventually, folder, lines, quiet } from '../../test/command.js';

test.each([
  'dictkit convert a.CSV.gz --to csv',
  'dictkit convert - --to csv < a.CSV.gz',
  '{ head -c 1 a.CSV.gz; sleep 0.5; tail -c +2 a.CSV.gz; } | dictkit convert /dev/stdin --to csv',
  'mkfifo pipe; cat a.CSV.gz > pipe & dictkit convert pipe --to csv',
])('gzip is unpacked: %s', async (script) => {
  const { shell } = folder({ 'a.CSV.gz': Buffer.concat([gzipSync('a;b\n'), gzipSync('1;2\n')]) });
  expect(await shell(script)).toEqual(quiet('a,b\n1,2\n'));
});

test.each([1, 512, 3_000_000])('gzip members with %d NUL bytes after each are all read', async (count) => {
  const texts = ['a\n', '1\n'.repeat(300_000), '2\n'];
  const { shell } = folder({
    'a.csv.gz': Buffer.concat(texts.flatMap((text) => [gzipSync(text), Buffer.alloc(count)])),
  });
  const { status, out } = await shell('cat a.csv.gz | dictkit convert --from csv --to csv');
  expect([status, out === texts.join('')]).toEqual([0, true]);
});

test.each(['2,3\n', '\0\0x,3\n'])('%j after a gzip member is an error', async (rest) => {
  const { run } = folder({ 'a.csv.gz': Buffer.concat([gzipSync('a,b\n'), Buffer.from(rest)]) });
  expect(await run('convert a.csv.gz --to csv')).toMatchObject({
    status: 1,
    err: expect.stringContaining('Other bytes follow'),
  });
});

test.each([
  ['cut.gz', 'The gzip data is damaged or cut off: unexpected end of file.'],
  ['absent.csv', 'Cannot read: no such file or directory.'],
  ['.', 'Cannot read: it is a folder.'],
])('%s cannot be read', async (name, message) => {
  const { run } = folder({ 'cut.gz': gzipSync(lines(5000)).subarray(0, -20) });
  expect(await run(`convert ${name} --to csv`)).toEqual({ status: 1, out: '', err: `${name}: ${message}\n` });
});

test('a large pipe is read twice for a late column, and leaves no file', async () => {
  const { run, list } = folder();
  const { status, out } = await run('convert --to csv', `${lines(60_000)}{"late":1}\n`);
  expect(status).toBe(0);
  expect(out === `n,text,late\n${`1,${'x'.repeat(82)},\n`.repeat(60_000)},,1\n`).toBe(true);
  expect(list()).toEqual([]);
});

test('only a second pass needs a temporary folder', async () => {
  const { shell } = folder({ 'a.jsonl': lines(60_000) });
  const convert = 'export TMPDIR=/nowhere; cat a.jsonl | dictkit convert --to';
  expect(await shell(`${convert} jsonl | cmp - a.jsonl`)).toEqual(quiet());
  expect(await shell(`${convert} csv`)).toEqual({
    status: 1,
    out: '',
    err: expect.stringContaining('TMPDIR'),
  });
});

test('the rows of a slow pipe come out as they arrive, and a fault ends the run while it is open', async () => {
  const { child, seen, result } = folder().start('convert --from jsonl --to jsonl');
  child.stdin.write('{"n": 1000}\n');
  await eventually(() => expect(seen.out).toBe('{"n":1000}\n'));
  child.stdin.write('{"n": ]\n');
  expect(await result).toMatchObject({ status: 1, err: expect.stringMatching(/^<stdin>:2: /) });
});

test.each([
  ['a.csv', 'text\n', '%\n', '', ''],
  ['a.json', '[', '{"text":"%"},\n', '{}]', ''],
  ['a.xml', '<r>', '<i text="%"/>\n', '</r>', '--records r.i'],
])('40 MB of %s pass through a heap of 24 MB', async (name, start, row, end, flags) => {
  const { shell } = folder({ [name]: start + row.replace('%', 'x'.repeat(1000)).repeat(40_000) + end });
  const script = `"$NODE" --max-old-space-size=24 "$BIN" convert ${name} ${flags} --to csv | grep -c xx`;
  expect(await shell(script)).toEqual(quiet('40000\n'));
});
