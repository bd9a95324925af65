import widthOf from 'string-width';

export { widthOf };

/** Shortens a text to `width` terminal columns. */
export function truncate(text: string, width: number): string {
  const chars = [...text.slice(0, width * 4)];
  if (text.length <= width * 4 && widthOf(text) <= width) return text;
  while (chars.length > 0 && widthOf(chars.join('')) >= width)
    chars.length = Math.min(chars.length - 1, width);
  return `${chars.join('')}…`;
}
