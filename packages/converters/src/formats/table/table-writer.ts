import { printable } from '@dictkit/terminal';
import { truncate } from '@dictkit/terminal/width';
import type { FormatWriter } from '../../core/format.js';
import { createAlignedWriter, MAX_WIDTH, type TableStyle } from './aligned-writer.js';

const STYLE: TableStyle = {
  cell: (text) => truncate(printable(text), MAX_WIDTH),
  line: (cells) => cells.join('  ').trimEnd(),
};

export const tableWriter: FormatWriter = {
  rows: (_settings, columns, warn) => createAlignedWriter(STYLE, columns!, warn),
};
