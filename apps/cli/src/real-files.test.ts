import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { csvToJson } from 'dictkit/converters';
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
