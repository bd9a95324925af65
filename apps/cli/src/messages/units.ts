const UNITS = ['B', 'kB', 'MB', 'GB', 'TB'];

/** `1234567` is `1.2 MB`. */
export function formatBytes(bytes: number): string {
  const power = Math.min(Math.floor(Math.log10(Math.max(bytes, 1)) / 3), UNITS.length - 1);
  return `${(bytes / 1000 ** power).toFixed(power === 0 ? 0 : 1)} ${UNITS[power]}`;
}

export function formatCount(count: number): string {
  return count.toLocaleString('en-US');
}
