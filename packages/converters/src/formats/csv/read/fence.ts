const MAX_LINES_ABOVE = 10;

/** The backticks or tildes with which `line` opens or closes a Markdown code block, if it does. */
export function fenceOf(line: string): string | undefined {
  return /^(`{3,}|~{3,}) ?[\w/-]*$/.exec(line.trim())?.[1];
}

export interface OpeningFence {
  fence: string;
  /** The index of the line after it. */
  end: number;
  hasTextAbove: boolean;
}

/** Finds a code fence that opens near the start of `sample`. */
export function findFence(sample: string): OpeningFence | undefined {
  const lines = /[^\r\n]*(?:\r\n?|\n|$)/y;
  let above = '';
  for (let count = 0; count <= MAX_LINES_ABOVE; count++) {
    const [line] = lines.exec(sample)!;
    const fence = fenceOf(line);
    if (fence !== undefined) {
      const hasTextAbove = above.trim() !== '';
      // Below other text, it might be part of a quoted cell, or a cell of its own. Then it is not closed.
      const isQuoted = above.split('"').length % 2 === 0;
      const opens =
        !hasTextAbove || (!isQuoted && (line.trim() !== fence || sample.includes(fence, lines.lastIndex)));
      return opens ? { fence, end: lines.lastIndex, hasTextAbove } : undefined;
    }
    above += line;
  }
  return undefined;
}
