import { isAsyncIterable, isIterable } from '../core/is-iterable.js';
import type { RecordStream } from '../core/records.js';
import { isWebStream } from '../text/pieces.js';

/**
 * Makes the stream that `start` gives the owner of `source`. A loop closes only what it has begun to read,
 * so this closes the source when `start` refuses its options, or the consumer stops before the first item.
 */
export function closingSource<Item>(source: unknown, start: () => RecordStream<Item>): RecordStream<Item> {
  let stream: RecordStream<Item>;
  try {
    stream = start();
  } catch (error) {
    stream = failing(source, error);
  }

  const { next, return: finish, throw: fail } = stream;
  let isUntouched = true;
  const closeIfUntouched = async (): Promise<void> => {
    if (!isUntouched) return;
    isUntouched = false;
    await close(source);
  };
  stream.next = () => {
    isUntouched = false;
    return next.call(stream);
  };
  stream.return = (value) => finish.call(stream, value).finally(closeIfUntouched);
  stream.throw = (error) => fail.call(stream, error).finally(closeIfUntouched);
  return stream;
}

// eslint-disable-next-line require-yield -- The error must reach the loop that reads the stream.
async function* failing(source: unknown, error: unknown): RecordStream<never> {
  await close(source);
  throw error;
}

async function close(source: unknown): Promise<void> {
  if (isAsyncIterable(source)) {
    // The iterator of a Node stream is a generator, which does nothing when it is closed unstarted.
    if ('destroy' in source && typeof source.destroy === 'function') source.destroy();
    else await source[Symbol.asyncIterator]().return?.();
  } else if (isIterable(source)) {
    source[Symbol.iterator]().return?.();
  } else if (isWebStream(source)) {
    await source.getReader().cancel();
  }
}
