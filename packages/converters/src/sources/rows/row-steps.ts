import { isDict } from '@dictkit/dict-manip';
import { checkChoice, resolveNames } from '../../core/check-options.js';
import type { Warn } from '../../core/warnings.js';
import { checkTypeOptions, needsSample } from '../../grid/column-types.js';
import { LOOKAHEAD_ROWS } from '../../grid/lookahead.js';
import type { CsvColumnType } from '../../grid/options.js';
import type { SourceReader } from '../open/source-reader.js';
import type { RowSettings } from '../settings.js';
import { eachRow, sampleOf } from './each-row.js';
import { expander } from './expand.js';
import { FieldChecker } from './field-checker.js';
import { fieldPairs, prepareFields } from './fields.js';
import { mapRows } from './map-rows.js';
import type { PathChecker } from './path-checker.js';
import { parsePivots, pivotRow } from './pivot.js';
import { matchHeader, REMOVED, RowPath, type PathRules } from './row-path.js';
import { findRows } from './find-rows.js';
import { elementsAsDicts, type RowSet } from './row-set.js';
import type { FoundRows } from './rows-of-document.js';
import { autoTyper, pathTyper, typeSettings, type TypedPath, type Typer } from './types.js';
import { parseCondition } from './where.js';

type NamedType = [name: string, type: CsvColumnType];

/** What the steps of all inputs of one call share. */
export interface SharedSteps {
  paths: PathChecker;
  /** Whether another input may have a column that this one lacks. */
  isOneOfSeveral?: boolean;
}

/** Applies the settings to the rows of one input. */
export class RowSteps {
  readonly #reader: SourceReader;
  readonly #settings: RowSettings;
  readonly #warn: Warn;
  readonly #shared: SharedSteps;
  #rules: PathRules = {};
  /** The named types that have not been applied yet. */
  #types: NamedType[];
  #fieldChecker: FieldChecker | undefined;

  constructor(reader: SourceReader, settings: RowSettings, warn: Warn, shared: SharedSteps) {
    checkTypeOptions(settings);
    checkChoice('lists', settings.lists, ['product', 'zip', 'collect']);
    for (const name of ['keepEmpty', 'skipNull'] as const) checkChoice(name, settings[name], [true, false]);
    this.#reader = reader;
    this.#settings = settings;
    this.#warn = warn;
    this.#shared = shared;
    this.#types = isDict(settings.types) ? (Object.entries(settings.types) as NamedType[]) : [];
  }

  /** The rows at `records`, or those that are chosen. */
  async find(): Promise<FoundRows> {
    const reader = this.#reader;
    const header = (await reader.header())?.columns;
    this.#rules = { header, nested: this.#settings.nested, hasElements: reader.hasElements };
    if (header) this.#leaveTypesToTable(header);
    return findRows(reader, this.#settings);
  }

  /** The found rows after `pivot`, `expand`, `types` and `where`. With `asDicts`, XML text is put in a dict. */
  async select(found: RowSet, asDicts: boolean): Promise<RowSet> {
    const rows = this.#reader.hasElements && asDicts ? elementsAsDicts(found) : found;
    return this.#where(await this.#typeByPath(this.#expand(this.#pivot(rows))));
  }

  /** The selected rows after `fields` and `drop`. */
  async shape(rows: RowSet): Promise<RowSet> {
    const { fields } = this.#settings;
    if (fields === undefined) return this.#drop(rows, this.#rules);
    const prepared = prepareFields(fields, this.#rules);
    this.#fieldChecker = new FieldChecker(prepared, this.#reader.hasElements, this.#warn);
    const made = mapRows(rows, prepared, this.#settings, this.#fieldChecker);
    const rules = { header: made.order, hasElements: this.#reader.hasElements };
    const types = this.#types.map(([name, type]): TypedPath => [new RowPath('types', name, rules), type]);
    return this.#drop(await this.#typed(made, types), rules);
  }

  /** Warns of the fields that no row had. */
  check(): void {
    this.#fieldChecker?.end();
  }

  /** A table types its own columns as it reads them, and refuses a name that nothing else could fit. */
  #leaveTypesToTable(header: readonly string[]): void {
    if (this.#types.length === 0) return;
    const isForLater = ([name]: NamedType): boolean =>
      matchHeader(name, header) === undefined &&
      (this.#shared.isOneOfSeveral ||
        this.#isField(name) ||
        header.includes(RowPath.ifValid(name, this.#rules)?.steps[0] as string));
    this.#reader.columnTypes = Object.fromEntries(this.#types.filter((type) => !isForLater(type)));
    this.#types = this.#types.filter(isForLater);
  }

  #isField(name: string): boolean {
    const { fields } = this.#settings;
    const names = fields === undefined ? [] : fieldPairs(fields).map(([field]) => field);
    return matchHeader(name, names) !== undefined || names.some((field) => name.startsWith(`${field}.`));
  }

  #pivot(rows: RowSet): RowSet {
    if (this.#settings.pivot === undefined) return rows;
    const pivots = parsePivots(this.#settings.pivot, this.#rules);
    const watched = this.#shared.paths.watch(
      rows,
      'pivot',
      pivots.map(({ list }) => list),
    );
    return eachRow(watched, (row, line) => [
      pivots.reduce((turned, pivot) => pivotRow(turned, line, pivot, this.#warn), row),
    ]);
  }

  #expand(rows: RowSet): RowSet {
    const paths = this.#pathsOf('expand', this.#rules);
    if (paths.length === 0) return rows;
    const expand = expander(paths, { ...this.#settings, hasElements: this.#reader.hasElements });
    return eachRow(this.#shared.paths.watch(rows, 'expand', paths), expand);
  }

  async #typeByPath(rows: RowSet): Promise<RowSet> {
    if (this.#settings.types === 'auto' && this.#rules.header === undefined) {
      const sample = await sampleOf(rows, LOOKAHEAD_ROWS);
      return typeRows(
        rows,
        autoTyper(sample, this.#reader.hasElements, typeSettings(this.#settings, this.#warn)),
      );
    }
    const mayBeField = this.#types.some(([name]) => this.#isField(name));
    const sample = mayBeField && !rows.isFlat ? await sampleOf(rows, LOOKAHEAD_ROWS) : [];
    const types = this.#types.flatMap(([name, type]): TypedPath[] => {
      const path = this.#isField(name) ? this.#pathIn(sample, name) : new RowPath('types', name, this.#rules);
      return path ? [[path, type]] : [];
    });
    this.#types = this.#types.filter(([name]) => !types.some(([path]) => path.text === name));
    return this.#typed(rows, types);
  }

  /** The name of a field as a path, if it is one that some row has. */
  #pathIn(sample: readonly unknown[], name: string): RowPath | undefined {
    const path = RowPath.ifValid(name, this.#rules);
    return path && sample.some((row) => path.isIn(row)) ? path : undefined;
  }

  async #typed(rows: RowSet, types: readonly TypedPath[]): Promise<RowSet> {
    if (types.length === 0) return rows;
    const sample = types.some(([, type]) => needsSample(type, this.#settings))
      ? await sampleOf(rows, LOOKAHEAD_ROWS)
      : [];
    const watched = this.#shared.paths.watch(
      rows,
      'types',
      types.map(([path]) => path),
    );
    const typed = typeRows(watched, pathTyper(types, sample, typeSettings(this.#settings, this.#warn)));
    const makesDicts = types.some(([, type]) => type === 'json' || typeof type === 'function');
    return makesDicts ? { ...typed, isFlat: false } : typed;
  }

  #where(rows: RowSet): RowSet {
    const { where = [], decimal } = this.#settings;
    const conditions = [where]
      .flat()
      .map((condition) => parseCondition(condition, this.#rules, decimal, this.#warn));
    if (conditions.length === 0) return rows;
    const watched = this.#shared.paths.watch(
      rows,
      'where',
      conditions.flatMap(({ path }) => path ?? []),
    );
    return eachRow(watched, (row, line) => (conditions.every(({ holds }) => holds(row, line)) ? [row] : []));
  }

  #drop(rows: RowSet, rules: PathRules): RowSet {
    const paths = this.#pathsOf('drop', rules);
    if (paths.length === 0) return rows;
    const drop = (row: unknown, path: RowPath): unknown => path.change(row, () => REMOVED);
    const order = rows.order?.filter((name) => !paths.some((path) => path.covers(name, rules)));
    const watched = this.#shared.paths.watch(rows, 'drop', paths);
    return eachRow(
      watched,
      (row) => [paths.reduce(drop, row)].map((rest) => (rest === REMOVED ? {} : rest)),
      { order, isFlat: rows.isFlat },
    );
  }

  #pathsOf(name: 'expand' | 'drop', rules: PathRules): RowPath[] {
    return resolveNames(name, this.#settings[name]).map((path) => new RowPath(name, path, rules));
  }
}

function typeRows(rows: RowSet, type: Typer): RowSet {
  return eachRow(rows, (row, line) => [type(row, line)]);
}
