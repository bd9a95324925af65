import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { read, root } from './workspace.js';

/** The paths of the repository's Markdown files, from its root. */
export function markdownFiles(folder = '') {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.name.startsWith('.') || ['node_modules', 'dist'].includes(entry.name)) return [];
    return entry.isDirectory() ? markdownFiles(path) : path.endsWith('.md') ? [path] : [];
  });
}

export function codeBlocks(file) {
  const text = read(file);
  return [...text.matchAll(/^(`{3,})(\w*)\n(.*?)^\1$/gms)].map(({ 2: language, 3: code, index }) => ({
    language,
    code,
    line: text.slice(0, index).split('\n').length,
  }));
}

/** The commands of a `console` block, each with the output that follows it. */
export function commandsOf(code) {
  return code
    .split(/^\$ /m)
    .slice(1)
    .map((step) => {
      const [, command, output] = /^((?:.*\\\n)*.*)\n([^]*)$/.exec(step)!;
      return { command, output };
    });
}
