// What holds for every format in the list. A new format is tested here without a line being added.
import { describe, expect, test } from 'vitest';
import { all, file } from '../../test/sources.js';
import {
  ConvertError,
  convertSource,
  formatOfName,
  inspectSource,
  listFormats,
  readSourceRows,
} from '../index.js';

const ROWS = [
  { sku: '007', town: 'Łódź 東京', note: 'a "b", <c> & d' },
  { sku: 'true', town: 'no', note: 'two\nlines' },
];
const INPUT = JSON.stringify(ROWS);
const strict = { onWarning: ({ message }) => expect.unreachable(message) };

async function written(to, input = INPUT, settings = {}) {
  const pieces = await all(convertSource(input, { to, ...strict, ...settings }));
  return Buffer.concat(pieces.map((piece) => Buffer.from(piece)));
}

test('no two formats share a name, a title or an extension', () => {
  const formats = listFormats();
  for (const words of [
    formats.map(({ name }) => name),
    formats.map(({ title }) => title),
    formats.flatMap(({ extensions }) => extensions),
  ]) {
    expect([...new Set(words)]).toEqual(words);
  }
});

describe.each(listFormats())('$title', ({ name, extensions, holds, read, write }) => {
  test('is written the same wherever its input is cut', async () => {
    expect(await written(name, file('a.json', INPUT, 3))).toEqual(await written(name));
  });

  test('refuses a wrong value for each of its settings, by name', async () => {
    const source = read && file(undefined, await written(name));
    const attempts = [
      ...write.settings.map((setting) => [setting.name, (settings) => written(name, INPUT, settings)]),
      ...(read?.settings ?? []).map((setting) => [
        setting.name,
        (settings) => all(readSourceRows(source, { from: name, ...settings })),
      ]),
    ];
    for (const [setting, attempt] of attempts) {
      const error = await attempt({ [setting]: -1.5 }).catch((error) => error);
      expect(error, setting).toBeInstanceOf(ConvertError);
      expect([error.code, error.settings]).toEqual(['BAD_OPTION', [{ name: setting }]]);
    }
  });

  if (read === undefined) return;

  test.each(extensions)('is known by the extension %s', (extension) => {
    expect(formatOfName(`a.${extension.toUpperCase()}.gz`)).toBe(name);
  });

  test.each([1, 7, 65_536])('gives back its rows without a warning, in chunks of %d bytes', async (size) => {
    const source = file(`a.${extensions[0]}`, await written(name), size);
    expect(await all(readSourceRows(source, strict))).toEqual(ROWS);
    // A pipe keeps what it gives only while another reading is promised.
    expect(source.opened.slice(0, -1)).not.toContain(false);
  });

  test('is summed up', async () => {
    const { format, count, fields } = await inspectSource(await written(name), { from: name, ...strict });
    expect([format, count, fields.map(({ path }) => path)]).toEqual([name, 2, ['sku', 'town', 'note']]);
  });

  test('keeps keys such as __proto__ as data', async () => {
    const text = '[{"__proto__":"a","constructor":"b"},{"__proto__":"c","constructor":"d"}]';
    const rows = await all(readSourceRows(await written(name, text), { from: name, ...strict }));
    expect(JSON.stringify(rows)).toBe(text);
  });

  if (holds !== 'document') return;

  test('keeps a document that is no list', async () => {
    const document = { db: { host: 'a', ports: ['1', '2'] } };
    const source = file(`a.${extensions[0]}`, await written(name, JSON.stringify(document)));
    expect(JSON.parse(String(await written('json', source)))).toEqual(document);
  });
});
