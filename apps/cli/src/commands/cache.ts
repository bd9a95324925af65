import { opendir } from 'node:fs/promises';
import { printable, printableJson } from '@dictkit/terminal';
import { clearCache, inspectCache, type DiskCacheSummary } from 'dictkit/disk-cache';
import { colorsFor } from '../messages/colors.js';
import { Failure, systemFailure } from '../messages/failure.js';
import { formatTable } from '../messages/table.js';
import { formatBytes, formatCount } from '../messages/units.js';
import { run } from './run.js';

const COLUMNS = [
  { title: 'Name' },
  { title: 'Results', alignRight: true },
  { title: 'Size', alignRight: true },
];

/** To the library a missing folder is an empty cache. On a command line it is more likely a typing error. */
async function cachesIn(dir: string): Promise<DiskCacheSummary[]> {
  try {
    await (await opendir(dir)).close();
  } catch (error) {
    throw systemFailure('read', dir, error);
  }
  return inspectCache(dir);
}

function formatCaches(caches: DiskCacheSummary[]): string {
  const rows = caches.map(({ name, size, bytes }) => [
    printable(name),
    formatCount(size),
    formatBytes(bytes),
  ]);
  return formatTable(COLUMNS, rows, colorsFor(process.stdout).bold);
}

export function cacheStats(dir: string, { json }: { json?: boolean }): Promise<void> {
  return run({}, async ({ reporter, write }) => {
    reporter.file = dir;
    const caches = await cachesIn(dir);
    if (json) await write([printableJson(JSON.stringify(caches, null, 2))]);
    else if (caches.length > 0) await write([formatCaches(caches)]);
    else reporter.note('There are no cached results.');
  });
}

export function cacheClear(dir: string, { name }: { name?: string }): Promise<void> {
  return run({}, async ({ reporter }) => {
    reporter.file = dir;
    const caches = (await cachesIn(dir)).filter((cache) => name === undefined || cache.name === name);
    if (name !== undefined && caches.length === 0) {
      throw new Failure(`No function named ${JSON.stringify(name)} has results here.`, { file: dir });
    }
    clearCache(dir, name);
    const count = caches.reduce((sum, { size }) => sum + size, 0);
    reporter.note(`Deleted ${formatCount(count)} ${count === 1 ? 'result' : 'results'}.`);
  });
}
