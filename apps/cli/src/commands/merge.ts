import { mergeSources, type MergeSourcesSettings } from 'dictkit/converters';
import { outputSettings, type OutputFlags, type ReadingFlags } from '../flags/settings.js';
import { refuseStdinTwice, type Input } from '../io/input.js';
import { run } from './run.js';

type MergeFlags = ReadingFlags & OutputFlags & Pick<MergeSourcesSettings, 'arrays' | 'records'>;

export function merge(files: string[], flags: MergeFlags): Promise<void> {
  return run(flags, async ({ reporter, reading, open, write }) => {
    const writing = outputSettings(flags);
    refuseStdinTwice(files);
    const inputs: Input[] = [];
    for (const file of files) inputs.push(await open(file));
    const pieces = mergeSources(inputs, {
      ...flags,
      ...reading,
      ...writing,
      onSource: (index) => (reporter.file = index === undefined ? undefined : inputs[index]!.name),
      onRows: (records) => reporter.noteRows(records),
    });
    await write(pieces, flags.output);
  });
}
