import { ConvertError } from '../../core/convert-error.js';

/** Gives a writer's error the line of the input on which its row starts. */
export function atLine(error: unknown, line: number | undefined): unknown {
  if (!(error instanceof ConvertError) || error.line !== undefined || line === undefined) return error;
  return new ConvertError(error.code, error.parts, { line });
}
