import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as kit from 'dictkit';
import { describe, expect, onTestFinished, test } from 'vitest';

const data = () => ({ id: 7, to: { city: 'Oslo', 'post code': '0150' }, tags: [{ text: 'a' }], update: 'x' });

describe.each<[string, (dict) => any]>([
  ['an Obj', (dict) => new kit.Obj(dict)],
  ['a hardened Obj', (dict) => kit.Obj.harden(new kit.Obj(dict))],
  ['a view', (dict) => kit.Obj.wrap(dict)],
  ['a DictObject', (dict) => new kit.DictObject(dict, { convertNested: true })],
  [
    'a DictObject with a factory',
    (dict) => new kit.DictObject(dict, { convertNested: true, defaultFactory: () => 1 }),
  ],
  ['a Dict', (dict) => new kit.Dict(dict)],
])('%s', (_, make) => {
  const xml = { root: 'r', invalidNames: 'rename', onWarning() {} } as const;

  test.each<[string, (dict) => unknown]>([
    ['jsonToCsv', (dict) => kit.jsonToCsv([dict])],
    ['jsonToXml', (dict) => kit.jsonToXml(dict, xml)],
    ['jsonToJsonl', (dict) => kit.jsonToJsonl([dict])],
    ['stringifyJson', (dict) => kit.stringifyJson(dict, { indent: 2 })],
    ['flatten', (dict) => kit.flatten(dict)],
    ['reshape', (dict) => kit.reshape(dict, { city: 'to.city', tag: 'tags[*].text', none: 'to.nowhere' })],
  ])('is a dict to %s, which leaves it as it was', (_, use) => {
    const dict = make(data());
    expect(use(dict)).toEqual(use(data()));
    expect(JSON.stringify(dict)).toBe(JSON.stringify(data()));
  });

  test.each(['csv', 'tsv', 'json', 'jsonl', 'xml'])('is a record to writeRecords, as %s', async (format) => {
    async function written(dict) {
      let text = '';
      const options: any = format === 'xml' ? { format, ...xml } : { format };
      for await (const piece of kit.writeRecords([dict], options)) text += piece;
      return text;
    }
    expect(await written(make(data()))).toBe(await written(data()));
  });

  test('is a cache key by its content', () => {
    const targetDir = mkdtempSync(join(tmpdir(), 'dictkit-'));
    onTestFinished(() => rmSync(targetDir, { recursive: true }));
    let runs = 0;
    const cached = kit.diskCache((_dict: object) => ++runs, { targetDir, name: 'count' });
    expect([make(data()), make(data()), make({ ...data(), id: 8 })].map((dict) => cached(dict))).toEqual([
      1, 1, 2,
    ]);
  });
});
