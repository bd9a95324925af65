import { formatPath } from '@dictkit/dict-manip';
import { badOption, checkCallback } from './check-options.js';
import { ConvertError, type SchemaIssue } from './convert-error.js';
import { say, setting } from './message.js';
import { escapeControls, quote } from './quote.js';
import type { Emit, RecordBatch, RecordStream } from './records.js';

type SchemaResult<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] };

/** The part of [Standard Schema](https://standardschema.dev) that the readers use. */
export interface StandardSchema<Output = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult<Output> | Promise<SchemaResult<Output>>;
    readonly types?: { readonly output: Output } | undefined;
  };
}

/** The options with which a reader checks what it reads. */
export interface SchemaOptions<Output = unknown> {
  /** Checks each record, or the document. Its output is the result. Default: none. */
  schema: StandardSchema<Output>;
  /** Takes what `schema` refuses, and reading goes on. Default: that is a `SCHEMA` error. */
  onInvalid?: ((error: ConvertError, record: unknown) => unknown) | undefined;
}

/** The same for a document. `Listener` only tells whether `onInvalid` was given. */
export type DocumentSchemaOptions<Output, Listener> = SchemaOptions<Output> & { onInvalid?: Listener };

/** A document that `onInvalid` took is `undefined`. */
export type CheckedDocument<Output, Listener> = unknown extends Listener ? Output : Output | undefined;

type Options = Partial<SchemaOptions>;
type Batches = AsyncIterable<RecordBatch> | Iterable<RecordBatch>;

export const SCHEMA_OPTIONS: Record<keyof SchemaOptions, true> = { schema: true, onInvalid: true };

const MAX_ISSUES_SHOWN = 3;

function checkSchemaOptions({ schema, onInvalid }: Options): void {
  checkCallback('onInvalid', onInvalid);
  if (schema === undefined ? onInvalid === undefined : typeof schema?.['~standard']?.validate === 'function')
    return;
  const expected = 'a Standard Schema, such as one of zod, valibot or arktype';
  throw badOption('schema', expected, schema);
}

function pathOf({ path = [] }: SchemaIssue): string {
  const keys = Array.from(path, (step) => (typeof step === 'object' ? step.key : step));
  return formatPath(keys.map((key) => (typeof key === 'number' ? key : String(key))));
}

function schemaError(found: readonly SchemaIssue[], what: string, line: number | undefined): ConvertError {
  const issues = Array.from(found);
  const faults = issues.slice(0, MAX_ISSUES_SHOWN).map((issue) => {
    const path = pathOf(issue);
    return (path === '' ? '' : `at ${quote(path)}, `) + escapeControls(issue.message).replace(/\.$/, '');
  });
  if (issues.length > faults.length) faults.push(`and ${issues.length - faults.length} more`);
  const message = say`${what} does not fit ${setting('schema')}: ${faults.join('; ')}. Correct it, or take it with ${setting('onInvalid')}.`;
  return Object.assign(new ConvertError('SCHEMA', message, { line }), {
    path: issues[0] ? pathOf(issues[0]) : '',
    issues,
  });
}

/** Promises of another realm, such as a test sandbox, count too. */
function isPromise<Value>(value: Value | Promise<Value>): value is Promise<Value> {
  return typeof (value as Partial<Promise<Value>>).then === 'function';
}

/** Gives the schema's output in a list, which is empty if `onInvalid` took the value. */
function checkNow(
  value: unknown,
  what: string,
  line: number | undefined,
  { schema, onInvalid }: Options,
): unknown[] {
  const result = schema!['~standard'].validate(value);
  if (isPromise(result)) {
    // Nothing waits for it, and a rejection must not end the process.
    result.then(undefined, () => {});
    const message = say`${setting('schema')} is asynchronous, and this reader cannot wait for it. Read with readRecords or readSourceRows.`;
    throw new ConvertError('BAD_OPTION', message);
  }
  if (!result.issues) return [result.value];
  const error = schemaError(result.issues, what, line);
  if (onInvalid === undefined) throw error;
  onInvalid(error, value);
  return [];
}

/** The document that `read` gives, as the schema in `options` has it, if there is one. */
export function checkedDocument(options: Options, read: () => unknown): unknown {
  checkSchemaOptions(options);
  return options.schema ? checkNow(read(), 'The document', undefined, options)[0] : read();
}

/** The same for the records that `read` emits. */
export function checkedRecords(options: Options, read: (emit: Emit) => void): unknown[] {
  checkSchemaOptions(options);
  const records: unknown[] = [];
  if (options.schema === undefined) {
    read((record) => records.push(record));
    return records;
  }
  // Checking waits for the end, since a parser that meets an error still emits the records that it holds.
  const lines: number[] = [];
  read((record, line) => (lines[records.push(record) - 1] = line));
  return records.flatMap((record, at) => checkNow(record, 'This record', lines[at], options));
}

async function* checkEach(
  batches: Batches,
  { schema, onInvalid }: Options,
  nameFile: ((error: ConvertError) => void) | undefined,
): RecordStream<RecordBatch> {
  for await (const { records, lines } of batches) {
    let kept: RecordBatch = { records: [], lines: [] };
    for (const [at, record] of records.entries()) {
      const given = schema!['~standard'].validate(record);
      const result = isPromise(given) ? await given : given;
      if (!result.issues) {
        kept.records.push(result.value);
        kept.lines.push(lines[at]!);
        continue;
      }
      // The records above a bad one come before the word of it.
      if (kept.records.length > 0) yield kept;
      kept = { records: [], lines: [] };
      const error = schemaError(result.issues, 'This record', lines[at]);
      if (onInvalid === undefined) throw error;
      nameFile?.(error);
      await onInvalid(error, record);
    }
    if (kept.records.length > 0) yield kept;
  }
}

/** The same for a stream, in which the schema and `onInvalid` may be asynchronous. `nameFile` sees errors before that. */
export function checkedBatches<Given extends Batches>(
  options: Options,
  batches: Given,
  nameFile?: (error: ConvertError) => void,
): Given | RecordStream<RecordBatch> {
  checkSchemaOptions(options);
  return options.schema ? checkEach(batches, options, nameFile) : batches;
}
