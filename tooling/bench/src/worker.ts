// Measures one job in a process of its own, and prints the result as JSON.
// Arguments: the job's title, the scale and, to measure memory instead of time, one contender.
import { isDeepStrictEqual } from 'node:util';
import type { Contender, Contenders } from './job.js';
import { jobs } from './jobs/index.js';
import { inScratchFolder, interleave } from './measure.js';

const [title, scale, only] = process.argv.slice(2);

async function resultOf({ run, normalise }: Contender): Promise<unknown> {
  const result = await run();
  return normalise ? normalise(result as never) : result;
}

async function checkAgreement({ dictkit, ...peers }: Contenders): Promise<void> {
  const ours = await resultOf(dictkit);
  for (const [name, peer] of Object.entries(peers)) {
    if (!isDeepStrictEqual(await resultOf(peer), ours))
      throw new Error(`${title}: ${name} gives another result.`);
  }
}

async function milliseconds(contenders: Contenders): Promise<Record<string, number>> {
  await checkAgreement(contenders);
  const times = await interleave(Object.values(contenders).map(({ run }) => run));
  return Object.fromEntries(Object.keys(contenders).map((name, index) => [name, times[index]!]));
}

async function peakBytes({ run }: Contender): Promise<number> {
  globalThis.gc?.();
  await run();
  return process.resourceUsage().maxRSS * 1024;
}

const result = await inScratchFolder(async (folder) => {
  const contenders = await jobs.find((job) => job.title === title)!.prepare(Number(scale), folder);
  return only === undefined ? milliseconds(contenders) : peakBytes(contenders[only]!);
});
console.log(JSON.stringify(result));
