import { join } from 'node:path';
import ts from 'typescript';
import { checks } from './workspace.js';

const options = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  moduleDetection: ts.ModuleDetectionKind.Force,
  lib: ['lib.es2023.d.ts', 'lib.esnext.disposable.d.ts'],
  typeRoots: [join(checks, 'node_modules/@types')],
  types: ['node'],
};
const parsed = new Map();

/** Compiles examples against the built packages, and lists the errors with their line in the Markdown file. */
export function typeErrors(blocks) {
  const byName = new Map<string, any>(blocks.map((block, i) => [join(checks, `example-${i}.mts`), block]));
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (name, version) => {
    if (byName.has(name)) return ts.createSourceFile(name, byName.get(name).code, version);
    if (!parsed.has(name)) parsed.set(name, getSourceFile(name, version));
    return parsed.get(name);
  };
  return ts.getPreEmitDiagnostics(ts.createProgram([...byName.keys()], options, host)).map((error) => {
    const block = byName.get(error.file?.fileName ?? '');
    const line = block && block.line + 1 + error.file!.getLineAndCharacterOfPosition(error.start!).line;
    return `line ${line}: ${ts.flattenDiagnosticMessageText(error.messageText, '\n')}`;
  });
}
