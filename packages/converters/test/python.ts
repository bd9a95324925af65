import { execFileSync, spawnSync } from 'node:child_process';

/**
 * Finds a Python that has a module. Debian's packages are for its own Python, which may not be first on the PATH.
 * With DICTKIT_REQUIRE_PYTHON=1 nothing is skipped, and a missing module fails.
 */
export function pythonWith(module: string) {
  const found = ['/usr/bin/python3', 'python3'].find(
    (python) => spawnSync(python, ['-c', `import ${module}`]).status === 0,
  );
  const isMissing = found === undefined && process.env.DICTKIT_REQUIRE_PYTHON !== '1';
  if (isMissing) console.warn(`Skipping the checks against Python's ${module}, which is not installed.`);
  return {
    isMissing,
    /** Runs a script that has `sys`, `io`, `json` and the module, and gives what it prints. */
    run: (script: string, input: string | Uint8Array = '') =>
      execFileSync(found ?? 'python3', ['-X', 'utf8', '-c', `import sys, io, json, ${module}\n${script}`], {
        input,
        maxBuffer: 2 ** 28,
      }),
  };
}
