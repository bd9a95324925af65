import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { run } from './run.js';

const CLAIM = /\/\/ (=>|throws )/g;
const helpers = new URL('claims.js', import.meta.url).href;

/** The `// => value` or `// throws X` that follows a statement, with the lines that continue it. */
function claimAfter(code, end) {
  const [, kind, first, more] = /^\s*\/\/ (=>|throws )(.*)((?:\n\s*\/\/.*)*)/.exec(code.slice(end)) ?? [];
  if (kind !== '=>') return kind && { throws: /\w+/.exec(first)![0] };
  const lines = more.split(/\n\s*\/\//).slice(1);
  let value = first;
  const parses = () => !ts.transpileModule(`(${value}\n)`, { reportDiagnostics: true }).diagnostics!.length;
  while (lines.length > 0 && !parses()) value += `\n${lines.shift()}`;
  return { value };
}

/** Rewrites an example so that each claim in its comments is an assertion. */
function withAssertions(code) {
  const source = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true);
  let result = '';
  let done = 0;
  let claims = 0;
  (function visit(node) {
    const claim =
      (ts.isExpressionStatement(node) || ts.isVariableStatement(node)) && claimAfter(code, node.end);
    if (!claim) return ts.forEachChild(node, visit);
    const statement = node.getText();
    const id = claims++;
    result += code.slice(done, node.getStart());
    done = node.end;
    if (claim.throws) {
      result += `{ let __error; try { ${statement} } catch (e) { __error = e; } __claims.threw(${id}, __error, '${claim.throws}'); }`;
    } else if (ts.isVariableStatement(node)) {
      const name = node.declarationList.declarations[0].name.getText();
      result += `${statement} __claims.equal(${id}, ${name}, (${claim.value}\n));`;
    } else {
      result += `__claims.equal(${id}, (${node.expression.getText()}), (${claim.value}\n));`;
    }
  })(source);
  const written = code.match(CLAIM)?.length ?? 0;
  return `import * as __claims from '${helpers}'; __claims.expect(${written}); ${result}${code.slice(done)}`;
}

/** Runs a TypeScript example in `cwd`. Rejects if it fails, or if one of its claims is false or never checked. */
export function runExample(code, { cwd, env = process.env }) {
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext };
  writeFileSync(
    join(cwd, 'example.mjs'),
    ts.transpileModule(withAssertions(code), { compilerOptions }).outputText,
  );
  return run(process.execPath, ['example.mjs'], { cwd, env });
}
