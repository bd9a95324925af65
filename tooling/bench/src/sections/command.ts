import { execFileSync, spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { csvToJson, jsonlToJson } from 'dictkit';
import { inScratchFolder } from '../measure.js';
import { judged, megabytes, printHeader, printRow, rounded } from '../report.js';
import { costs, DICTKIT, MAX_BYTES } from './costs.js';
import { writeLargeFile, type LargeFormat } from './large-files.js';

interface Conversion {
  title: string;
  from: LargeFormat;
  to: 'csv' | 'jsonl';
  fields?: string[];
  flags?: string[];
  /** The peers, each with how many times dictkit's time it must take. */
  targets?: Partial<Record<keyof typeof PEERS, number>>;
}

const DUCKDB = fileURLToPath(new URL('duckdb-peer.js', import.meta.url));

const PEERS = {
  DuckDB: (file: string, { to, fields = [] }: Conversion) => [process.execPath, DUCKDB, file, to, ...fields],
  // With -S, Miller keeps every cell as text, as dictkit does.
  Miller: (file: string) => ['mlr', '-S', '--icsv', '--ojsonl', 'cat', file],
};

const CONVERSIONS: Conversion[] = [
  { title: 'CSV to JSON Lines', from: 'csv', to: 'jsonl', targets: { DuckDB: 1.1, Miller: 1.5 } },
  { title: 'The same, every cell quoted', from: 'quoted', to: 'jsonl', targets: { DuckDB: 1.1 } },
  { title: 'The same, with accents', from: 'accents', to: 'jsonl', targets: { DuckDB: 0 } },
  {
    title: 'CSV to CSV, two fields',
    from: 'csv',
    to: 'csv',
    fields: ['city', 'state'],
    targets: { DuckDB: 0.7 },
  },
  { title: 'JSON Lines to CSV', from: 'jsonl', to: 'csv', targets: { DuckDB: 0.25 } },
  { title: 'JSON to JSON Lines', from: 'json', to: 'jsonl' },
  { title: 'XML to JSON Lines', from: 'xml', to: 'jsonl', flags: ['--records', 'rows.row'] },
  { title: 'XML to CSV', from: 'xml', to: 'csv' },
  { title: '`{"data":[…]}` to CSV', from: 'reply', to: 'csv' },
];

const EXTENSIONS: Partial<Record<LargeFormat, string>> = { quoted: 'csv', accents: 'csv', reply: 'json' };

/** That of dictkit, and then those of the peers. */
function commandsFor(file: string, conversion: Conversion): string[][] {
  const { to, fields = [], flags = [], targets = {} } = conversion;
  const ours = [
    ...DICTKIT,
    'convert',
    file,
    '--to',
    to,
    ...fields.flatMap((name) => ['--field', name]),
    ...flags,
  ];
  return [ours, ...Object.keys(targets).map((peer) => PEERS[peer as keyof typeof PEERS](file, conversion))];
}

function checkAgreement(commands: string[][], { title, to }: Conversion): void {
  const [ours, ...theirs] = commands.map((command) => {
    // DuckDB opens /dev/stdout, which works for a pipe, but not for the socket that Node gives a child.
    const output = execFileSync('sh', ['-c', '"$@" | cat', 'sh', ...command], { maxBuffer: Infinity });
    return to === 'csv' ? csvToJson(output) : jsonlToJson(output);
  });
  if (ours!.length === 0 || !theirs.every((rows) => isDeepStrictEqual(rows, ours)))
    throw new Error(`${title}: a peer gives another result.`);
}

function printConversion(conversion: Conversion, folder: string): void {
  const { title, from, targets = {} } = conversion;
  const file = join(folder, `large.${EXTENSIONS[from] ?? from}`);
  const commands = commandsFor(file, conversion);
  writeLargeFile(file, from, 0);
  checkAgreement(commands, conversion);
  const sizes = [1, 10].map((hundreds) => {
    writeLargeFile(file, from, hundreds);
    return costs(commands, hundreds === 1 ? 5 : commands.length > 1 ? 3 : 1, folder);
  });
  rmSync(file);
  const ours = sizes.map((size) => size[0]!);
  const growth = ours[1]!.seconds / ours[0]!.seconds;
  judged(`${title}, growth`, rounded(growth), growth <= 11, 11);
  printRow(
    title,
    'dictkit',
    ...ours.map(({ seconds }) => `${rounded(seconds)} s`),
    ...ours.map(({ bytes }) =>
      judged(`${title}, memory`, megabytes(bytes), bytes < MAX_BYTES, megabytes(MAX_BYTES)),
    ),
  );
  Object.entries(targets).forEach(([peer, target], at) => {
    const ratios = sizes.map((size) => size[at + 1]!.seconds / size[0]!.seconds);
    printRow(
      '',
      peer,
      ...ratios.map((ratio) => judged(`${title}, ${peer}`, `${rounded(ratio)}×`, ratio >= target, target)),
      ...sizes.map((size) => megabytes(size[at + 1]!.bytes)),
    );
  });
}

/** `dictkit convert` on 100 MB and 1 GB of each format that streams. */
export async function largeFiles(): Promise<void> {
  if (['mlr', 'time'].some((program) => spawnSync(program, ['--version']).error)) {
    console.log(
      '\nLarge files were not measured: install Miller and GNU time (`apt-get install miller time`).',
    );
    return;
  }
  printHeader('Large files', '`dictkit convert`', 'By', '100 MB', '1 GB', 'Memory', 'Memory, 1 GB');
  await inScratchFolder((folder) => {
    for (const conversion of CONVERSIONS) printConversion(conversion, folder);
  });
}
