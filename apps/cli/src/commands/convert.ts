import { convertSource, type ConvertSettings, type RowSettings, type SourceField } from 'dictkit/converters';
import { readFieldsFile } from '../flags/fields-file.js';
import { outputFormat, type OwnFlags } from '../flags/settings.js';
import { refuseStdinTwice } from '../io/input.js';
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

export function convert(file: string | undefined, flags: ConvertFlags): Promise<void> {
  return run(flags, async ({ reporter, settings: { field, ...settings }, open, write }) => {
    const to = outputFormat(flags);
    refuseStdinTwice(flags.fields === undefined ? [file] : [file, flags.fields]);
    const fields = await fieldsOf(flags, reporter);
    await write(
      convertSource(await open(file), { ...settings, to, fields, onNote: reporter.onNote }),
      flags.output,
    );
  });
}
