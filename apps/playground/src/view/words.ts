const SIZE_UNITS = ['kB', 'MB', 'GB'];

export function numeral(number: number): string {
  return number.toLocaleString('en-US');
}

/** `counted(1200, 'row')` is `'1,200 rows'`. */
export function counted(count: number, noun: string): string {
  return `${numeral(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** `sizeText(20_400_000)` is `'20.4 MB'`. */
export function sizeText(bytes: number): string {
  const power = Math.min(Math.floor(Math.log10(bytes) / 3), SIZE_UNITS.length);
  return power < 1
    ? counted(bytes, 'byte')
    : `${(bytes / 1000 ** power).toFixed(1)} ${SIZE_UNITS[power - 1]}`;
}
