// An ESLint rule against import cycles. Those of the published plugins pass over imports of types.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';

const resolve = (file, specifier) => join(dirname(file), specifier.replace(/\.js$/, '.ts'));
const isRelative = (specifier) => /^\.\.?\/.*\.js$/.test(specifier);

const known = new Map();

function importsOf(file) {
  const text = existsSync(file) ? readFileSync(file, 'utf8') : '';
  if (known.get(file)?.text !== text) {
    const specifiers = ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName);
    known.set(file, { text, files: specifiers.filter(isRelative).map((name) => resolve(file, name)) });
  }
  return known.get(file).files;
}

/** The files through which `from` imports `to`, if it does. */
function wayTo(to, from, seen) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const next of importsOf(from)) {
    const way = wayTo(to, next, seen);
    if (way) return [from, ...way];
  }
  return undefined;
}

export const noCycle = {
  create(context) {
    const { filename } = context;
    const seen = new Set();
    const check = ({ source }) => {
      if (typeof source?.value !== 'string' || !isRelative(source.value)) return;
      const way = wayTo(filename, resolve(filename, source.value), seen);
      if (way === undefined) return;
      const names = way.map((file) => relative(dirname(filename), file));
      context.report({ node: source, message: `This import is a cycle: ${names.join(' → ')}.` });
    };
    return { 'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': check };
  },
};
