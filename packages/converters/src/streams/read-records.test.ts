import { once } from 'node:events';
import { createReadStream, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { describe, expect, onTestFinished, test } from 'vitest';
import { collect, streamed } from '../../test/outcome.js';
import { readBatches, readRecords } from '../index.js';

const jsonl = { format: 'jsonl' } as const;

/** For each format: its options, the start of a text, a record to repeat, and text that is wrong after it. */
const FORMATS = [
  [{ format: 'csv' }, 'a,b\n', '1,2\n', '1,2,3\n'],
  [{ format: 'tsv' }, 'a\tb\n', '1\t2\n', '1\t2\t3\n'],
  [{ format: 'jsonl' }, '', '{"a":"1","b":"2"}\n', '{]\n'],
  [{ format: 'json' }, '[\n', '{"a":"1","b":"2"},\n', '{]\n'],
  [{ format: 'xml', records: 'l.r', compact: true }, '<l>\n', '<r a="1" b="2"/>\n', '</x>\n'],
] as const;

function endless(start: string, chunk: string) {
  const state = { pulled: 0, isClosed: false };
  async function* generate() {
    try {
      yield start;
      for (; ; state.pulled++) yield chunk;
    } finally {
      state.isClosed = true;
    }
  }
  return { source: generate(), state };
}

async function serve(listener: RequestListener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}

describe.each(FORMATS)('%j', (options, start, record, fault) => {
  test('takes chunks as records are used, and stopping closes the source', async () => {
    const { source, state } = endless(start, record.repeat(1000));
    let count = 0;
    for await (const row of readRecords(source, options)) {
      expect(row).toEqual({ a: '1', b: '2' });
      if (++count === 2000) break;
    }
    expect(state.isClosed).toBe(true);
    expect(state.pulled).toBeLessThan(50);
  });

  test('gives the records before an error, and closes the source', async () => {
    const { source, state } = endless(start + record.repeat(3) + fault, record.repeat(1000));
    const { value, lines, error } = await streamed(source, options);
    const first = start === '' ? 1 : 2;
    expect([value.length, lines, error?.line]).toEqual([3, [first, first + 1, first + 2], first + 3]);
    expect(state.isClosed).toBe(true);
  });

  test('tells onDetect once, before the first record', async () => {
    const events: unknown[] = [];
    const source = [Buffer.from(`\ufeff${start}${record.repeat(5000)}`, 'utf16le')];
    const records = readRecords(source, { ...options, onDetect: (found) => events.push(found.encoding) });
    for await (const row of records) if (events.push(row) === 3) break;
    expect(events).toEqual(['utf-16le', { a: '1', b: '2' }, { a: '1', b: '2' }]);
  });
});

describe('sources', () => {
  const bytes = Buffer.from('1\n"é"\n');

  test.each([
    ['a list of strings', () => ['1\n"', '', 'é"\n']],
    ['a sync generator of bytes', () => [bytes.subarray(0, 4), bytes.subarray(4)].values()],
    ['one string', () => bytes.toString()],
    ['one Uint8Array', () => bytes],
    ['a web stream', () => new Blob([bytes]).stream()],
    [
      'a web stream that cannot be iterated',
      () => ({ getReader: () => new Blob([bytes]).stream().getReader() }),
    ],
  ])('%s', async (_, open) => {
    expect(await collect(readRecords(open() as any, jsonl))).toEqual([1, 'é']);
  });

  test('a file', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'records-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, 'a.jsonl'), bytes);
    expect(await collect(readRecords(createReadStream(join(folder, 'a.jsonl')), jsonl))).toEqual([1, 'é']);
    await expect(collect(readRecords(createReadStream(join(folder, 'none')), jsonl))).rejects.toThrow(
      'ENOENT',
    );
  });

  test('a fetch body gives records while it is open, and stopping ends the request', async () => {
    let closed: Promise<unknown> | undefined;
    const url = await serve((_, response) => {
      closed = once(response, 'close');
      response.write('{"n":1}\n');
    });
    const records = readRecords((await fetch(url)).body!, jsonl);
    expect((await records.next()).value).toEqual({ n: 1 });
    await records.return();
    await closed;
  });

  test('a download that breaks off is an error', async () => {
    const url = await serve((_, response) => response.write('1\n2', () => response.destroy()));
    await expect(fetch(url).then(({ body }) => collect(readRecords(body!, jsonl)))).rejects.toThrow(
      TypeError,
    );
  });

  test.each([null, 5, {}, [5], [{ a: 1 }]])('%j is refused', async (source) => {
    expect((await streamed(source, jsonl)).error?.code).toBe('BAD_INPUT');
  });

  test('one huge chunk gives several batches', async () => {
    const batches = await collect(readBatches(['1\n'.repeat(100_000)], jsonl));
    expect(batches.length).toBeGreaterThan(1);
    expect(batches.flatMap(({ lines }) => lines)).toEqual(
      Array.from({ length: 100_000 }, (_, index) => index + 1),
    );
  });

  test('maxInputBytes does not bound a stream', async () => {
    expect(await collect(readRecords([bytes], { ...jsonl, limits: { maxInputBytes: 1 } }))).toHaveLength(2);
  });
});

describe('a source that was never read is closed', () => {
  test('when the consumer stops at once', async () => {
    const stream = Readable.from(['1\n']);
    await readRecords(stream, jsonl).return();
    let isCancelled = false;
    await readBatches(new ReadableStream({ cancel: () => void (isCancelled = true) }), jsonl).return();
    expect([stream.destroyed, isCancelled]).toEqual([true, true]);
  });

  test('when it is a web stream that cannot be iterated', async () => {
    let isCancelled = false;
    const stream = new ReadableStream({ cancel: () => void (isCancelled = true) });
    await readRecords({ getReader: () => stream.getReader() }, jsonl).return();
    expect(isCancelled).toBe(true);
  });

  test.each([undefined, { format: 'yaml' }, { format: 'xml' }, { format: 'csv', encoding: 'none' }])(
    'when the options are %j',
    async (options) => {
      const stream = Readable.from(['1\n']);
      await expect(collect(readRecords(stream, options as any))).rejects.toMatchObject({
        code: 'BAD_OPTION',
      });
      expect(stream.destroyed).toBe(true);
    },
  );
});

test('an onWarning that throws stops the reading', async () => {
  const { source, state } = endless('', '{a: 1}\n');
  const onWarning = () => expect.fail('strict');
  await expect(collect(readRecords(source, { ...jsonl, wonky: 'auto', onWarning }))).rejects.toThrow(
    'strict',
  );
  expect(state.isClosed).toBe(true);
});
