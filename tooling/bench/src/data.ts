import { readFileSync } from 'node:fs';
import { csvToJson, jsonToXml } from 'dictkit';

export type Row = Record<string, string>;

export function dataset(name: string): string {
  return readFileSync(new URL(`../data/${name}`, import.meta.resolve('vega-datasets')), 'utf8');
}

/** A copy of `text` that is stored in one piece, as text read from a file is. */
export function flat(text: string): string {
  return Buffer.from(text).toString();
}

function repeat<T>(times: number, make: () => T[]): T[] {
  return Array.from({ length: times }, make).flat();
}

/** A CSV file with its rows repeated. */
export function repeatRows(csv: string, times: number): string {
  const start = csv.indexOf('\n') + 1;
  return flat(csv.slice(0, start) + `${csv.slice(start).trimEnd()}\n`.repeat(times));
}

export function table(name: string, scale: number): string {
  return repeatRows(dataset(name).replaceAll('\r\n', '\n'), scale);
}

export function movies(scale: number): Record<string, Cell>[] {
  return repeat(scale, () => JSON.parse(dataset('movies.json')));
}

type Cell = string | number | null | undefined;

export interface NestedMovie {
  title: Cell;
  release: { date: Cell; by: { distributor: Cell; director: Cell } };
  money: { budget: Cell; gross: { us: Cell; world: Cell } };
  ratings: { site: string; score: Cell }[];
}

/** The movies as an API might nest them. */
export function nestedMovies(scale: number): NestedMovie[] {
  return movies(scale).map((movie) => ({
    title: movie.Title,
    release: {
      date: movie['Release Date'],
      by: { distributor: movie.Distributor, director: movie.Director },
    },
    money: {
      budget: movie['Production Budget'],
      gross: { us: movie['US Gross'], world: movie['Worldwide Gross'] },
    },
    ratings: [
      { site: 'IMDB', score: movie['IMDB Rating'] },
      { site: 'Rotten Tomatoes', score: movie['Rotten Tomatoes Rating'] },
    ],
  }));
}

/** The zip codes as `<row>` elements, one to a line, each with an attribute and five children. */
export function xmlRows(): string {
  return csvToJson(dataset('zipcodes.csv'))
    .map(({ zip_code, ...rest }) => `${jsonToXml({ row: { '@zip': zip_code, ...rest } })}\n`)
    .join('');
}
