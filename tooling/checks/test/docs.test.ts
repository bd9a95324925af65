import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { runExample } from './support/example.js';
import { codeBlocks, commandsOf, markdownFiles } from './support/markdown.js';
import { redisUrl } from './support/redis.js';
import { attempt } from './support/run.js';
import { typeErrors } from './support/type-errors.js';
import { project, read, root } from './support/workspace.js';

for (const file of markdownFiles()) {
  describe(`${file}`, () => {
    const blocks = codeBlocks(file);
    const examples = blocks.filter(({ language }) => language === 'ts');

    if (examples.length > 0) test('its examples compile', () => expect(typeErrors(examples)).toEqual([]));

    for (const { code, line } of examples) {
      test(`the example at line ${line} does what it says`, async (context) => {
        const { cwd, env } = project();
        const REDIS_URL = code.includes('process.env.REDIS_URL') ? await redisUrl(context) : undefined;
        await runExample(code, { cwd, env: { ...env, REDIS_URL } });
      });
    }

    for (const { code, line } of blocks.filter(({ language }) => language === 'console')) {
      test(`the commands at line ${line} print what they show`, async () => {
        const place = project();
        expect(commandsOf(code)).not.toEqual([]);
        for (const { command, output } of commandsOf(code)) {
          const { out } = await attempt('sh', ['-c', `exec 2>&1\n${command}`], place);
          expect(out.trimEnd(), command).toBe(output.trimEnd());
        }
      });
    }

    test('it has no example that goes unchecked, and no dead link', () => {
      expect(blocks.filter(({ language }) => /^(js|javascript|typescript)$/.test(language))).toEqual([]);
      const prose = read(file).replace(/(`+)[^]*?\1/g, '');
      const links = [...prose.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map((match) => match[1]);
      expect(links.filter((link) => !existsSync(join(root, dirname(file), link)))).toEqual([]);
    });
  });
}

test.each([
  '1 + 1; // => 3',
  'const list = [1];\n// => [\n//   2,\n// ]',
  'JSON.parse("1"); // throws SyntaxError',
  'JSON.parse("{"); // throws TypeError',
  'if (false) {\n1; // => 1\n}',
])('a false example fails: %j', async (code) => {
  await expect(runExample(code, project())).rejects.toThrow('AssertionError');
});
