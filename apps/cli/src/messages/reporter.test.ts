import { expect, test } from 'vitest';
import { folder } from '../../test/command.js';

test.each([
  ['a.csv', 'a,b\n1,2\n3,4,5\n', /^a\.csv:3: .*--delimiter.*\n$/],
  ['a.jsonl', '{"a":1}\n{"a":}\n', /^a\.jsonl:2: Column 6: .*\n$/],
  ['a.xml', '<a>\n<b></a>', /^a\.xml:2: .*\n$/],
  ['a.json', '['.repeat(600), /^a\.json:1: .*--limit maxDepth=.*\n$/],
  ['a.ini', 'a=1\n', /^a\.ini: .*INI.*--from.*\n$/],
  ['a.csv', 'PK\x03\x04xl/', /^a\.csv: .*Excel.*\n$/],
])('bad input in %s gives one line, status 1 and no output', async (name, content, message) => {
  expect(await folder({ [name]: content }).run(`convert ${name} --to jsonl`)).toEqual({
    status: 1,
    out: '',
    err: expect.stringMatching(message),
  });
});

test('--limit raises a limit', async () => {
  const deep = '['.repeat(600) + ']'.repeat(600);
  expect(await folder().run('convert --indent 0 --limit maxDepth=700', deep)).toMatchObject({
    out: `${deep}\n`,
  });
});

test("a warning names the flag and leaves the user's backticks alone, and --strict makes it an error", async () => {
  const { run, list } = folder();
  const input = 'a,b\n1,=`skipRows`\n';
  expect(await run('convert --to csv', input)).toEqual({
    status: 0,
    out: "a,b\n1,'=`skipRows`\n",
    err: expect.stringMatching(/^<stdin>:2: warning: .*"=`skipRows`".* add --no-escape-formulas\.\n$/),
  });
  expect(await run('convert --strict -o out.csv', input)).toEqual({
    status: 1,
    out: '',
    err: expect.stringMatching(/^<stdin>:2: .*--strict.*\n$/),
  });
  expect(list()).toEqual([]);
});

test('control characters in names and data are escaped', async () => {
  const { err } = await folder({ '\x1b[2J.json': '{"\\u001b]0;\\u0007\\u009b":[{"a":1}]}' }).run(
    'convert \x1b[2J.json --to csv',
  );
  expect(err).toContain('\\u001b[2J.json: note: The rows are at ["\\u001b]0;\\u0007\\u009b"]');
});
