import { EACH_ITEM } from '@dictkit/dict-manip';
import type { SourceReader } from '../open/source-reader.js';
import type { RowSettings } from '../settings.js';
import { fieldPairs } from './fields.js';
import { RowPath } from './row-path.js';

/** The name of the column that a path leads to, in lower case. */
function columnOf(path: string): string {
  const keys = RowPath.ifValid(path, {})?.steps.filter((step) => step !== EACH_ITEM);
  return (keys?.every((key) => typeof key === 'string') ? keys.join('.') : path).toLowerCase();
}

/** The columns of the output whose text is dates: by `types`, or because the input stores them as dates. */
export async function dateColumns(
  readers: readonly SourceReader[],
  { types, fields }: RowSettings,
): Promise<string[]> {
  const typed = typeof types === 'object' ? Object.entries(types) : [];
  const isSame = (one: string, other: unknown): boolean => columnOf(one) === columnOf(String(other));
  const paths = typed.filter(([, type]) => type === 'date').map(([path]) => path);
  for (const reader of readers) {
    const stored = (await reader.header())?.dateColumns ?? [];
    paths.push(...stored.filter((name) => !typed.some(([path]) => isSame(path, name))));
  }
  if (fields === undefined) return [...paths, ...paths.map(columnOf)];
  return fieldPairs(fields).flatMap(([name, field]) => {
    const from: unknown = typeof field === 'string' ? field : Reflect.get(field, 'from');
    return [name, from].flat().some((own) => paths.some((path) => isSame(path, own))) ? name : [];
  });
}
