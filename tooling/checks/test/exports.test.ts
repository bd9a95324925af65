import { expect, test } from 'vitest';
import { run } from './support/run.js';
import { checks } from './support/workspace.js';

// A build step may rename a class, and the name shows in logs and stack traces.
test.each([
  ['import', "await import('dictkit')"],
  ['require', "(await import('node:module')).createRequire(process.cwd() + '/')('dictkit')"],
])('under %s, every built function and class keeps its name', async (_, load) => {
  const script = `
    const functions = Object.entries(${load}).filter(([, value]) => typeof value === 'function');
    console.log(JSON.stringify(functions.map(([key, { name }]) => [key, name])));`;
  const names = JSON.parse(
    await run(process.execPath, ['--input-type=module', '-e', script], { cwd: checks }),
  );
  expect(names).toContainEqual(['Obj', 'Obj']);
  expect(names.filter(([key, name]) => key !== name)).toEqual([]);
});
