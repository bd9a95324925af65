import { printableJson } from '@dictkit/terminal';
import { inspectSource, stringifyJson, type RowSettings } from 'dictkit/converters';
import type { OwnFlags } from '../flags/settings.js';
import { formatSummary } from '../messages/summary.js';
import { run } from './run.js';

export function inspect(file: string | undefined, flags: OwnFlags & RowSettings): Promise<void> {
  return run(flags, async ({ settings, open, write }) => {
    const summary = await inspectSource(await open(file), settings);
    const json = { indent: 2, onWarning: settings.onWarning };
    await write([flags.json ? printableJson(stringifyJson(summary, json)) : formatSummary(summary)]);
  });
}
