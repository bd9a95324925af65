// Prints the tables of docs/performance.md. Arguments pick jobs and sections by a part of their titles.
import { cpus, totalmem, type } from 'node:os';
import { jobs } from './jobs/index.js';
import { missed } from './report.js';
import { bundles } from './sections/bundles.js';
import { cacheSize } from './sections/cache-size.js';
import { largeFiles } from './sections/command.js';
import { peers } from './sections/peers.js';
import { startUp } from './sections/start-up.js';
import { workbooks } from './sections/workbooks.js';

const SECTIONS = {
  'A large cache': cacheSize,
  'Large files': largeFiles,
  Workbooks: workbooks,
  'Start-up': startUp,
  'Bundle sizes': bundles,
};

const words = process.argv.slice(2).map((word) => word.toLowerCase());
const wanted = (title: string): boolean =>
  words.length === 0 || words.some((word) => title.toLowerCase().includes(word));

const chosenJobs = jobs.filter(({ title }) => wanted(title));
const chosenSections = Object.entries(SECTIONS).filter(([title]) => wanted(title));
if (chosenJobs.length + chosenSections.length === 0) {
  const titles = [...jobs.map(({ title }) => title), ...Object.keys(SECTIONS)];
  console.error(`No title holds any of those words. The titles are:\n${titles.join('\n')}`);
  process.exit(2);
}

const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
console.log(
  `${cpus()[0]?.model}, ${cpus().length} cores, ${memory}, ${type()}, Node ${process.versions.node}`,
);
if (chosenJobs.length > 0) peers(chosenJobs);
for (const [, section] of chosenSections) await section();
console.log(missed.length === 0 ? '\nEvery target measured was met.' : `\nMissed:\n${missed.join('\n')}`);
