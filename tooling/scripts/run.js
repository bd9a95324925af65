// Runs a root task with nothing but Node and npm: fetches pnpm, installs, builds, then does the task.
import { spawn, spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { constants } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../..', import.meta.url));
const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const [task, ...args] = process.argv.slice(2);

const env = { ...process.env, TURBO_TELEMETRY_DISABLED: '1', TURBO_NO_UPDATE_NOTIFIER: '1' };
// `npm -s` sets this, which would hide pnpm's errors too.
delete env.npm_config_loglevel;

/** Runs pnpm, and exits with its status if it fails. `stdout` is the descriptor that it prints to. */
function pnpm(command, stdout = 1) {
  const { status, error } = spawnSync('npx', ['--yes', packageManager, ...command.split(' ')], {
    cwd: root,
    env,
    stdio: ['ignore', stdout, 2],
    shell: process.platform === 'win32',
  });
  if (error) console.error(`Could not run npx, which comes with npm: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

const build = (filter) => pnpm(`exec turbo run build${filter ? ` --filter=${filter}...` : ''}`, 2);

/** Gives standard input and output, signals and the exit status to a Node script. */
function handOver(script, cwd, scriptArgs = args) {
  const child = spawn(process.execPath, [join(root, script), ...scriptArgs], { cwd, stdio: 'inherit' });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal));
  child.on('exit', (status, signal) => process.exit(status ?? 128 + constants.signals[signal]));
}

const INSTALL = 'install --frozen-lockfile --ignore-scripts --config.confirmModulesPurge=false';
const COMMAND = 'apps/cli/dist/bin.js';
const STAMP = join(root, 'node_modules/.command-built-from');

/** The name, size and time of each file under `path` that a build may read. */
function describeFiles(path) {
  const stats = statSync(join(root, path));
  if (!stats.isDirectory()) return `${path} ${stats.size} ${stats.mtimeMs}\n`;
  const names = readdirSync(join(root, path)).filter((name) => !/^(\.|node_modules$|dist$)/.test(name));
  return names.map((name) => describeFiles(join(path, name))).join('');
}

/** Changes whenever the command would have to be built again. */
function commandState() {
  const built = existsSync(join(root, COMMAND)) ? [COMMAND] : [];
  return ['packages', 'apps', 'tooling/config', 'pnpm-lock.yaml', ...built].map(describeFiles).join('');
}

const isCommandBuilt = () => existsSync(STAMP) && readFileSync(STAMP, 'utf8') === commandState();
const startCommand = () => handOver(COMMAND, process.env.INIT_CWD ?? process.cwd());

const tasks = {
  build: () => build(),
  start() {
    build('@dictkit/cli');
    writeFileSync(STAMP, commandState());
    startCommand();
  },
  test: () => pnpm('exec turbo run test --continue --log-prefix=none --log-order=grouped'),
  format: () => pnpm('exec prettier --write --log-level=warn .'),
  check() {
    build();
    pnpm('exec prettier --check .');
    pnpm('exec eslint --max-warnings=0 .');
    pnpm('exec tsc');
    pnpm('--filter=@dictkit/playground run typecheck');
    pnpm('--filter=@dictkit/checks run packages');
  },
  bench() {
    build('@dictkit/bench');
    handOver('tooling/bench/dist/main.js', root);
  },
  playground() {
    build('@dictkit/playground');
    handOver('apps/playground/node_modules/vite/bin/vite.js', join(root, 'apps/playground'), [
      'preview',
      ...args,
    ]);
  },
};

if (task === 'start' && isCommandBuilt()) {
  startCommand();
} else {
  pnpm(`${INSTALL} --loglevel=error`, 2);
  tasks[task]();
}
