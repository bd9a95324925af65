import { jsonlToJson, wonkyJsonToJson } from 'dictkit';
import JSON5 from 'json5';
import { flat, movies } from '../data.js';
import type { Contenders, Job } from '../job.js';

export const jsonJobs: Job[] = [
  {
    title: '`wonkyJsonToJson`, single quotes and bare keys',
    targets: { json5: 6 },
    prepare(scale: number): Contenders {
      const list = (items: string): string => flat(`[${Array(scale).fill(items.slice(1, -1)).join()}]`);
      const wonky = list(JSON5.stringify(movies(1)));
      const strict = list(JSON.stringify(movies(1)));
      return {
        dictkit: { run: () => wonkyJsonToJson(wonky) },
        json5: { run: () => JSON5.parse(wonky) },
        '`JSON.parse` on the same data as JSON': { run: () => JSON.parse(strict) },
      };
    },
  },
  {
    title: '`jsonlToJson`',
    targets: { 'split and `JSON.parse`': 0.55 },
    prepare(scale: number): Contenders {
      const lines = movies(1).map((movie) => `${JSON.stringify(movie)}\n`);
      const text = flat(lines.join('').repeat(scale));
      return {
        dictkit: { run: () => jsonlToJson(text) },
        'split and `JSON.parse`': {
          run: () =>
            text
              .split('\n')
              .filter(Boolean)
              .map((line) => JSON.parse(line)),
        },
      };
    },
  },
];
