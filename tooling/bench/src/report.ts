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

/** Gives `shown` back, marked and remembered as a miss of `what` unless the target is `met`. */
export function judged(what: string, shown: string, met: boolean): string {
  if (met) return shown;
  missed.push(`${what}: ${shown}`);
  return `**${shown} (missed)**`;
}
