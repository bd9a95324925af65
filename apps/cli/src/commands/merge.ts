import { mergeSources, type MergeSourcesSettings } from 'dictkit/converters';
import { outputFormat, type OwnFlags } from '../flags/settings.js';
import { refuseStdinTwice, type Input } from '../io/input.js';
import { run } from './run.js';

export function merge(files: string[], flags: OwnFlags & MergeSourcesSettings): Promise<void> {
  return run(flags, async ({ reporter, settings, open, write }) => {
    const to = outputFormat(flags);
    refuseStdinTwice(files);
    const inputs: Input[] = [];
    for (const file of files) inputs.push(await open(file));
    const pieces = mergeSources(inputs, {
      ...settings,
      to,
      onSource: (index) => (reporter.file = index === undefined ? undefined : inputs[index]!.name),
      onNote: reporter.onNote,
    });
    await write(pieces, flags.output);
  });
}
