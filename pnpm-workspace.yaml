packages:
  - packages/*
  - apps/*
  - tooling/*
  - examples

engineStrict: true

# npm installs the root's dev dependencies for everyone who installs from git, so the
# repository's tools are dependencies of tooling/config and are hoisted to the root from there.
publicHoistPattern:
  - '@changesets/cli'
  - eslint
  - prettier
  - turbo

ignoredBuiltDependencies:
  - esbuild

catalog:
  '@arethetypeswrong/cli': 0.18.5
  '@changesets/cli': 2.31.1
  '@eslint/js': ^10.0.1
  '@octokit/openapi-types': ^29.0.1
  '@types/node': ^20.19.0
  '@vitest/utils': 4.1.12
  arktype: ^3.0.7
  chardet: ^2.2.0
  commander: ^14.0.0
  csv-parse: ^7.0.3
  csv-stringify: ^6.9.0
  # Later versions have no CommonJS build.
  entities: ^7.0.1
  esbuild: ^0.27.0
  eslint: 10.17.0
  expect: ^30.2.0
  fast-check: 4.11.1
  fast-xml-parser: ^5.12.1
  fflate: ^0.8.4
  iconv-lite: ^0.7.3
  ioredis: ^6.2.0
  jest-mock: ^30.2.0
  js-yaml: ^5.6.0
  marked: ^18.4.2
  numfmt: ^4.1.5
  picocolors: ^1.1.1
  playwright-core: ^1.66.1
  prettier: 3.10.3
  publint: 0.3.25
  redis: ^6.4.0
  redis-5: npm:redis@^5.12.5
  # Exact, because the XML scanner overrides some of its private methods.
  saxes: 6.0.0
  smol-toml: ^1.9.1
  string-width: ^8.1.0
  # Exact, because the TOML reader calls its parser and its compiler separately.
  toml: 5.0.1
  tsup: 8.5.1
  turbo: 2.11.14
  typescript: 5.9.3
  typescript-eslint: 8.76.0
  valibot: ^1.6.0
  vega-datasets: ^3.3.1
  vite: ^8.4.4
  vitest: 4.1.12
  zod: ^4.6.7
