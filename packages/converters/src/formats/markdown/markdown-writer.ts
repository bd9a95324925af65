import { printable } from '@dictkit/terminal';
import type { FormatWriter } from '../../core/format.js';
import { createAlignedWriter, type TableStyle } from '../table/aligned-writer.js';

/** What would end the cell, or make emphasis, code or a link. An underscore inside a word does none of those. */
const MARKUP = /[\\|*`~[\]]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|:(?=\/\/)|(?<=www)\./giu;
/** Not every renderer takes a backslash before these. */
const HTML = /[<>]|&(?=#?\w+;)/g;
const ENTITIES: Readonly<Record<string, string>> = { '<': '&lt;', '>': '&gt;', '&': '&amp;' };

function escapeCell(text: string): string {
  // Two dollar signs make a formula on GitHub.
  const hasFormula = text.indexOf('$') !== text.lastIndexOf('$');
  const escaped = text
    .replace(MARKUP, '\\$&')
    .replace(HTML, (char) => ENTITIES[char]!)
    .replace(/\r\n?|\n/g, '<br>');
  // A renderer drops the spaces at either end of a cell.
  return printable(hasFormula ? escaped.replaceAll('$', '\\$') : escaped).replace(
    /^\s|\s$/g,
    (space) => `&#${space.charCodeAt(0)};`,
  );
}

const STYLE: TableStyle = { cell: escapeCell, line: (cells) => `| ${cells.join(' | ')} |` };

export const markdownWriter: FormatWriter = {
  rows: (_settings, columns, warn) => createAlignedWriter(STYLE, columns!, warn),
};
