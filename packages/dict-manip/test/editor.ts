import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const file = fileURLToPath(new URL('../src/edited.ts', import.meta.url)).replaceAll('\\', '/');
const options: ts.CompilerOptions = {
  strict: true,
  declaration: true,
  lib: ['lib.es2023.d.ts'],
  types: [],
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
};

let text = '';
let version = 0;
const read = (name: string): string | undefined => (name === file ? text : ts.sys.readFile(name));

const service = ts.createLanguageService({
  getCompilationSettings: () => options,
  getScriptFileNames: () => [file],
  getScriptVersion: (name) => String(name === file ? version : 0),
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(read(name) ?? ''),
  getCurrentDirectory: ts.sys.getCurrentDirectory,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  fileExists: (name) => name === file || ts.sys.fileExists(name),
  readFile: read,
});

function edit(code: string): void {
  text = `import { deletePath, dig, digAll, digGet, dug, getSubset, hasPath, pickPaths, removeIn, reshaper, reshaperOf, setIn, unionAll, unionCopy, updateIn } from './index.js';\n${code}`;
  version++;
}

/** What an editor offers where the code has `‸`. */
export function completionsIn(code: string): string[] {
  edit(code.replace('‸', ''));
  const position = text.length - code.length + 1 + code.indexOf('‸');
  return service.getCompletionsAtPosition(file, position, {})?.entries.map(({ name }) => name) ?? [];
}

/** The compiler's errors, and its work counted in type instantiations, which no machine load changes. */
export function check(code: string): { errors: string[]; instantiations: number } {
  edit(code);
  const errors = service.getSemanticDiagnostics(file);
  return {
    errors: errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
    instantiations: service.getProgram()!.getInstantiationCount(),
  };
}

/** The `.d.ts` file that the compiler writes for the code. */
export function declarationsOf(code: string): string | undefined {
  edit(code);
  return service.getEmitOutput(file, true).outputFiles[0]?.text;
}
