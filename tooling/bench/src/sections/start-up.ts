import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { table } from '../data.js';
import { inScratchFolder, interleave } from '../measure.js';
import { judged, printHeader, printRow, rounded } from '../report.js';
import { DICTKIT } from './costs.js';

/** The time of two short runs, beside that of Node with nothing to do. */
export async function startUp(): Promise<void> {
  printHeader('Start-up', 'Command', 'Time', 'Bare `node`', 'Ratio');
  await inScratchFolder(async (folder) => {
    const file = join(folder, 'three.csv');
    writeFileSync(file, `${table('zipcodes.csv', 1).split('\n', 4).join('\n')}\n`);
    // Settings such as NODE_EXTRA_CA_CERTS slow every start, which would flatter the ratio.
    const start = (args: string[]) => (): unknown => execFileSync(process.execPath, args, { env: {} });
    for (const [title, most, args] of [
      ['`dictkit --version`', 2.5, ['--version']],
      ['`dictkit convert`, three rows', 2.2, ['convert', file, '--to', 'jsonl']],
    ] as const) {
      const times = await interleave([start([DICTKIT[1]!, ...args]), start(['-e', '0'])]);
      const ratio = times[0]! / times[1]!;
      printRow(
        title,
        ...times.map((time) => `${rounded(time)} ms`),
        judged(title, rounded(ratio), ratio <= most, most),
      );
    }
  });
}
