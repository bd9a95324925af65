import { badOption } from '../../core/check-options.js';
import type { RecordBatch } from '../../core/records.js';
import type { RowCopy } from '../../core/row-copy.js';
import type { Inputs } from '../open/inputs.js';
import type { RowSettings } from '../settings.js';
import { firstRows } from './each-row.js';
import { hasFunction } from './fields.js';
import { PathChecker } from './path-checker.js';
import type { RowSet } from './row-set.js';
import { RowSteps } from './row-steps.js';
import { stackRows, withFileField } from './stack.js';

/** Whether a setting asks for rows, so that a document is not converted whole. */
export function asksForRows({
  records,
  keyField,
  expand,
  pivot,
  where,
  fields,
  drop,
  head,
  fileField,
}: RowSettings): boolean {
  return [records, keyField, expand, pivot, where, fields, drop, head, fileField].some(
    (value) => value !== undefined,
  );
}

/** Whether a function of the user's is given values of the rows. */
export function showsValues({ fields, where }: RowSettings): boolean {
  return hasFunction(fields) || [where].flat().some((condition) => typeof condition === 'function');
}

/** The rows of all inputs, with every setting applied. With `asDicts`, XML text is put in a dict. */
export async function makeRows(inputs: Inputs, settings: RowSettings, asDicts: boolean): Promise<RowSet> {
  const { fields, fileField, head } = settings;
  if (head !== undefined && !(Number.isInteger(head) && head >= 0))
    throw badOption('head', 'a whole number from 0', head);
  if (fileField !== undefined && (typeof fileField !== 'string' || fileField === '')) {
    throw badOption('fileField', 'the name of a column', fileField);
  }

  const shared = { paths: new PathChecker(), isOneOfSeveral: inputs.all.length > 1 };
  const checkers: { check(): void }[] = [];
  const parts: RowSet[] = [];
  for (const { name, reader, warn } of inputs.all) {
    inputs.current = name;
    const steps = new RowSteps(reader, settings, warn, shared);
    const rows = await steps.shape(
      await steps.select(await steps.find(), asDicts || fields !== undefined || fileField !== undefined),
    );
    parts.push(fileField === undefined ? rows : withFileField(rows, fileField, name));
    checkers.push(steps);
  }
  const stack = parts.length === 1 ? undefined : await stackRows(inputs, parts);
  const all = stack?.rows ?? parts[0]!;
  const wanted = head === undefined ? all : firstRows(all, head);

  async function* batches(again: boolean, copy?: RowCopy): AsyncGenerator<RecordBatch> {
    yield* wanted.batches(again, copy);
    for (const checker of checkers) checker.check();
    stack?.check();
    if (stack) inputs.current = undefined;
    shared.paths.end(inputs.warn);
  }
  return { ...wanted, batches };
}
