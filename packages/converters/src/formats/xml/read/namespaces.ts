import type { Attributes } from './attributes.js';

/** A name without its namespace prefix. A name that is not `prefix:local` stays as it is. */
export function localName(name: string): string {
  const colon = name.indexOf(':');
  const isQualified = colon > 0 && colon < name.length - 1 && !name.includes(':', colon + 1);
  return isQualified ? name.slice(colon + 1) : name;
}

/** Drops namespace declarations and prefixes. Attributes that would then share a name keep their prefixes. */
export function stripAttributes(attributes: Attributes): Attributes | undefined {
  const kept: string[] = [];
  const uses = new Map<string, number>();
  for (let i = 0; i < attributes.length; i += 2) {
    const name = attributes[i]!;
    if (name === 'xmlns' || name.startsWith('xmlns:')) continue;
    kept.push(name, attributes[i + 1]!);
    const local = localName(name);
    uses.set(local, (uses.get(local) ?? 0) + 1);
  }
  for (let i = 0; i < kept.length; i += 2) {
    const local = localName(kept[i]!);
    if (uses.get(local) === 1) kept[i] = local;
  }
  return kept.length > 0 ? kept : undefined;
}
