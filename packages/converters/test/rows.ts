import { readSourceRows, type ConvertWarning } from '../src/index.js';
import { all } from './sources.js';

/** The rows of a source and the warnings. A list of dicts stands for JSON Lines. */
export async function rowsOf(input, settings = {}): Promise<{ rows: any[]; warnings: ConvertWarning[] }> {
  const isRecords = Array.isArray(input) && !input.some((item) => typeof item === 'string' || item.open);
  const source = isRecords ? input.map((row) => `${JSON.stringify(row)}\n`).join('') : input;
  const warnings: ConvertWarning[] = [];
  const given = {
    ...(isRecords && { from: 'jsonl' }),
    ...settings,
    onWarning: (warning) => warnings.push(warning),
  };
  return { rows: await all(readSourceRows(source, given)), warnings };
}
