import { convertSource, type ConvertSettings, type RowSettings, type SourceField } from 'dictkit/converters';
import { readFieldsFile } from '../flags/fields-file.js';
import { outputFormat, type OwnFlags } from '../flags/settings.js';
import { refuseStdinTwice, type Input } from '../io/input.js';
import type { Reporter } from '../messages/reporter.js';
import { run } from './run.js';

interface ConvertFlags extends OwnFlags, Omit<ConvertSettings, 'fields'> {
  field?: [string, string][];
  fields?: string;
}

/** The fields of `--fields`, then those of `--field`, which replace any of the same name. */
async function fieldsOf({ field, fields }: ConvertFlags, reporter: Reporter): Promise<RowSettings['fields']> {
  if (fields === undefined) return field;
  reporter.file = fields;
  const fromFile = await readFieldsFile(fields, reporter.onWarning);
  return [...new Map<string, SourceField>([...fromFile, ...(field ?? [])])];
}

export function convert(files: string[], flags: ConvertFlags): Promise<void> {
  return run(flags, async ({ reporter, settings: { field, ...settings }, open, write }) => {
    const to = outputFormat(flags);
    const named = files.length === 0 ? [undefined] : files;
    refuseStdinTwice(flags.fields === undefined ? named : [...named, flags.fields]);
    const fields = await fieldsOf(flags, reporter);
    const inputs: Input[] = [];
    for (const file of named) inputs.push(await open(file));
    // Of several inputs, each message names its own.
    if (inputs.length > 1) reporter.file = undefined;
    await write(
      convertSource(inputs.length > 1 ? inputs : inputs[0]!, {
        ...settings,
        to,
        fields,
        asBytes: true,
        onNote: reporter.onNote,
      }),
      flags.output,
    );
  });
}
