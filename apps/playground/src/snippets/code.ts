import { isBinary, outputName } from '../state/controls.js';
import type { PageSettings } from '../state/settings.js';

const ESCAPES: Readonly<Record<string, string>> = {
  '\\': '\\\\',
  "'": "\\'",
  '\t': '\\t',
  '\r': '\\r',
  '\n': '\\n',
};
const TO_ESCAPE = /[\\'\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

function escaped(character: string): string {
  return ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** A key of `types` or `pivot` is the user's text. In quotes alone, `__proto__` would set the prototype. */
function keyLiteral(key: string): string {
  if (key === '__proto__') return `[${literal(key)}]`;
  return /^[a-z]\w*$/i.test(key) ? key : literal(key);
}

function literal(value: unknown): string {
  if (typeof value === 'string') return `'${value.replace(TO_ESCAPE, escaped)}'`;
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  const entries = Object.entries(value).map(([key, item]) => `${keyLiteral(key)}: ${literal(item)}`);
  return `{ ${entries.join(', ')} }`;
}

function linesOf([setting, value]: [string, unknown]): string[] {
  if (setting !== 'fields') return [`  ${setting}: ${literal(value)},`];
  return ['  fields: [', ...(value as unknown[]).map((field) => `    ${literal(field)},`), '  ],'];
}

/** Writes a TypeScript module for Node that converts a file with these settings and prints the output, or saves it if it is binary. */
export function codeFor(fileName: string, settings: PageSettings, isGzipped: boolean): string {
  const isSaved = isBinary(settings.to);
  return [
    "import { createReadStream } from 'node:fs';",
    ...(isSaved ? ["import { writeFile } from 'node:fs/promises';"] : []),
    ...(isGzipped ? ["import { createGunzip } from 'node:zlib';"] : []),
    "import { convertSource } from 'dictkit/converters';",
    '',
    `const name = ${literal(fileName)};`,
    `const source = { name, open: () => createReadStream(name)${isGzipped ? '.pipe(createGunzip())' : ''} };`,
    'const output = convertSource(source, {',
    ...Object.entries(settings).flatMap(linesOf),
    '});',
    isSaved
      ? `await writeFile(${literal(outputName(fileName, settings.to))}, output);`
      : 'for await (const piece of output) process.stdout.write(piece);',
  ].join('\n');
}
