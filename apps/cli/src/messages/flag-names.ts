/** The user's text, which is left alone, or the name of an option. */
const QUOTED_OR_OPTION = /"(?:[^"\\]|\\.)*"|(turn off )?`([^`]+)`/g;

const IRREGULAR: Record<string, string> = { limits: '--limit', fields: '--field or --fields' };

function flagOf(option: string): string {
  if (Object.hasOwn(IRREGULAR, option)) return IRREGULAR[option]!;
  if (option.startsWith('limits.')) return `--limit ${option.slice('limits.'.length)}=N`;
  return `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

/** Puts flags in the place of the library's options, which its messages have in backticks. */
export function withFlagNames(message: string): string {
  return message.replace(QUOTED_OR_OPTION, (match, turnOff?: string, option?: string) => {
    if (option === undefined) return match;
    return turnOff ? flagOf(option).replace('--', 'add --no-') : flagOf(option);
  });
}
