import { ConvertError, type ConvertWarning, readBatches } from '../src/index.js';

type Watched = { onWarning: (warning: ConvertWarning) => void };

/** What a call came to: its value or the details of its `ConvertError`, and its warnings. */
export interface Outcome {
  value?: any;
  error?: Pick<ConvertError, 'code' | 'line' | 'column' | 'reason'>;
  warnings: ConvertWarning[];
}

function detailsOf(error: unknown): Outcome['error'] {
  if (!(error instanceof ConvertError)) throw error;
  return { code: error.code, line: error.line, column: error.column, reason: error.reason };
}

export function outcomeOf(call: (options: Watched) => unknown): Outcome {
  const warnings: ConvertWarning[] = [];
  try {
    return { value: call({ onWarning: (warning) => warnings.push(warning) }), warnings };
  } catch (error) {
    return { error: detailsOf(error), warnings };
  }
}

/** Streams a source. The value is the records that arrived, also those before an error. */
export async function streamed(source: any, options: any): Promise<Outcome & { lines: number[] }> {
  const outcome = { value: [] as unknown[], lines: [] as number[], warnings: [] as ConvertWarning[] };
  const onWarning = (warning: ConvertWarning) => outcome.warnings.push(warning);
  try {
    for await (const { records, lines } of readBatches(source, { ...options, onWarning })) {
      outcome.value.push(...records);
      outcome.lines.push(...lines);
    }
    return outcome;
  } catch (error) {
    return { ...outcome, error: detailsOf(error) };
  }
}

export const codesOf = ({ warnings }: Outcome) => warnings.map(({ code }) => code);

export async function collect<T>(items: AsyncIterable<T>): Promise<T[]> {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

/** Cuts an input into chunks whose lengths go round `sizes`. */
export function cut<T extends string | Uint8Array>(input: T, sizes: number[]): T[] {
  const chunks: T[] = [];
  for (let start = 0; start < input.length;) {
    const end = start + sizes[chunks.length % sizes.length]!;
    chunks.push(input.slice(start, end) as T);
    start = end;
  }
  return chunks;
}
