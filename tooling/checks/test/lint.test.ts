import { join } from 'node:path';
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { read, root } from './support/workspace.js';

const eslint = new ESLint({ cwd: root });

test.each([
  ['core/quote.ts', "export { FORMATS } from '../formats/index.js';", 'no-restricted-imports'],
  ['core/quote.ts', "export type { Message } from './message.js';", 'dictkit/no-cycle'],
  ['core/quote.ts', "export const advice = 'Set `trim`.';", 'no-restricted-syntax'],
])('in %s, ESLint refuses %s', async (file, line, rule) => {
  const path = join('packages/converters/src', file);
  const [{ messages }] = await eslint.lintText(`${read(path)}${line}\n`, { filePath: join(root, path) });
  expect(messages.map(({ ruleId }) => ruleId)).toContain(rule);
});
