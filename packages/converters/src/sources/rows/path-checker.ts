import { formatPath, isDict } from '@dictkit/dict-manip';
import { joinMessages, say, setting } from '../../core/message.js';
import { nearestPath } from '../../core/nearest.js';
import { quote } from '../../core/quote.js';
import type { RecordBatch } from '../../core/records.js';
import type { Warn } from '../../core/warnings.js';
import type { RowPath } from './row-path.js';
import type { RowSet } from './row-set.js';

/** Bounds on the search for the path that was meant. */
const SAMPLED_ROWS = 1000;
const SAMPLED_PATHS = 1000;
const SAMPLED_DEPTH = 16;

/** What the rows of all inputs have shown of the paths of one setting. */
class Findings {
  readonly wanted = new Set<string>();
  readonly found = new Set<string>();
  readonly others = new Set<string>();
  count = 0;

  add(row: unknown, missing: readonly RowPath[]): void {
    for (const path of missing) if (path.isIn(row)) this.found.add(path.text);
    if (this.count++ < SAMPLED_ROWS) this.#sample(row, []);
  }

  #sample(value: unknown, keys: readonly string[]): void {
    for (const dict of [value].flat().filter(isDict)) {
      for (const key of Object.keys(dict)) {
        if (this.others.size >= SAMPLED_PATHS) return;
        this.others.add(formatPath([...keys, key]));
        if (keys.length < SAMPLED_DEPTH) this.#sample(dict[key], [...keys, key]);
      }
    }
  }
}

/** Warns of the paths in settings that no row of any input has, and names the nearest that one has. */
export class PathChecker {
  readonly #bySetting = new Map<string, Findings>();

  /** The same rows, which are searched for `paths` as they pass. */
  watch(rows: RowSet, name: string, paths: readonly RowPath[]): RowSet {
    const look = (records: readonly unknown[]): void => this.look(records, name, paths);
    async function* batches(again: boolean): AsyncGenerator<RecordBatch> {
      for await (const batch of rows.batches(again)) {
        look(batch.records);
        yield batch;
      }
    }
    return { order: rows.order, isFlat: rows.isFlat, batches };
  }

  look(rows: readonly unknown[], name: string, paths: readonly RowPath[]): void {
    const findings = this.#bySetting.get(name) ?? new Findings();
    this.#bySetting.set(name, findings);
    for (const { text } of paths) findings.wanted.add(text);
    for (const row of rows) {
      const missing = paths.filter(({ text }) => !findings.found.has(text));
      if (missing.length === 0) return;
      findings.add(row, missing);
    }
  }

  end(warn: Warn): void {
    const sentences = [...this.#bySetting].flatMap(([name, { wanted, found, others, count }]) =>
      [...wanted]
        .filter((path) => count > 0 && !found.has(path))
        .map((path) => {
          const nearest = nearestPath(path, [...others]);
          const suggestion = nearest === undefined ? '' : ` Did you mean ${quote(nearest)}?`;
          return say`No row has ${quote(path)}, which ${setting(name)} names.${suggestion}`;
        }),
    );
    if (sentences.length > 0) warn('PATH_UNMATCHED', joinMessages(sentences, ' '));
  }
}
