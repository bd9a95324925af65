import { spawnSync } from 'node:child_process';
import { createWriteStream } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { eventually, folder, lines } from '../../test/command.js';

const hasScript = spawnSync('script', ['--version'], { encoding: 'utf8' }).stdout?.includes('util-linux');

/** Starts a shell command on a terminal of its own. */
const onTerminal = (place: ReturnType<typeof folder>, command: string) =>
  place.startProgram('script', ['--quiet', '--return', '--command', command, '/dev/null']);

describe.skipIf(!hasScript)('on a terminal', () => {
  test('long work shows a progress bar, which is gone at the end', async () => {
    const place = folder();
    await place.shell('mkfifo slow');
    const { seen, result } = onTerminal(place, '"$NODE" "$BIN" convert slow -o out.jsonl');
    const pipe = createWriteStream(place.path('slow'));
    pipe.write(lines(2000));
    await eventually(() => expect(seen.out).toMatch(/Reading slow [█░]+ 200\.0 kB/));
    pipe.end();
    const { status, out } = await result;
    expect([status, out.slice(-4), place.read('out.jsonl')]).toEqual([0, '\r\x1b[K', lines(2000)]);
  });

  test('inspect has colours, unless NO_COLOR is set', async () => {
    const place = folder({ 'a.csv': 'name\nx\n' });
    const inspect = async (env: string) =>
      (await onTerminal(place, `${env} "$NODE" "$BIN" inspect a.csv`).result).out;
    expect(await inspect('')).toContain('\x1b[36mname');
    expect(await inspect('NO_COLOR=1')).toMatch(/\nname +string/);
  });

  test('a workbook is written to a pipe, and not to the terminal', async () => {
    const place = folder({ 'a.csv': 'name\nx\n' });
    const convert = '"$NODE" "$BIN" convert a.csv --to xlsx';
    expect(await onTerminal(place, convert).result).toMatchObject({
      status: 2,
      out: expect.stringContaining('-o out.xlsx'),
    });
    expect((await onTerminal(place, `${convert} | "$NODE" "$BIN" get '[0].name'`).result).out).toBe('x\r\n');
  });

  test('the command does not wait for input that nobody meant to type', async () => {
    expect(await onTerminal(folder(), '"$NODE" "$BIN" convert').result).toMatchObject({
      status: 2,
      out: expect.stringContaining('Name a file'),
    });
  });
});
