import { Serial, type CellContent } from './cells.js';

const LEAST_WIDTH = 9;
const MOST_WIDTH = 60;
/** Room beside the text, and for the button of a header's filter. */
const MARGIN = 2;
const BUTTON_WIDTH = 3;
const MOST_LINES = 20;
/** In points. */
const LINE_HEIGHT = 15;
const DATE_WIDTHS: Partial<Record<Serial['style'], number>> = { date: 10, seconds: 19, milliseconds: 23 };
const WIDE = /[\u1100-\u115f\u2e80-\ud7a3\uf900-\ufaff\uff01-\uff60]/g;
const BROAD = /[A-Zmw@%]/g;

/** About how many digits take the room of a text's longest line. */
function textWidth(text: string): number {
  const widths = text.split('\n', MOST_LINES).map((whole) => {
    const line = whole.slice(0, MOST_WIDTH);
    return line.length + (line.match(WIDE)?.length ?? 0) + (line.match(BROAD)?.length ?? 0) * 0.3;
  });
  return Math.max(...widths);
}

function widthOf(content: CellContent | undefined): number {
  if (content instanceof Serial) return DATE_WIDTHS[content.style] ?? 12;
  return typeof content === 'string' ? textWidth(content) : String(content ?? '').length;
}

/** The `cols` element that fits each column to its header and to its cells in `sample`. */
export function widthsXml(columns: readonly string[], sample: readonly (readonly CellContent[])[]): string {
  const widths = columns.map((name, at) => {
    const widest = sample.reduce(
      (most, cells) => Math.max(most, widthOf(cells[at])),
      textWidth(name) * 1.1 + BUTTON_WIDTH,
    );
    const width = Math.min(Math.max(Math.ceil(widest) + MARGIN, LEAST_WIDTH), MOST_WIDTH);
    return `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`;
  });
  return `<cols>${widths.join('')}</cols>`;
}

/** The attribute that makes a row as high as its text of several lines. Not every program works that out. */
export function heightXml(cells: readonly CellContent[]): string {
  let lines = 1;
  for (const cell of cells) {
    if (typeof cell === 'string' && cell.includes('\n'))
      lines = Math.max(lines, cell.split('\n', MOST_LINES).length);
  }
  return lines === 1 ? '' : ` ht="${lines * LINE_HEIGHT}"`;
}
