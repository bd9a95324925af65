import { CommanderError } from 'commander';
import { WRONG_USAGE } from './messages/failure.js';
import { createProgram } from './program.js';

// A write's callback is told of a closed pipe. Without a listener, the same error would also crash Node.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

void createProgram()
  .parseAsync()
  .catch((error: unknown) => {
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? 0 : WRONG_USAGE;
  });
