import type { Emit } from '../core/records.js';
import { CopiedRows } from '../core/row-copy.js';
import { PIECE_LENGTH } from '../core/text-pieces.js';
import { runPattern } from './row-runs.js';

/** How a reader spells the rows that can be copied. */
export interface PlainRows {
  /** A pattern for one such row and its line break. */
  pattern: string;
  /** The number of its cells, and those among them that are written, in that order. */
  width: number;
  columns: readonly number[];
  /** Notes where each cell of the matching row at `at` starts and ends, and gives the start of the next row. */
  findCells(bytes: DataView, at: number, edges: Int32Array): number;
}

/** This bounds the buffers. */
const MAX_TEXT_LENGTH = 262_144;
/** Bytes are moved this many at a time, so a buffer needs as many to spare. */
const STEP = 16;

/** Half of a surrogate pair would not survive the way through bytes. This goes inside a character class. */
export const SURROGATES = String.raw`\ud800-\udfff`;

/** The place of the next `byte`, which must be there. It looks at four bytes at a time. */
export function findByte(bytes: DataView, from: number, byte: number): number {
  const fourTimes = Math.imul(byte, 0x01010101);
  for (let at = from; ; at += 4) {
    const word = bytes.getInt32(at, true) ^ fourTimes;
    const zeros = (word - 0x01010101) & ~word & 0x80808080;
    if (zeros !== 0) return at + ((31 - Math.clz32(zeros & -zeros)) >> 3);
  }
}

/** Gives the place after the bytes, beyond which it may write too. Read so, no UTF-8 is a NaN, whose bits could change. */
function move(from: DataView, start: number, end: number, to: DataView, at: number): number {
  let done = 0;
  do {
    to.setFloat64(at + done, from.getFloat64(start + done, true), true);
    to.setFloat64(at + done + 8, from.getFloat64(start + done + 8, true), true);
    done += STEP;
  } while (start + done < end);
  return at + end - start;
}

const viewOf = (length: number): DataView<ArrayBuffer> => new DataView(new ArrayBuffer(length + STEP));

/** Finds runs of plain rows by their pattern, and moves the bytes of their cells between the joints of a writer. */
export class RowCopier {
  readonly #rows: PlainRows;
  readonly #emit: Emit;
  readonly #maxChars: number;
  readonly #run: RegExp;
  readonly #encoder = new TextEncoder();
  readonly #joints: DataView;
  /** Where each joint starts, and the last one ends. */
  readonly #jointEdges = [0];
  readonly #edges: Int32Array;
  readonly #input: DataView<ArrayBuffer>;
  readonly #output: DataView<ArrayBuffer>;
  /** Where the rows that were last copied end. */
  end = 0;

  constructor(rows: PlainRows, joints: readonly string[], maxRecordChars: number, emit: Emit) {
    this.#rows = rows;
    this.#emit = emit;
    this.#maxChars = Math.min(maxRecordChars, MAX_TEXT_LENGTH);
    this.#run = runPattern(rows.pattern, rows.width);
    let length = 0;
    for (const joint of joints) this.#jointEdges.push((length += this.#encoder.encode(joint).length));
    this.#joints = new DataView(this.#encoder.encode(joints.join('') + ' '.repeat(STEP)).buffer);
    this.#edges = new Int32Array(2 * rows.width);
    this.#input = viewOf(3 * this.#maxChars);
    this.#output = viewOf(3 * this.#maxChars + length + PIECE_LENGTH);
  }

  /** Emits the plain rows that start at `start`, on `line`, or the first of them. It gives their number. */
  copy(text: string, start: number, line: number): number {
    const run = this.#run;
    run.lastIndex = start;
    if (text.length - start > this.#maxChars || !run.test(text)) return 0;
    this.end = run.lastIndex;
    const { written } = this.#encoder.encodeInto(
      text.slice(start, this.end),
      new Uint8Array(this.#input.buffer),
    );
    let emitted = 0;
    let count = 0;
    for (let at = 0, length = 0; at < written;) {
      at = this.#rows.findCells(this.#input, at, this.#edges);
      length = this.#writeRow(length);
      count++;
      if (length < PIECE_LENGTH && at < written) continue;
      const lines = new Uint8Array(this.#output.buffer.slice(0, length));
      this.#emit(new CopiedRows(lines, count - emitted), line + emitted);
      emitted = count;
      length = 0;
    }
    return count;
  }

  #writeRow(start: number): number {
    const { columns } = this.#rows;
    const edges = this.#edges;
    const jointEdges = this.#jointEdges;
    const output = this.#output;
    for (let place = 0, at = start; ; place++) {
      at = move(this.#joints, jointEdges[place]!, jointEdges[place + 1]!, output, at);
      if (place === columns.length) return at;
      const edge = 2 * columns[place]!;
      at = move(this.#input, edges[edge]!, edges[edge + 1]!, output, at);
    }
  }
}
