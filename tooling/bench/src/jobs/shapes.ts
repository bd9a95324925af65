import { createRequire } from 'node:module';
import deepmerge from '@fastify/deepmerge';
import { reactive } from '@vue/reactivity';
import { Obj, reshaper, unionCopy } from 'dictkit';
import { toMerged } from 'es-toolkit';
import jsonata from 'jsonata';
import { nestedMovies, type NestedMovie } from '../data.js';
import type { Contender, Contenders, Job } from '../job.js';

// It ships no types.
const objectMapper: (source: object, map: Record<string, string>) => { rows: object[] } = createRequire(
  import.meta.url,
)('object-mapper');

/** The least that a Proxy can do, at every depth. */
function bareProxy<T extends object>(value: T): T {
  const entries = Object.entries(value).map(([key, item]) => [
    key,
    typeof item === 'object' && item !== null ? bareProxy(item) : item,
  ]);
  return new Proxy(Object.fromEntries(entries), BARE);
}
const BARE: ProxyHandler<Record<string | symbol, unknown>> = { get: (target, key) => target[key] };

/** Each reads one value from `count` wrapped records, `passes` times over. */
function deepReaders(count: number, passes: number): Contenders {
  const make = (wrap: (movie: NestedMovie) => Pick<NestedMovie, 'money'>): Contender => {
    let records: Pick<NestedMovie, 'money'>[] | undefined;
    return {
      run() {
        records ??= nestedMovies(Math.ceil(count / 3200))
          .slice(0, count)
          .map((movie) => wrap(movie));
        let sum = 0;
        for (let pass = 0; pass < passes; pass++) {
          for (const movie of records) sum += Number(movie.money.gross.us);
        }
        return sum;
      },
    };
  };
  return {
    dictkit: make((movie) => new Obj<NestedMovie>(movie)),
    'Vue reactive': make(reactive),
    'bare Proxy': make(bareProxy),
  };
}

export const shapeJobs: Job[] = [
  {
    title: '`unionCopy`',
    targets: { 'es-toolkit': 2 },
    prepare(scale: number): Contenders {
      const pairs = nestedMovies(scale).map(({ title, release, money }, index) => ({
        base: { title, release, money },
        change: { money: { gross: { us: index }, currency: 'USD' }, notes: { seen: true } },
      }));
      const make = (merge: (a: object, b: object) => unknown): Contender => ({
        run: () => pairs.map(({ base, change }) => merge(base, change)),
      });
      return {
        dictkit: make(unionCopy),
        'es-toolkit': make(toMerged),
        '@fastify/deepmerge': make(deepmerge()),
      };
    },
  },
  {
    title: '`reshaper`',
    targets: { 'by hand': 0.12 },
    prepare(scale: number): Contenders {
      const records = nestedMovies(scale);
      const ours = reshaper({ title: 'title', us: 'money.gross.us', site: 'ratings[*].site' });
      const query = jsonata('ratings.{"title": $$.title, "us": $$.money.gross.us, "site": site}');
      const map = { title: 'title', 'money.gross.us': 'us', 'ratings[].site': 'rows[].site' };
      const make = (rows: (movie: NestedMovie) => object[]): Contender => ({
        run: () => records.map((movie) => rows(movie)),
        normalise: withoutNulls,
      });
      // object-mapper leaves nulls out, and jsonata's lists carry marks.
      const withoutNulls = (rows: unknown): unknown =>
        JSON.parse(JSON.stringify(rows, (_, v) => v ?? undefined));
      return {
        dictkit: make(ours),
        jsonata: {
          async run() {
            const rows = [];
            for (const movie of records) rows.push(await query.evaluate(movie));
            return rows;
          },
          normalise: withoutNulls,
        },
        'object-mapper': make((movie) => {
          const { rows, ...shared } = objectMapper(movie, map);
          return rows.map((row) => ({ ...shared, ...row }));
        }),
        'by hand': make(({ title, money, ratings }) =>
          ratings.map(({ site }) => ({ title, us: money.gross.us, site })),
        ),
      };
    },
  },
  {
    title: '`Obj`, reading three levels deep in 10 records',
    targets: { 'Vue reactive': 2 },
    prepare: (scale) => deepReaders(10, 10_000 * scale),
  },
  {
    title: '`Obj`, the same in 3,200 records',
    targets: { 'Vue reactive': 1.5 },
    prepare: (scale) => deepReaders(3200 * scale, 30),
  },
];
