import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const { paths } = JSON.parse(readFileSync(here('tsconfig.json'), 'utf8')).compilerOptions;

export default defineConfig({
  resolve: {
    // A package's name leads to the source of its public entry, as it does for the compiler.
    alias: Object.entries(paths).map(([name, [target]]) => ({
      find: new RegExp(`^${name.replace('*', '(.+)')}$`),
      replacement: here(target).replace('*', '$1'),
    })),
  },
  test: {
    setupFiles: [here('seed.js')],
    testTimeout: 60_000,
    hookTimeout: 60_000,
    typecheck: { enabled: true, ignoreSourceErrors: true },
  },
});
