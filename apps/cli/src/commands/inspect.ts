import { inspectSource, stringifyJson } from 'dictkit/converters';
import type { ReadingFlags } from '../flags/settings.js';
import { formatSummary } from '../messages/summary.js';
import { run } from './run.js';

interface InspectFlags extends ReadingFlags {
  records?: string;
  json?: boolean;
}

export function inspect(file: string | undefined, flags: InspectFlags): Promise<void> {
  return run(flags, async ({ reading, open, write }) => {
    const summary = await inspectSource(await open(file), { ...flags, ...reading });
    const json = { indent: 2, onWarning: reading.onWarning };
    await write([flags.json ? `${stringifyJson(summary, json)}\n` : formatSummary(summary)]);
  });
}
