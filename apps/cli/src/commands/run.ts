import type { SourceDetected } from 'dictkit/converters';
import { settingsOf, type OwnFlags } from '../flags/settings.js';
import { openInput, type Input } from '../io/input.js';
import { writeOutput, type Pieces } from '../io/output.js';
import { isSameFile } from '../io/sink.js';
import { Reporter } from '../messages/reporter.js';

/** What a command works with. */
export interface Run<Settings> {
  reporter: Reporter;
  /** What the flags say, as the library takes it. */
  settings: Settings & Pick<Reporter, 'onWarning'>;
  /** Opens an input, which messages are then about. It is closed when the run ends. */
  open(file: string | undefined): Promise<Input>;
  write(pieces: Pieces, file?: string): Promise<void>;
}

/** Runs a command, and turns whatever it throws into a message and an exit status. */
export async function run<Settings>(
  flags: OwnFlags & Settings,
  command: (run: Run<Settings>) => Promise<void>,
): Promise<void> {
  const reporter = new Reporter(flags.strict === true);
  const inputs: Input[] = [];
  function onDetect({ hasComments }: SourceDetected): void {
    if (!hasComments || !isSameFile(reporter.file, flags.output)) return;
    reporter.warn(
      'The output replaces this file, and has none of its comments. To keep them, give -o another name.',
    );
  }
  const closeInputs = (): Promise<unknown> =>
    Promise.allSettled(inputs.splice(0).map((input) => input.close()));
  try {
    await command({
      reporter,
      settings: { ...settingsOf<Settings>(flags), onWarning: reporter.onWarning, onDetect },
      async open(file) {
        const input = await openInput(file, reporter.progress);
        inputs.push(input);
        reporter.file = input.name;
        return input;
      },
      write: (pieces, file) => writeOutput(pieces, reporter.progress, closeInputs, file),
    });
  } catch (error) {
    process.exitCode = reporter.fail(error);
  } finally {
    reporter.progress.stop();
    await closeInputs();
  }
}
