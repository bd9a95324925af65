import { expect, test } from 'vitest';
import { csvToJson, type CsvReadOptions } from '../src/index.js';
import { codesOf, cut, outcomeOf, streamed } from './outcome.js';

/** Reads CSV, and gives the table as lines too: the columns, and then each row's values, joined by `|`. */
export function readTable(text: string, options: CsvReadOptions = {}) {
  let detected: any = {};
  const outcome = outcomeOf((watched) =>
    csvToJson(text, { ...options, ...watched, onDetect: (found) => (detected = found) }),
  );
  const rows: object[] = outcome.value ?? [];
  const names = [...new Set<string>([...(detected.columns ?? []), ...rows.flatMap(Object.keys)])];
  const lines = [names, ...rows.map((row) => names.map((name) => Reflect.get(row, name) ?? ''))];
  return { ...outcome, detected, lines: lines.map((cells) => cells.join('|')) };
}

/** The setting that the warning with this code advises first. */
export function adviceOf({ warnings }: ReturnType<typeof readTable>, code: string) {
  const { name, value } = warnings.find((warning) => warning.code === code)!.settings![0]!;
  return { [name]: value };
}

/** An input, the lines of its table or only its header and its number of rows, and the codes of its warnings. */
type Case = [
  text: string,
  table: string | [header: string, rows: number],
  codes?: string,
  options?: CsvReadOptions,
];

/** Tests each case, whole and streamed. */
export function gridCases(cases: Record<string, Case>) {
  test.each(Object.entries(cases))('%s', async (_, [text, table, codes = '', options]) => {
    const read = readTable(text, options);
    const got = typeof table === 'string' ? read.lines.join('\n') : [read.lines[0], read.lines.length - 1];
    expect([read.error?.code, got, codesOf(read).join(' ')]).toEqual([undefined, table, codes]);
    const { value, warnings } = await streamed(cut(text, [7]), { ...options, format: 'csv' });
    expect([value, warnings]).toEqual([read.value, read.warnings]);
  });
}
