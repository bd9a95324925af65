import { DictBuilder } from '@dictkit/dict-manip';
import { expect, test } from 'vitest';
import { Dict, DictObject } from '../index.js';

const builtWith = (value) => new DictBuilder({ value }).build().value as any;

test("a builder's copy keeps the options and the class", () => {
  class Tally extends DictObject {
    #unit = 'cups';
    unit() {
      return this.#unit;
    }
  }
  const copy = builtWith(new Tally({ tea: 2 }, { defaultTo: 0 }));
  expect([copy.tea, copy.coffee, copy.unit()]).toEqual([2, 0, 'cups']);
});

test("a builder's copy keeps a key that is also the token of another", () => {
  const data = { 'zip code': 1, zip_code: 2 };
  expect(Dict.original(builtWith(new Dict(data)))).toStrictEqual(data);
});

test('a builder can write to its copy of a read-only source', () => {
  const source = new Dict({ db: { port: 1 } }, { readOnly: true });
  const built = new DictBuilder({ source }).set(['source', 'db', 'port'], 2).build();
  expect([source, built.source]).toEqual([{ db: { port: 1 } }, { db: { port: 2 } }]);
});
