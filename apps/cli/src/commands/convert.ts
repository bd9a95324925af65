import { convertSource, type RowSettings, type SourceField } from 'dictkit/converters';
import { readFieldsFile } from '../flags/fields-file.js';
import { outputSettings, type OutputFlags, type ReadingFlags } from '../flags/settings.js';
import { refuseStdinTwice } from '../io/input.js';
import type { Reporter } from '../messages/reporter.js';
import { run } from './run.js';

interface ConvertFlags extends ReadingFlags, OutputFlags, Pick<RowSettings, 'records' | 'lists'> {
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
  return run(flags, async ({ reporter, reading, open, write }) => {
    const writing = outputSettings(flags);
    refuseStdinTwice(flags.fields === undefined ? [file] : [file, flags.fields]);
    const fields = await fieldsOf(flags, reporter);
    const pieces = convertSource(await open(file), {
      ...flags,
      ...reading,
      ...writing,
      fields,
      onDetect({ records }) {
        if (records !== undefined && flags.records === undefined) reporter.noteRows(records);
      },
    });
    await write(pieces, flags.output);
  });
}
