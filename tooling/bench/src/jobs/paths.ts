import { digGet, dug, setIn } from 'dictkit';
import dlv from 'dlv';
import { getProperty, setProperty } from 'dot-prop';
import { dset } from 'dset';
import { get, set } from 'es-toolkit/compat';
import { Immer } from 'immer';
import lodash from 'lodash';
import { nestedMovies, type NestedMovie } from '../data.js';
import type { Contender, Contenders, Job } from '../job.js';

type Get = (data: object, path: string) => unknown;
type Set = (data: object, path: string, value: number) => unknown;

const PASSES = 10;
const READ = ['title', 'release.by.director', 'money.gross.us', 'ratings.1.score', 'money.gross.absent'];
const WRITTEN = ['title', 'release.by.director', 'money.gross.us', 'money.profit.us'];

function getters(make: (get: Get) => Contender): Contenders {
  return {
    dictkit: make(digGet),
    lodash: make(lodash.get),
    'es-toolkit': make(get),
    'dot-prop': make(getProperty),
    dlv: make(dlv),
  };
}

export const pathJobs: Job[] = [
  {
    title: '`digGet`, recurring paths',
    targets: { lodash: 1.5, 'es-toolkit': 1.5, 'dot-prop': 1.5, dlv: 1.5 },
    prepare(scale: number): Contenders {
      const records = nestedMovies(scale);
      return getters((get) => ({
        run() {
          let sum = 0;
          for (let pass = 0; pass < PASSES; pass++) {
            for (const record of records) {
              for (const path of READ) {
                const value = get(record, path);
                sum += typeof value === 'number' ? value : value === undefined ? 0 : 1;
              }
            }
          }
          return sum;
        },
      }));
    },
  },
  {
    title: '`digGet`, paths used once',
    prepare(scale: number): Contenders {
      const data = { movies: nestedMovies(scale * 5) };
      const paths = data.movies.flatMap((_, index) => READ.map((path) => ['movies', index, path].join('.')));
      return getters((get) => ({ run: () => paths.map((path) => get(data, path)) }));
    },
  },
  {
    title: '`dug`, recurring paths',
    targets: { lodash: 1.5, 'es-toolkit': 1.5, 'dot-prop': 1.5, dset: 1.5 },
    prepare(scale: number): Contenders {
      const make = (set: Set): Contender => {
        let records: object[] | undefined;
        return {
          run() {
            records ??= nestedMovies(scale);
            for (let pass = 0; pass < PASSES; pass++) {
              for (const record of records) for (const path of WRITTEN) set(record, path, pass);
            }
            return records;
          },
        };
      };
      return {
        dictkit: make(dug),
        lodash: make(lodash.set),
        'es-toolkit': make(set),
        'dot-prop': make(setProperty),
        dset: make(dset),
      };
    },
  },
  {
    title: '`setIn`',
    targets: { immer: 2 },
    prepare(scale: number): Contenders {
      const records = nestedMovies(scale);
      // Freezing would slow immer down, and would change the input of the others.
      const { produce } = new Immer({ autoFreeze: false });
      type Change = (movie: NestedMovie, value: number) => NestedMovie;
      const make = (...changes: Change[]): Contender => ({
        run: () =>
          records.map((movie) => {
            for (let pass = 0; pass < PASSES; pass++)
              for (const change of changes) movie = change(movie, pass);
            return movie;
          }),
      });
      return {
        dictkit: make(
          (movie, value) => setIn(movie, 'money.gross.us', value),
          (movie, value) => setIn(movie, 'ratings[site=IMDB].score', value),
        ),
        immer: make(
          (movie, value) =>
            produce(movie, (draft) => {
              draft.money.gross.us = value;
            }),
          (movie, value) =>
            produce(movie, (draft) => {
              draft.ratings.find(({ site }) => site === 'IMDB')!.score = value;
            }),
        ),
      };
    },
  },
];
