import { checkChoice } from '../core/check-options.js';
import type { Format, FormatInfo } from '../core/format.js';
import { DEFAULT_INPUT, FORMATS, type FormatName } from './index.js';
import { json } from './json/format.js';

/** How much of an input's start is looked at to tell its format. */
export const SAMPLE_LENGTH = 65_536;

/**
 * Describes each format that sources can be read from or converted to, with its settings.
 *
 * @example
 * listFormats().find(({ name }) => name === 'tsv')?.extensions; // ['tsv', 'tab']
 */
export function listFormats(): FormatInfo<FormatName>[] {
  return FORMATS.map(({ read, write, ...facts }) => ({
    ...facts,
    ...(read && { read: { settings: read.settings } }),
    write: { settings: write.settings },
  }));
}

/** The format that the setting `from` or `to` names, if it is set. */
export function formatInSetting(name: 'from' | 'to', value: unknown): Format<FormatName> | undefined {
  const formats = FORMATS.filter((format) => name === 'to' || format.read);
  checkChoice(
    name,
    value,
    formats.map((format) => format.name),
  );
  return formats.find((format) => format.name === value);
}

/** By the name's extension, in any letter case and before any `.gz`. */
export function formatByExtension<Found extends Format>(
  formats: readonly Found[],
  fileName: string,
): Found | undefined {
  const name = fileName.toLowerCase().replace(/\.gz$/, '');
  return formats.find(({ extensions }) => extensions.some((extension) => name.endsWith(`.${extension}`)));
}

/** By the start of a text. Tables come last, since almost any text has delimiters. */
export function formatByContent<Found extends Format>(
  formats: readonly Found[],
  text: string,
): Found | undefined {
  if (text.includes('\0')) return undefined;
  const among = (tables: boolean): Found | undefined =>
    formats.find(({ holds, read }) => (holds === 'table') === tables && read?.recognises?.(text));
  return among(false) ?? among(true);
}

/** The format in which to read a text that must be read somehow. */
export function likeliestFormat(text: string): Format<FormatName> {
  const format = formatByContent(FORMATS, text) ?? DEFAULT_INPUT;
  // A list of dicts with rubbish after it would pass for a header alone, and so give no rows and no error.
  return format.holds === 'table' && /^\s*\[\s*\{/.test(text) ? json : format;
}
