/** The targets that were missed so far. */
export const missed: string[] = [];

export function printRow(...cells: string[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

export function printHeader(title: string, ...columns: string[]): void {
  console.log(`\n## ${title}\n`);
  printRow(...columns);
  printRow(...columns.map(() => '---'));
}

/** A number to three digits or so. */
export function rounded(value: number): string {
  return value.toFixed(value >= 100 ? 0 : value >= 10 ? 1 : 2);
}

export const megabytes = (bytes: number): string => `${Math.round(bytes / 1e6)} MB`;

/** Gives `shown` back, and remembers it as a miss of `what` unless the `target` is `met`. */
export function judged(what: string, shown: string, met: boolean, target: number | string): string {
  if (!met) missed.push(`${what}: ${shown}, where the target is ${target}`);
  return shown;
}
