import { ConvertError } from '../../../core/convert-error.js';
import type { Limits } from '../../../core/limits.js';
import { say, setting } from '../../../core/message.js';
import type { SheetInfo } from '../../../core/options.js';
import { quote } from '../../../core/quote.js';
import { unescapeText } from '../escapes.js';
import type { Reading } from './byte-reading.js';
import { damaged, unsupported } from './faults.js';
import { stylesHandler, type NumberFormat } from './number-formats.js';
import { attributeOf, isTrue, readXml, type PartHandler } from './read-xml.js';
import { SharedStrings, sharedStringsHandler } from './strings.js';
import { listParts, partKey, type Part } from './zip.js';

export interface Sheet extends SheetInfo {
  path: string;
}

/** What the cells of every sheet refer to. */
export interface Lookups {
  strings: SharedStrings;
  /** By style. Absent if the workbook names a part of styles that it lacks. */
  formats: readonly NumberFormat[] | undefined;
  is1904: boolean;
}

interface Relation {
  id: string | undefined;
  /** The last word of its type, which is the same in Strict OOXML. */
  type: string;
  path: string;
}

/** The path that `target` means in the part at `base`. */
function resolve(target: string, base: string): string {
  const steps = /^[/\\]/.test(target) ? [] : base.split('/').slice(0, -1);
  for (const step of target.split(/[/\\]/)) {
    if (step === '..') steps.pop();
    else if (step !== '.' && step !== '') steps.push(step);
  }
  return steps.join('/');
}

/** Refuses a part that would be held in memory, if it is too large for that. */
export function checkSize({ name, size }: Part, { maxInputBytes }: Limits, remedy = 'Raise'): void {
  if (size <= maxInputBytes) return;
  const message = say`The workbook's part ${quote(name)} unpacks to more than ${maxInputBytes.toLocaleString('en-US')} bytes. ${remedy} ${setting('limits.maxInputBytes')} to allow it.`;
  throw new ConvertError('LIMIT', message);
}

/** The parts of a workbook, and how they belong together. */
export class Workbook {
  /** Those that have cells, which a chart's sheet has not. */
  readonly sheets: Sheet[] = [];
  readonly #parts: ReadonlyMap<string, Part>;
  readonly #limits: Limits;
  #relations: Relation[] = [];
  #is1904 = false;

  private constructor(parts: ReadonlyMap<string, Part>, limits: Limits) {
    this.#parts = parts;
    this.#limits = limits;
  }

  /** Reads the list of sheets of a file of `size` bytes. */
  static *open(size: number, limits: Limits): Reading<Workbook> {
    const workbook = new Workbook(yield* listParts(size), limits);
    yield* workbook.#readSheetList(yield* workbook.#findMainPart());
    return workbook;
  }

  part(path: string): Part {
    const part = this.#find(path);
    if (part === undefined) throw damaged(`its part ${quote(path)} is missing`);
    return part;
  }

  *lookups(): Reading<Lookups> {
    const strings = new SharedStrings();
    const formats: NumberFormat[] = [];
    const related = (wanted: string): string | undefined =>
      this.#relations.find(({ type }) => type === wanted)?.path;
    // A part that is missing is a fault only if a cell needs it.
    const stringsPart = this.#find(related('sharedstrings') ?? 'xl/sharedStrings.xml');
    const stylesPath = related('styles');
    const stylesPart = this.#find(stylesPath ?? 'xl/styles.xml');
    if (stylesPart?.size) yield* this.#read(stylesPart, stylesHandler(formats));
    if (stringsPart?.size) yield* this.#read(stringsPart, sharedStringsHandler(strings));
    return {
      strings,
      formats: stylesPath !== undefined && !stylesPart ? undefined : formats,
      is1904: this.#is1904,
    };
  }

  #find(path: string): Part | undefined {
    return this.#parts.get(partKey(path)) ?? this.#parts.get(partKey(path.replaceAll('%20', ' ')));
  }

  *#read(part: Part, handler: PartHandler): Reading<void> {
    checkSize(part, this.#limits);
    yield* readXml(part, handler, this.#limits);
  }

  *#relationsOf(path: string): Reading<Relation[]> {
    const relations: Relation[] = [];
    const part = this.#find(path.replace(/[^/]*$/, '_rels/$&.rels'));
    const open: PartHandler['open'] = (name, attributes) => {
      if (name !== 'Relationship') return;
      const [id, type = '', target = ''] = ['Id', 'Type', 'Target'].map((key) =>
        attributeOf(attributes, key),
      );
      relations.push({
        id,
        type: type.slice(type.lastIndexOf('/') + 1).toLowerCase(),
        path: resolve(target, path),
      });
    };
    if (part) yield* this.#read(part, { open });
    return relations;
  }

  *#findMainPart(): Reading<string> {
    const named = (yield* this.#relationsOf('')).find(({ type }) => type === 'officedocument')?.path;
    const path = named ?? 'xl/workbook.xml';
    if (path.endsWith('.bin')) throw unsupported('a binary Excel workbook (.xlsb)');
    if (named !== undefined || this.#find(path)) return path;
    if (this.#find('content.xml')) throw unsupported('an OpenDocument file (.ods)');
    throw unsupported('a zip archive without a workbook', 'Unpack it first.');
  }

  *#readSheetList(path: string): Reading<void> {
    this.#relations = yield* this.#relationsOf(path);
    const byId = new Map(this.#relations.map((relation) => [relation.id, relation]));
    yield* this.#read(this.part(path), {
      open: (name, attributes, parent) => {
        if (parent === undefined && name !== 'workbook') {
          throw unsupported('an Office document that is no workbook', 'Copy its table to a workbook first.');
        }
        // Excel has a second `workbookPr`, without the date system, among its extensions.
        if (name === 'workbookPr' && parent === 'workbook')
          this.#is1904 = isTrue(attributeOf(attributes, 'date1904'));
        if (name !== 'sheet' || parent !== 'sheets') return;
        const title = unescapeText(attributeOf(attributes, 'name') ?? '');
        const id = attributeOf(attributes, 'id');
        // Old macro modules are listed as sheets that have no part.
        if (!id) return;
        const relation = byId.get(id);
        if (relation === undefined) throw damaged(`the sheet ${quote(title)} has no part`);
        const hidden = /hidden/i.test(attributeOf(attributes, 'state') ?? '');
        if (relation.type === 'worksheet') this.sheets.push({ name: title, hidden, path: relation.path });
      },
    });
  }
}
