import { flagName, flagsFor } from '@dictkit/flags';
import type { MessagePart, NamedSetting } from 'dictkit/converters';

const IRREGULAR: Record<string, string> = { limits: '--limit', fields: '--field or --fields' };

function flagOf({ name, value }: NamedSetting): string {
  if (value !== undefined || name.startsWith('limits.')) return flagsFor(name, value ?? 'N').join(' ');
  return Object.hasOwn(IRREGULAR, name) ? IRREGULAR[name]! : flagName(name);
}

/** A message of the library, with a flag for each setting that it names. */
export function withFlagNames(parts: readonly MessagePart[]): string {
  return parts.map((part) => (typeof part === 'string' ? part : flagOf(part))).join('');
}
