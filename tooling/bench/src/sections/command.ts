import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { jsonlToJson } from 'dictkit';
import { table } from '../data.js';
import { inScratchFolder, interleave, median } from '../measure.js';
import { judged, megabytes, printHeader, printRow, rounded } from '../report.js';
import { writeLargeFile, type LargeFormat } from './large-files.js';

export const DICTKIT = [
  process.execPath,
  fileURLToPath(new URL('dist/bin.js', import.meta.resolve('@dictkit/cli/package.json'))),
];
export const MAX_BYTES = 200e6;

const CONVERSIONS: [from: LargeFormat, to: string, ...flags: string[]][] = [
  ['csv', 'jsonl'],
  ['tsv', 'jsonl'],
  ['jsonl', 'csv'],
  ['json', 'jsonl'],
  ['xml', 'jsonl', '--records', 'rows.row'],
  ['xml', 'csv'],
  ['reply', 'csv'],
];

// With -S, Miller keeps every cell as text, as dictkit does.
const miller = (file: string): string[] => ['mlr', '-S', '--icsv', '--ojsonl', 'cat', file];
const convert = (file: string, ...flags: string[]): string[] => [
  ...DICTKIT,
  'convert',
  file,
  '--to',
  ...flags,
];

interface Cost {
  seconds: number;
  bytes: number;
}

/** Runs a command under GNU time, with its output discarded. */
function cost(command: string[], folder: string): Cost {
  const report = join(folder, 'time.txt');
  execFileSync('time', ['-f', '%e %M', '-o', report, ...command], { stdio: ['ignore', 'ignore', 'inherit'] });
  const [seconds, kilobytes] = readFileSync(report, 'utf8').split(' ').map(Number);
  return { seconds: seconds!, bytes: kilobytes! * 1024 };
}

/** Runs the commands in turn, `rounds` times, and gives the median time and the highest peak of each. */
export function costs(commands: string[][], rounds: number, folder: string): Cost[] {
  const runs = Array.from({ length: rounds }, () => commands.map((command) => cost(command, folder)));
  return commands.map((_, index) => ({
    seconds: median(runs.map((round) => round[index]!.seconds)),
    bytes: Math.max(...runs.map((round) => round[index]!.bytes)),
  }));
}

function checkAgreement(folder: string): void {
  const file = join(folder, 'small.csv');
  writeFileSync(file, table('zipcodes.csv', 1));
  const [ours, theirs] = [convert(file, 'jsonl'), miller(file)].map(([program, ...args]) =>
    jsonlToJson(execFileSync(program!, args, { maxBuffer: Infinity })),
  );
  if (!isDeepStrictEqual(ours, theirs)) throw new Error('Miller gives another result.');
}

function printConversion([from, ...flags]: (typeof CONVERSIONS)[number], folder: string): void {
  const isReply = from === 'reply';
  const title = `${isReply ? '`{"data":[…]}`' : from} to ${flags[0]}`;
  const file = join(folder, `large.${isReply ? 'json' : from}`);
  const commands = [convert(file, ...flags), ...(from === 'csv' ? [miller(file)] : [])];
  const sizes = [1, 10].map((hundreds) => {
    writeLargeFile(file, from, hundreds);
    return costs(commands, hundreds === 1 ? 3 : 1, folder);
  });
  rmSync(file);
  const ours = sizes.map((size) => size[0]!);
  const growth = ours[1]!.seconds / ours[0]!.seconds;
  printRow(
    title,
    ...ours.map(({ seconds }) => `${rounded(seconds)} s`),
    judged(`${title}, growth`, rounded(growth), growth <= 11),
    ...ours.map(({ bytes }) => judged(`${title}, memory`, megabytes(bytes), bytes < MAX_BYTES)),
  );
  if (commands.length === 1) return;
  const ratios = sizes.map(([own, peer]) => peer!.seconds / own!.seconds);
  printRow(
    'the same by Miller (target 1.5×)',
    ...ratios.map((ratio) => judged('Miller', `${rounded(ratio)}×`, ratio >= 1.5)),
    '',
    ...sizes.map((size) => megabytes(size[1]!.bytes)),
  );
}

/** `dictkit convert` on 100 MB and 1 GB of each format that streams. */
export async function largeFiles(): Promise<void> {
  if (['mlr', 'time'].some((program) => spawnSync(program, ['--version']).error)) {
    console.log(
      '\nLarge files were not measured: install Miller and GNU time (`apt-get install miller time`).',
    );
    return;
  }
  printHeader(
    'Large files',
    '`dictkit convert`',
    '100 MB',
    '1 GB',
    'Growth',
    'Memory, 100 MB',
    'Memory, 1 GB',
  );
  await inScratchFolder((folder) => {
    checkAgreement(folder);
    for (const conversion of CONVERSIONS) printConversion(conversion, folder);
  });
}

export async function startUp(): Promise<void> {
  printHeader('Start-up', '`dictkit --version`', 'Bare `node`', 'Ratio', 'At most');
  const commands = [
    [DICTKIT[1]!, '--version'],
    ['-e', '0'],
  ];
  // Settings such as NODE_EXTRA_CA_CERTS slow every start, which would flatter the ratio.
  const start = (args: string[]): unknown => execFileSync(process.execPath, args, { env: {} });
  const times = await interleave(commands.map((args) => () => start(args)));
  const ratio = times[0]! / times[1]!;
  printRow(
    ...times.map((time) => `${rounded(time)} ms`),
    judged('Start-up', rounded(ratio), ratio <= 2.5),
    '2.5',
  );
}
