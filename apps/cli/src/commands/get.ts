import { digSource, stringifyJson, type SourceSettings } from 'dictkit/converters';
import { parsePath } from 'dictkit/dict-manip';
import type { OwnFlags } from '../flags/settings.js';
import { Failure } from '../messages/failure.js';
import { run } from './run.js';

interface GetFlags extends OwnFlags, SourceSettings {
  indent?: number;
}

export function get(path: string, file: string | undefined, flags: GetFlags): Promise<void> {
  return run(flags, async ({ settings, open, write }) => {
    const hasWildcard = parsePath(path).some((step) => typeof step === 'symbol');
    const writing = { indent: hasWildcard ? 0 : (flags.indent ?? 2), onWarning: settings.onWarning };
    const input = await open(file);

    async function* lines(): AsyncGenerator<string> {
      let found = false;
      for await (const value of digSource(input, path, { ...settings, exact: true })) {
        found = true;
        yield `${typeof value === 'string' && !flags.json ? value : stringifyJson(value, writing)}\n`;
      }
      if (!found)
        throw new Failure(`Nothing matches the path ${JSON.stringify(path)}.`, { file: input.name });
    }
    await write(lines());
  });
}
