import { ConvertError, formatOfName, type OutputSettings, type SourceSettings } from 'dictkit/converters';
import { Failure, WRONG_USAGE } from '../messages/failure.js';

// Most flags have the name of their setting and pass through as they are. These functions rename the rest.

export interface ReadingFlags extends Omit<SourceSettings, 'limits'> {
  limit?: SourceSettings['limits'];
  strict?: boolean;
}

export interface OutputFlags extends Omit<OutputSettings, 'newline'> {
  output?: string;
  newline?: 'lf' | 'crlf';
}

type WritingSettings = { [Name in 'to' | 'newline']: OutputSettings[Name] };

const NEWLINES = { lf: '\n', crlf: '\r\n' } as const;

function formatOfOutput(output: string): OutputSettings['to'] {
  try {
    return formatOfName(output);
  } catch (error) {
    if (!(error instanceof ConvertError)) throw error;
    throw new Failure(error.reason, { file: output, status: WRONG_USAGE });
  }
}

export function outputSettings({ to, output, newline }: OutputFlags): WritingSettings {
  return {
    to: to ?? (output === undefined ? undefined : formatOfOutput(output)),
    newline: newline && NEWLINES[newline],
  };
}
