// The root package's bundle, which is what `npm install` from git gets. npm knows nothing of the
// workspace, so tsup alone builds it from the sources, which it finds through the tsconfig's `paths`.
import { readdirSync } from 'node:fs';
import { command, library } from './tsup.js';

const umbrella = 'packages/dictkit/src';
const entries = readdirSync(umbrella).filter((name) => /^[a-z-]+\.ts$/.test(name));

// tsup would read those `paths` from the root, and not from the folder of the file that holds them.
const dts = { compilerOptions: { baseUrl: 'tooling/config' } };

// The builds write to dist/ at the same time, so none may empty it.
export default [
  { ...library(entries.map((name) => `${umbrella}/${name}`)), dts, clean: false },
  ...command('apps/cli'),
];
