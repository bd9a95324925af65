import { execFile } from 'node:child_process';
import { mkdtemp, readFile, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import ts from 'typescript';
import { expect, onTestFinished } from 'vitest';
import type { Playground } from './playground.js';

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const COMPILING = { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2022 };

/** A folder that holds one input, and in which `dictkit` can be imported. */
async function folderWith(name: string, content: string | Buffer) {
  const folder = await mkdtemp(join(tmpdir(), 'playground-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  await symlink(here('../node_modules'), join(folder, 'node_modules'));
  await writeFile(join(folder, name), content);
  return folder;
}

/** Runs the offered command and code on a file, checks that each prints or saves the download, and gives that. */
export async function expectRepeatable(app: Playground, name: string, content: string | Buffer) {
  const { bytes, name: saved } = await app.download();
  const cwd = await folderWith(name, content);
  const env = { ...process.env, NODE: process.execPath, BIN: here('../../cli/dist/bin.js') };
  const output = async (program: string, ...args: string[]) => {
    await rm(join(cwd, saved), { force: true });
    const { stdout } = await promisify(execFile)(program, args, { cwd, env, encoding: 'buffer' });
    return (saved.endsWith('.xlsx') ? await readFile(join(cwd, saved)) : stdout).toString('latin1');
  };

  const command = await app.text('Command');
  expect(await output('sh', '-c', `dictkit() { "$NODE" "$BIN" "$@"; }\n${command}`)).toBe(
    bytes.toString('latin1'),
  );

  await writeFile(join(cwd, 'offered.mjs'), ts.transpile(await app.text('TypeScript'), COMPILING));
  expect(await output(process.execPath, 'offered.mjs')).toBe(bytes.toString('latin1'));
  return bytes.toString();
}

/** What the compiler, with this package's strict settings, has to say about a module. */
export function typeErrors(code: string) {
  const { config } = ts.readConfigFile(here('../tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, here('..'));
  const path = here('offered.ts');
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => (file === path ? code : ts.sys.readFile(file));
  const program = ts.createProgram([path], options, host);
  const problems = program.getSemanticDiagnostics(program.getSourceFile(path));
  return problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
}
