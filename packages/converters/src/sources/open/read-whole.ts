import { ConvertError } from '../../core/convert-error.js';
import type { Limits } from '../../core/limits.js';
import { BYTES_PER_CHARACTER, type MemoryBudget } from '../../core/memory-budget.js';
import { say, setting, type Message } from '../../core/message.js';
import type { Input } from '../../core/options.js';
import type { DataSource, RecordBatch } from '../../core/records.js';
import { chunksOf, gather } from '../../text/pieces.js';

/** What bounds a source that is read whole. */
export interface WholeBounds {
  limits: Readonly<Limits>;
  budget: MemoryBudget;
  /** Whether `records` would have it streamed. */
  couldStream: boolean;
}

/** All of a source, unless it is too large for a reader that needs `memoryFactor` times what that of JSON does. */
export async function wholeInput(source: DataSource, bounds: WholeBounds, memoryFactor = 1): Promise<Input> {
  const { maxInputBytes, maxMemoryBytes } = bounds.limits;
  const most = Math.min(maxInputBytes, maxMemoryBytes / (BYTES_PER_CHARACTER * memoryFactor));
  const input = await gather(chunksOf(source, false), most + 1);
  if (input.length > maxInputBytes) {
    const size = maxInputBytes.toLocaleString('en-US');
    throw tooLarge(`is larger than ${size} bytes`, say`${setting('limits.maxInputBytes')}`, bounds);
  }
  if (input.length > most || !bounds.budget.takeText(input, memoryFactor)) throw outOfMemory(bounds);
  return input;
}

/** All the rows of a list. Those of a table are counted against the budget as they come. */
export async function wholeRows(
  batches: AsyncIterable<RecordBatch>,
  bounds: WholeBounds,
  isTable: boolean,
): Promise<unknown[]> {
  const rows: unknown[] = [];
  for await (const { records } of batches) {
    if (isTable && !bounds.budget.takeRows(records)) throw outOfMemory(bounds);
    for (const record of records) rows.push(record);
  }
  return rows;
}

function outOfMemory(bounds: WholeBounds): ConvertError {
  const size = bounds.limits.maxMemoryBytes.toLocaleString('en-US');
  return tooLarge(
    `may need more than ${size} bytes of memory`,
    say`${setting('limits.maxMemoryBytes')}`,
    bounds,
  );
}

function tooLarge(problem: string, limit: Message, { couldStream }: WholeBounds): ConvertError {
  const remedy = couldStream
    ? say`Name its rows with ${setting('records')} to stream them, or raise`
    : 'Raise';
  return new ConvertError('LIMIT', say`The input must be read whole, and ${problem}. ${remedy} ${limit}.`);
}
