import { printable } from '@dictkit/terminal';
import { Command, Option } from 'commander';
import { version } from '../package.json';
import {
  addColumnFlags,
  addFormFlags,
  addOutputFlags,
  addReadingFlags,
  addRowFlags,
  keyFieldFlag,
  recordsFlag,
} from './flags/groups.js';
import { EXAMPLES } from './flags/examples.js';
import { addFormatFlags, formatsFor, listed } from './flags/format-flags.js';
import { wholeNumber } from './flags/values.js';

const FILE = 'the input, which may be gzipped (default: standard input)';

const READABLE = listed(formatsFor('read').map(({ title }) => title));

// Each command is imported when it runs, so that --help and --version load no reader or writer.

function addConvert(program: Command): void {
  const command = program
    .command('convert')
    .summary('convert a file to another format')
    .description(`Convert between ${READABLE}, and pick the rows and fields you want.`)
    .argument(
      '[files...]',
      'the inputs, whose rows are stacked; they may be gzipped (default: standard input)',
    )
    .addHelpText('after', EXAMPLES.convert)
    .action(async (files, flags) => (await import('./commands/convert.js')).convert(files, flags));
  addOutputFlags(command);
  addFormatFlags(addReadingFlags(addColumnFlags(addRowFlags(command))), 'write');
}

function addInspect(program: Command): void {
  const command = program
    .command('inspect')
    .summary("show a file's format, rows and field paths")
    .description(
      "Show what was detected, the number of rows, and each field's path, types, fill rate and an example.",
    )
    .argument('[file]', FILE)
    .option('--json', 'print JSON, for scripts')
    .addHelpText('after', EXAMPLES.inspect)
    .action(async (file, flags) => (await import('./commands/inspect.js')).inspect(file, flags));
  addReadingFlags(addRowFlags(command));
}

function addGet(program: Command): void {
  const command = program
    .command('get')
    .summary('print the value at a path')
    .description('Print the value at a path: a string as it is, anything else as JSON. Rows count as a list.')
    .argument('<path>', 'such as a.b[0].c; with [*] or *, each match is printed on a line')
    .argument('[file]', FILE)
    .option('--json', 'print strings as JSON too')
    .option('--indent <n>', 'spaces for each level of JSON (default: 2)', wholeNumber)
    .addHelpText('after', EXAMPLES.get)
    .action(async (path, file, flags) => (await import('./commands/get.js')).get(path, file, flags));
  addReadingFlags(command);
}

function addMerge(program: Command): void {
  const arrays = new Option('--arrays <how>', 'what becomes of two lists at one place (default: replace)');
  const command = program
    .command('merge')
    .summary('deep-merge files, later ones winning')
    .description('Deep-merge files of any format, later ones winning. Rows count as a list.')
    .argument('<files...>', 'the inputs; - is standard input')
    .addOption(arrays.choices(['replace', 'concat', 'unique']))
    .addHelpText('after', EXAMPLES.merge)
    .action(async (files, flags) => (await import('./commands/merge.js')).merge(files, flags));
  addFormFlags(addOutputFlags(command)).addOption(recordsFlag()).addOption(keyFieldFlag());
  addFormatFlags(addReadingFlags(command), 'write');
}

function addCache(program: Command): void {
  const cache = program
    .command('cache')
    .description('show or empty a disk cache')
    .addHelpText('after', EXAMPLES.cache);
  cache
    .command('stats')
    .description('show the number and size of the results of each function')
    .argument('<dir>', "the cache's targetDir")
    .option('--json', 'print JSON, for scripts')
    .action(async (dir, flags) => (await import('./commands/cache.js')).cacheStats(dir, flags));
  cache
    .command('clear')
    .description('delete the stored results, and no other files')
    .argument('<dir>', "the cache's targetDir")
    .option('--name <name>', 'only the results of this function')
    .action(async (dir, flags) => (await import('./commands/cache.js')).cacheClear(dir, flags));
}

/** The `dictkit` command. On wrong usage, and after help or the version, parsing throws a `CommanderError`. */
export function createProgram(): Command {
  const program = new Command('dictkit')
    .description(`Read ${READABLE} as they arrive, and write the rows you want.`)
    .version(version)
    .exitOverride()
    .showHelpAfterError('Add --help to see the usage.')
    .configureOutput({
      outputError: (text, write) => write(text.replace(/^error:/, 'dictkit:').replace(/.+/g, printable)),
    })
    .addHelpText('after', EXAMPLES.dictkit);
  for (const add of [addConvert, addInspect, addGet, addMerge, addCache]) add(program);
  return program;
}
