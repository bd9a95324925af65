import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import cacache from 'cacache';
import { diskCache } from 'dictkit';
import memoizeFs from 'memoize-fs';
import { movies } from '../data.js';
import type { Contender, Contenders, Job } from '../job.js';

const CALLS = 200;

let records: object[] | undefined;

/** About 1 kB of real data for each key. */
export function lookUp(key: number): object {
  records ??= movies(1);
  return { key, movies: records.slice(key % 3000, (key % 3000) + 3) };
}

/** A cache in trouble would be timed doing something else. */
export function fail(error: unknown): never {
  console.error(error);
  process.exit(1);
}

/** `lookUp` behind each cache. All are called with `await`, since the peers must be. */
async function caches(folder: string): Promise<Record<string, (key: number) => unknown>> {
  const bare = join(folder, 'bare');
  const store = join(folder, 'cacache');
  const written = new Set<number>();
  mkdirSync(bare);
  return {
    dictkit: diskCache(lookUp, { targetDir: join(folder, 'dictkit'), maxSize: Infinity }),
    'memoize-fs': await memoizeFs({ cachePath: join(folder, 'memoize-fs') }).fn(lookUp),
    async cacache(key) {
      const found = await cacache.get(store, `${key}`).catch(() => undefined);
      if (found) return JSON.parse(found.data.toString());
      const value = lookUp(key);
      await cacache.put(store, `${key}`, JSON.stringify(value));
      return value;
    },
    'bare file'(key) {
      const file = join(bare, `${key}`);
      if (written.has(key)) return deserialize(readFileSync(file));
      const value = lookUp(key);
      writeFileSync(`${file}.tmp`, serialize(value));
      renameSync(`${file}.tmp`, file);
      written.add(key);
      return value;
    },
  };
}

/** Calls each cache with `count` keys. Each run starts `step` keys further on. */
async function contenders(folder: string, count: number, step: number): Promise<Contenders> {
  const entries = Object.entries(await caches(folder)).map(([name, cached]): [string, Contender] => {
    let first = 0;
    async function run(): Promise<unknown[]> {
      const results = [];
      for (let key = first; key < first + count; key++) results.push(await cached(key));
      first += step;
      return results;
    }
    return [name, { run }];
  });
  return Object.fromEntries(entries) as Contenders;
}

export const cacheJobs: Job[] = [
  {
    title: 'Cache hit, 1 kB',
    targets: { 'memoize-fs': 3, cacache: 5 },
    async prepare(scale: number, folder: string): Promise<Contenders> {
      const all = await contenders(folder, CALLS * scale, 0);
      for (const { run } of Object.values(all)) await run();
      return all;
    },
  },
  {
    title: 'Cache miss, 1 kB',
    targets: { 'memoize-fs': 1, cacache: 3 },
    prepare: (scale, folder) => contenders(folder, CALLS * scale, CALLS * scale),
  },
];
