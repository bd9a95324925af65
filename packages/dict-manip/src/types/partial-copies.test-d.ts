import { expectTypeOf, test } from 'vitest';
import { digAll, pickPaths, removeIn, setIn, updateIn } from '../index.js';

interface Board {
  title: string;
  note?: string;
  owner: { name: string; pin: number } | null;
  votes: Record<string, number>;
  tags: string[] | null;
  cards: ({ kind: 'task'; id: number; done: boolean } | { kind: 'link'; id: number; url: string })[];
}
declare const board: Board;
declare const id: number;
declare const text: string;

test('a filter keeps the members of a union that can pass it', () => {
  expectTypeOf(digAll(board, 'cards[kind=link].url')).toEqualTypeOf<string[]>();
  expectTypeOf(digAll(board, 'cards[kind="task"].kind')).toEqualTypeOf<'task'[]>();
  expectTypeOf(digAll(board, 'cards["done"=true].kind')).toEqualTypeOf<'task'[]>();
  expectTypeOf(digAll(board, 'cards[url="a.b]"].kind')).toEqualTypeOf<'link'[]>();
  expectTypeOf(digAll(board, `cards[id=${id}].id`)).toEqualTypeOf<number[]>();
  expectTypeOf(digAll(board, `cards[id=${text}].id`)).toEqualTypeOf<number[]>();
  expectTypeOf(digAll([board], '[owner.name=a.b].title')).toEqualTypeOf<string[]>();
});

test('setIn checks the path and the value', () => {
  expectTypeOf(setIn(board, 'cards[id=3].done', true)).toEqualTypeOf<Board>();
  setIn(board, ['votes', text], 1);
  setIn(board, 'owner', null);
  setIn(board as unknown, 'any.path', 1);
  // @ts-expect-error a misspelt path
  setIn(board, 'titel', '');
  // @ts-expect-error misspelt in the filter
  setIn(board, 'cards[di=3].id', 1);
  // @ts-expect-error a link is never done
  setIn(board, 'cards[kind=link].done', true);
  // @ts-expect-error the wrong type
  setIn(board, 'cards[*].id', '3');
  // @ts-expect-error the list may be null, but a tag may not
  setIn(board, 'tags[*]', null);
});

test('updateIn gives its function the type at the path', () => {
  expectTypeOf(updateIn(board, 'title', (title) => title.trim())).toEqualTypeOf<Board>();
  updateIn(board, 'tags[*]', (tag) => tag.trim());
  updateIn(board, 'cards[kind=task].done', (done) => !done);
  updateIn(board, 'cards[*].id', (n) => n + 1);
  updateIn(board, 'votes.ada', (count = 0) => count + 1);
  updateIn(board as unknown, 'n', (n: number) => n + 1);
  // @ts-expect-error the key may be absent
  updateIn(board, 'votes.ada', (count) => count + 1);
  // @ts-expect-error the wrong result
  updateIn(board, 'title', (title) => title.length);
});

test("removeIn keeps the data's type, unless that needs the key", () => {
  expectTypeOf(removeIn(board, 'note')).toEqualTypeOf<Board>();
  expectTypeOf(removeIn(board, 'votes.ada')).toEqualTypeOf<Board>();
  expectTypeOf(removeIn(board, 'cards[id=1]')).toEqualTypeOf<Board>();
  expectTypeOf(removeIn(board, text)).toEqualTypeOf<Board>();
  expectTypeOf(removeIn(board, 'owner.pin').owner).toEqualTypeOf<{ name: string } | null>();
  expectTypeOf(removeIn([{ a: 1, b: 2 }], '[*].a')).toEqualTypeOf<{ b: number }[]>();
  expectTypeOf(removeIn([{ a: 1, b: 2 }], '[0].a')).toEqualTypeOf<{ b: number; a?: number }[]>();
  // @ts-expect-error a misspelt path
  removeIn(board, 'ntoe');
});

test('pickPaths has only the paths, optional where they may be absent', () => {
  expectTypeOf(pickPaths(board, 'title', 'note', 'owner.name', 'cards[*].id')).branded.toEqualTypeOf<{
    title: string;
    cards: { id: number }[];
    note?: string;
    owner?: { name: string };
  }>();
  expectTypeOf(pickPaths(board, 'cards[kind=link].url', ['owner'])).toEqualTypeOf<{
    owner: Board['owner'];
    cards: { url: string }[];
  }>();
  expectTypeOf(pickPaths({ a: { b: 1, c: '', d: 0 } }, 'a.b', 'a.c')).toEqualTypeOf<{
    a: { b: number; c: string };
  }>();
  expectTypeOf(pickPaths(board, 'votes.ada').votes?.ada).toEqualTypeOf<number | undefined>();
  expectTypeOf(pickPaths(board, text)).toBeUnknown();
  // @ts-expect-error a misspelt path
  pickPaths(board, 'title', 'owner.nmae');
});
