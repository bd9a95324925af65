import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { csvToJson, xmlToJson } from 'dictkit/converters';
import { expect, test } from 'vitest';
import { folder, quiet } from '../test/command.js';

const data = (name: string) =>
  fileURLToPath(new URL(`../node_modules/vega-datasets/data/${name}`, import.meta.url));

test.each(['json', 'jsonl', 'tsv', 'xml'])(
  'a real table comes back from %s with the same cells',
  async (format) => {
    const { run, read } = folder();
    const flags = ['--no-escape-formulas', ...(format === 'xml' ? ['--records', 'rows.row'] : [])];
    expect(await run(['convert', data('airports.csv'), '-o', `there.${format}`])).toEqual(quiet());
    expect(await run(['convert', `there.${format}`, '-o', 'back.csv', ...flags])).toEqual(quiet());
    expect(csvToJson(read('back.csv'))).toEqual(csvToJson(readFileSync(data('airports.csv'))));
  },
);

test('a map keeps the lists inside its lists in XML', async () => {
  const { status, out } = await folder().run(['convert', data('londonBoroughs.json'), '--to', 'xml']);
  const { arcs }: { arcs: number[][][] } = JSON.parse(readFileSync(data('londonBoroughs.json'), 'utf8'));
  const wanted = arcs.map((points) => ({ item: points.map((point) => ({ item: point.map(String) })) }));
  expect(status).toBe(0);
  expect(xmlToJson(out, { compact: true })).toMatchObject({ root: { arcs: wanted } });
});
