import {
  ConvertError,
  formatOfName,
  listFormats,
  type FormatName,
  type OutputSettings,
  type SourceSettings,
} from 'dictkit/converters';
import { isStdout } from '../io/sink.js';
import { Failure, WRONG_USAGE } from '../messages/failure.js';
import { usableHeapBytes } from './heap.js';

/** The flags that are the command's own. Any other has the name of its setting. */
export interface OwnFlags {
  limit?: SourceSettings['limits'];
  strict?: boolean;
  output?: string;
  json?: boolean;
}

function formatOfOutput(output: string): FormatName | undefined {
  try {
    return formatOfName(output);
  } catch (error) {
    if (!(error instanceof ConvertError)) throw error;
    throw new Failure(error.reason, { file: output, status: WRONG_USAGE });
  }
}

/** The format that `--to` names, or else the extension of `-o`. */
export function outputFormat({ to, output }: OwnFlags & OutputSettings<FormatName>): FormatName | undefined {
  const chosen = to ?? (output === undefined ? undefined : formatOfOutput(output));
  const format = listFormats().find(({ name }) => name === chosen);
  if (format?.isBinary && isStdout(output) && process.stdout.isTTY) {
    throw new Failure(
      `${format.title} output is binary, so it is not written to a terminal. Try -o out.${format.extensions[0]}.`,
      { status: WRONG_USAGE },
    );
  }
  return chosen;
}

export function settingsOf<Settings>({
  limit,
  strict,
  output,
  json,
  ...settings
}: OwnFlags & Settings): Settings {
  return { ...settings, limits: { maxMemoryBytes: usableHeapBytes(), ...limit } } as Settings;
}
