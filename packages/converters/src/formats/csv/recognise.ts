const MAX_LINES = 50;

/**
 * Tells whether the start of a text is a table: most of its lines have the same number of one delimiter
 * outside quotes. The rest may be titles, or the line at which the sample was cut.
 */
export function sniffTable(text: string): 'csv' | 'tsv' | undefined {
  if (/^"?sep=./i.test(text)) return /^"?sep=\t/i.test(text) ? 'tsv' : 'csv';
  const lines = text
    .replace(/(?<=^|[,;|\t\n\r]) ?(?:"[^"]*")+/g, 'cell')
    .split(/[\n\r]+/, MAX_LINES)
    .filter((line) => line.trim() !== '' && !/^(?:# |```)/.test(line));
  const byTabs = agreeingLines(lines, '\t');
  const byOthers = Math.max(...[',', ';', '|'].map((delimiter) => agreeingLines(lines, delimiter)));
  if (lines.length === 0 || Math.max(byTabs, byOthers) * 2 < lines.length) return undefined;
  return byTabs >= byOthers ? 'tsv' : 'csv';
}

/** The size of the largest group of lines that the delimiter splits into equally many cells. */
function agreeingLines(lines: string[], delimiter: string): number {
  const linesByWidth = new Map<number, number>();
  for (const line of lines) {
    const width = line.split(delimiter).length;
    if (width > 1) linesByWidth.set(width, (linesByWidth.get(width) ?? 0) + 1);
  }
  return Math.max(0, ...linesByWidth.values());
}
