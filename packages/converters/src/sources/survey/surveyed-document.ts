import type { PathStep } from '@dictkit/dict-manip';
import { ConvertError } from '../../core/convert-error.js';
import { WholeReadingNeeded } from '../../core/document-visitor.js';
import { say } from '../../core/message.js';
import { rowsAt } from '../../core/rows-at.js';
import type { SourceReader } from '../open/source-reader.js';
import { heldRows, type RowSet } from '../rows/row-set.js';
import type { PathNode } from './path-node.js';
import { Survey } from './survey.js';

/** A document whose paths are known, whether it is in memory or will be read again. */
export interface SurveyedDocument {
  root: PathNode;
  /** Whether `root` tells of every value that the rows will have. */
  isComplete: boolean;
  /** Present if the document is in memory. */
  held?: { value: unknown };
  /** The rows at a path, unless it is known to lead nowhere. With `withKeys`, each is a `KeyedRow`. */
  rowsAt(steps: readonly PathStep[], withKeys: boolean): Promise<RowSet | undefined>;
}

export function heldDocument(value: unknown): SurveyedDocument {
  let root: PathNode | undefined;
  return {
    get root() {
      return (root ??= new Survey().add(value).root);
    },
    isComplete: true,
    held: { value },
    async rowsAt(steps, withKeys) {
      const rows = rowsAt(value, steps, withKeys);
      return rows && heldRows(rows);
    },
  };
}

async function readWhole(reader: SourceReader, fault?: unknown): Promise<SurveyedDocument> {
  try {
    return heldDocument(await reader.document());
  } catch (error) {
    const isTooLarge = error instanceof ConvertError && error.code === 'LIMIT' && error.line === undefined;
    if (!isTooLarge || !(fault instanceof ConvertError)) throw error;
    throw new ConvertError(
      fault.code,
      say`${fault.parts} No lenient reading was tried. ${error.parts}`,
      fault,
    );
  }
}

/** Surveys a document as it streams by, where its format allows that. It stops early once `isEnough` holds. */
export async function surveyDocument(
  reader: SourceReader,
  isEnough: (root: PathNode) => boolean,
): Promise<SurveyedDocument> {
  if (!reader.canWalk) return readWhole(reader);
  const survey = new Survey();
  const { root } = survey;
  let isComplete;
  try {
    isComplete = await reader.walk(survey, () => isEnough(root));
  } catch (error) {
    if (error instanceof WholeReadingNeeded) return readWhole(reader, error.cause);
    throw error;
  }
  if (root.lists > 0) return readWhole(reader);
  return {
    root,
    isComplete,
    async rowsAt(steps, withKeys) {
      if (!reader.streamsAt(steps, withKeys)) return (await readWhole(reader)).rowsAt(steps, withKeys);
      return { batches: (again) => reader.batchesAt(again, { records: steps, withKeys }) };
    },
  };
}
