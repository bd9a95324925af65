// The main jobs of every package and of the command, for any runtime and system. It needs no test runner, and
// takes the packages from the folder that it is in. Its arguments are what the runtime needs to run a script.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { createReadStream, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import process from 'node:process';
import { inspect } from 'node:util';
import { gzipSync } from 'node:zlib';
import * as imported from 'dictkit';

const require = createRequire(import.meta.url);
const folder = mkdtempSync(join(tmpdir(), 'dictkit-jobs-'));
const same = assert.deepEqual;
const read = (name) => readFileSync(join(folder, name), 'utf8');
const write = (name, content) => writeFileSync(join(folder, name), content);

async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

async function convert(kit) {
  const rows = [{ zip: '0150', town: 'Łódź, "centre"' }];
  same(kit.csvToJson(kit.jsonToCsv(rows)), rows);
  same(kit.xmlToJson(kit.jsonToXml({ rows }), { compact: true }), { rows: rows[0] });
  same(kit.wonkyJsonToJson("{'id': 9007199254740993, 'ok': True}"), { id: 9007199254740993n, ok: true });
  for (const [encoding, bytes, town] of [
    ['windows-1252', [0x80], '€'],
    ['windows-1251', [0xce, 0xec, 0xf1, 0xea], 'Омск'],
    ['shift_jis', [0x93, 0x8c, 0x8b, 0x9e], '東京'],
    ['cp949', [0x94, 0xee], '뷁'],
  ]) {
    same(kit.csvToJson(Uint8Array.of(0x74, 0x0a, ...bytes), { encoding }), [{ t: town }]);
  }
  same(kit.csvToJson(Uint8Array.of(0x74, 0x0a, 0xce, 0xec, 0xf1, 0xea), { onWarning() {} }), [{ t: 'Омск' }]);
  same(await collect(kit.convertSource('[{"a":"東"}]', { to: 'table' })), ['a\n--\n東\n']);
  write('rows.jsonl', kit.jsonToJsonl(rows));
  const open = () => createReadStream(join(folder, 'rows.jsonl'));
  same(await collect(kit.readRecords(open(), { format: 'jsonl' })), rows);
  for (const { name } of kit.listFormats().filter((format) => format.read)) {
    const pieces = await collect(kit.convertSource({ open }, { to: name }));
    const source = { open: () => pieces };
    same(
      await collect(kit.readSourceRows(source, { from: name, fields: { zip: 'zip', town: 'town' } })),
      rows,
    );
  }
}

function reshape(kit) {
  const order = { id: 1, items: [{ sku: 'a' }, { sku: 'b' }] };
  same(kit.reshape(order, { sku: 'items[*].sku' }), [{ sku: 'a' }, { sku: 'b' }]);
  same(kit.unionCopy({ a: { b: 1 } }, { a: { c: 2 } }), { a: { b: 1, c: 2 } });
  const totals = new kit.Obj();
  totals.tea.euros += 4;
  same(JSON.stringify(totals), '{"tea":{"euros":4}}');
  assert.match((globalThis.Bun?.inspect ?? inspect)(totals), /euros: 4/);
}

async function cache(kit) {
  let runs = 0;
  const options = { name: 'lookUp', targetDir: mkdtempSync(join(folder, 'cache-')), onError: assert.ifError };
  const open = () => kit.diskCache(async (url) => (runs++, new Map([[url.pathname, new Date(5)]])), options);
  for (const cached of [open(), open()]) {
    same(await cached(new URL('file:///a')), new Map([['/a', new Date(5)]]));
  }
  same(runs, 1);
}

function command() {
  const bin = join(dirname(require.resolve('@dictkit/cli/package.json')), 'dist/bin.js');
  const run = (args, input = '') =>
    execFileSync(process.execPath, [...process.argv.slice(2), bin, ...args.split(' ')], {
      cwd: folder,
      input,
      encoding: 'utf8',
    });
  same(run('convert --to csv', gzipSync('{"a":{"b":1}}\n{"c":2}\n')), 'a.b,c\n1,\n,2\n');
  write('same.csv', 'a;b\n1;2\n');
  run('convert same.csv -o same.csv');
  same(
    run('convert --to jsonl', Buffer.concat([gzipSync('[1,'), Buffer.alloc(9), gzipSync('2]')])),
    '1\n2\n',
  );
  same(read('same.csv'), 'a,b\n1,2\n');
  same(run('get [0].b same.csv'), '2\n');
  assert.match(run('inspect same.csv'), /Records +1\n/);
}

try {
  for (const kit of [imported, require('dictkit')]) {
    for (const job of [convert, reshape, cache]) await job(kit);
  }
  command();
  console.log('The main jobs work.');
} finally {
  rmSync(folder, { recursive: true });
}
