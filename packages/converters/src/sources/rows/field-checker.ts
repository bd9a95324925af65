import { digAll, EACH_ITEM, formatPath, type PathStep } from '@dictkit/dict-manip';
import { say, setting } from '../../core/message.js';
import { quote } from '../../core/quote.js';
import type { Warn } from '../../core/warnings.js';
import { createFieldSurvey, summarizeFields } from '../survey/summarize-fields.js';
import type { PreparedField } from './fields.js';
import { nearestPath } from '../../core/nearest.js';
import { isIndex } from '../../core/rows-at.js';

const SAMPLED_ROWS = 1000;

const matches = (row: unknown, path: readonly PathStep[]): boolean => digAll(row, path).length > 0;

/** Each form of `path` that has one more `[*]` before a key. */
function throughLists(path: readonly PathStep[]): PathStep[][] {
  return path.flatMap((step, at) => {
    const followsKey = typeof step === 'string' && !isIndex(step) && typeof path[at - 1] === 'string';
    return followsKey ? [[...path.slice(0, at), EACH_ITEM, ...path.slice(at)]] : [];
  });
}

/** Watches the rows for fields whose paths do not find what their author meant. */
export class FieldChecker {
  readonly #warn: Warn;
  readonly #sample = createFieldSurvey();
  #unmatched: readonly PreparedField[];
  /** Where XML has one element in some rows and several in others, a path without `[*]` finds only the former. */
  #listSuspects: (PreparedField & { wider: PathStep[][] })[];
  /** Where an XML element has attributes in some rows only, a path to its `text` finds only those. */
  #textSuspects: { name: string; element: PathStep[] }[];

  constructor(fields: readonly PreparedField[], hasElements: boolean, warn: Warn) {
    this.#warn = warn;
    this.#unmatched = fields.filter(({ paths }) => paths.length > 0);
    this.#listSuspects = fields
      .map((field) => ({ ...field, wider: field.paths.flatMap(throughLists) }))
      .filter(({ wider }) => wider.length > 0);
    this.#textSuspects = fields.flatMap(({ name, paths: [path, ...fallbacks] }) => {
      const isSuspect =
        hasElements && fallbacks.length === 0 && path && path.length > 1 && path.at(-1) === 'text';
      return isSuspect ? [{ name, element: path.slice(0, -1) }] : [];
    });
  }

  /** Takes a row of the input, and the first of the rows that were made of it. */
  add(row: unknown, made: object, line: number | undefined): void {
    if (this.#unmatched.length > 0) {
      this.#unmatched = this.#unmatched.filter(({ paths }) => !paths.some((path) => matches(row, path)));
      if (this.#sample.count < SAMPLED_ROWS) this.#sample.add(row);
    }
    this.#checkLists(row, made, line);
    this.#checkTexts(row, line);
  }

  /** Takes note of rows that have every field. */
  addFullRows(): void {
    this.#unmatched = [];
  }

  #checkTexts(row: unknown, line: number | undefined): void {
    for (const { name, element } of this.#textSuspects) {
      if (!digAll(row, element).some((value) => typeof value === 'string' && value !== '')) continue;
      const message = say`The field ${quote(name)} leaves out the text of ${quote(formatPath(element))} where that has no attributes. Try ${setting('xml', 'full')}, in which every element has a "text".`;
      this.#warn('FIELD_MEETS_TEXT', message, line);
      this.#textSuspects = [];
      return;
    }
  }

  #checkLists(row: unknown, made: object, line: number | undefined): void {
    for (const { name, spec, paths, wider } of this.#listSuspects) {
      const wasFound = Object.hasOwn(made, name) && !Object.hasOwn(spec, 'default');
      if (wasFound || paths.some((path) => matches(row, path))) continue;
      const better = wider.find((path) => matches(row, path));
      if (better === undefined) continue;
      const message = `The path of the field ${quote(name)} runs into a list, whose values are left out. To take them, use ${quote(formatPath(better))}.`;
      this.#warn('FIELD_MEETS_LIST', message, line);
      this.#listSuspects = [];
      return;
    }
  }

  /** Warns of the fields that no row had. */
  end(): void {
    if (this.#unmatched.length === 0 || this.#sample.count === 0) return;
    const known = summarizeFields(this.#sample).map(({ path }) => path);
    const sentences = this.#unmatched.map(({ name, paths }) => {
      const path = formatPath(paths[0]!);
      const nearest = nearestPath(path, known);
      const suggestion = nearest === undefined ? '' : ` Did you mean ${quote(nearest)}?`;
      return `No row has ${quote(path)} for the field ${quote(name)}.${suggestion}`;
    });
    this.#warn('FIELD_UNMATCHED', sentences.join(' '));
  }
}
