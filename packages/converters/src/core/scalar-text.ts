/** The text of a value in CSV and XML, or `undefined` if it has none. */
export function scalarText(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  if (value === null || value === undefined) return '';
  if (Object.is(value, -0)) return '-0';
  if (typeof value === 'number' || typeof value === 'boolean' || typeof value === 'bigint') return `${value}`;
  if (typeof value !== 'object' || !('toJSON' in value) || typeof value.toJSON !== 'function')
    return undefined;
  // An `ExactNumber` gives its digits so. A Date, a URL or a decimal number of some library is written as it is in JSON.
  const text: unknown = value.toJSON();
  return typeof text === 'string' ? text : undefined;
}
