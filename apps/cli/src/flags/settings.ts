import { ConvertError, formatOfName, type OutputSettings, type SourceSettings } from 'dictkit/converters';
import { Failure, WRONG_USAGE } from '../messages/failure.js';

/** The flags that are the command's own. Any other has the name of its setting. */
export interface OwnFlags {
  limit?: SourceSettings['limits'];
  strict?: boolean;
  output?: string;
  json?: boolean;
}

function formatOfOutput(output: string): OutputSettings['to'] {
  try {
    return formatOfName(output);
  } catch (error) {
    if (!(error instanceof ConvertError)) throw error;
    throw new Failure(error.reason, { file: output, status: WRONG_USAGE });
  }
}

/** The format that `--to` names, or else the extension of `-o`. */
export function outputFormat({ to, output }: OwnFlags & OutputSettings): OutputSettings['to'] {
  return to ?? (output === undefined ? undefined : formatOfOutput(output));
}

export function settingsOf<Settings>({
  limit,
  strict,
  output,
  json,
  ...settings
}: OwnFlags & Settings): Settings {
  return { ...settings, limits: limit } as Settings;
}
