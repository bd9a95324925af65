import { quoteJson } from './quote.js';

/** A setting that a message names, with the value to try where one is known. */
export interface NamedSetting {
  /** As the library names it, such as `'skipRows'` or `'limits.maxDepth'`. */
  name: string;
  value?: unknown;
}

/** A piece of a message: its text, or a setting that stands in it. */
export type MessagePart = string | NamedSetting;

/** What a warning, a note or an error says: plain text, or the result of `say`. */
export type Message = string | readonly MessagePart[];

/** What lets an application show a message in its own terms, such as flags or buttons. */
export interface MessageData {
  /** The message in pieces, without its position. */
  readonly parts: readonly MessagePart[];
  /** The settings among those pieces. */
  readonly settings: readonly NamedSetting[];
}

/** Names a setting in `say`. With a value, write the sentence around "Try …", which suits options and flags alike. */
export function setting(name: string, value?: unknown): NamedSetting {
  return value === undefined ? { name } : { name, value };
}

/**
 * Makes a message that names settings.
 *
 * @example
 * textOf(say`Try ${setting('skipRows', 4)}.`); // 'Try `skipRows: 4`.'
 */
export function say(texts: TemplateStringsArray, ...values: (Message | NamedSetting | number)[]): Message {
  const parts: MessagePart[] = [];
  for (const part of texts.flatMap((text, at) => [text, values[at] ?? ''].flat())) {
    if (typeof part === 'object') parts.push(part);
    else if (typeof parts.at(-1) === 'string') parts.push(`${parts.pop() as string}${part}`);
    else if (part !== '') parts.push(String(part));
  }
  return parts;
}

export function joinMessages(messages: readonly Message[], separator: string): Message {
  return messages.reduce((joined, next) => say`${joined}${separator}${next}`);
}

/** The message with each setting written as an option of the library. */
export function textOf(message: Message): string {
  if (typeof message === 'string') return message;
  const option = ({ name, value }: NamedSetting): string =>
    value === undefined ? `\`${name}\`` : `\`${name}: ${quoteJson(value)}\``;
  return message.map((part) => (typeof part === 'string' ? part : option(part))).join('');
}

/** Gives `target` the data of a message. It is not enumerable, so it stays out of logs and comparisons. */
export function withMessageData<Target extends object>(
  target: Target,
  message: Message,
): Target & MessageData {
  const parts = typeof message === 'string' ? [message] : message;
  const settings = parts.filter((part) => typeof part !== 'string');
  return Object.defineProperties(target, {
    parts: { value: parts },
    settings: { value: settings },
  }) as Target & MessageData;
}
