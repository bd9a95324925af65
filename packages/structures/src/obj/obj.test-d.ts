import { DictBuilder } from '@dictkit/dict-manip';
import { expectTypeOf, test } from 'vitest';
import { Obj } from '../index.js';

interface Config {
  name: string;
  db: { host: string; port: number };
}

test('a type argument gives the keys', () => {
  const config = new Obj<Config>({ db: { port: 1 } });
  expectTypeOf(config).toExtend<Config>();
  expectTypeOf(config).toEqualTypeOf<Obj<Config>>();
  expectTypeOf(config.db.port).toEqualTypeOf<number>();
  config.db = { host: 'h', port: 2 };
  // @ts-expect-error a wrong value
  config.db.port = '80';
  // @ts-expect-error an unknown key
  config.db.prot = 80;
  // @ts-expect-error a wrong value
  new Obj<Config>({ name: 1 });
});

test('a key of type unknown takes any value', () => {
  const data: { payload: unknown } = { payload: null };
  expectTypeOf(new Obj<typeof data>(data).update(data).payload).toBeUnknown();
});

test('members keep the type', () => {
  const config = new Obj<Config>();
  expectTypeOf(config.update({ db: { port: 1 } }).harden().db.host).toEqualTypeOf<string>();
  expectTypeOf(config.asDict('dict')).toEqualTypeOf<Config>();
  expectTypeOf(config.asDict('list')).toEqualTypeOf<{ name: unknown; db: unknown }>();
  expectTypeOf(config.asList()).toEqualTypeOf<(string | Config['db'])[]>();
  expectTypeOf(config.asTuple('tuple')).toEqualTypeOf<readonly unknown[]>();
  expectTypeOf(config.isHardened).toEqualTypeOf<boolean>();
  // @ts-expect-error a wrong value
  config.update({ db: { port: '80' } });
  // @ts-expect-error no such shape
  config.asDict('set');
});

test('so do the statics, on branches too', () => {
  const config = Obj.wrap<Config>({});
  expectTypeOf(Obj.asDict(config)).toEqualTypeOf<Config>();
  expectTypeOf(Obj.asDict(config.db)).toEqualTypeOf<Config['db']>();
  expectTypeOf(Obj.update(config, { db: { port: 1 } })).toEqualTypeOf<Obj<Config>>();
  // @ts-expect-error a wrong value
  Obj.update(config.db, { port: '80' });
});

test('data wins over a member', () => {
  const job = new Obj<{ update: number }>().harden();
  expectTypeOf(job.update).toEqualTypeOf<number>();
  expectTypeOf(Obj.asDict(job)).toEqualTypeOf<{ update: number }>();
});

test('a record of counts', () => {
  const counts = new Obj<Record<string, number>>();
  expectTypeOf(counts.tea).toExtend<number | undefined>();
  expectTypeOf(counts.asList()).toEqualTypeOf<number[]>();
  expectTypeOf(Obj.asList(counts)).toEqualTypeOf<number[]>();
});

test('without a type argument any key compiles', () => {
  const obj = new Obj({ a: 1 });
  obj.b.c = obj.update = obj.constructor.x = 1;
  expectTypeOf(obj.a).toBeAny();
  expectTypeOf(Obj.wrap({}).a.b).toBeAny();
  expectTypeOf(Obj.asDict(obj).a).toBeAny();
  expectTypeOf<Obj>().toBeAny();
});

test('both forms can be subclassed', () => {
  class Typed extends Obj<Config> {
    url() {
      return `${this.db.host}:${this.db.port}`;
    }
    override harden() {
      return super.harden();
    }
  }
  class Loose extends Obj {
    total(): number {
      return this.a.b;
    }
  }
  expectTypeOf(new Typed().update({ name: 'n' }).url()).toEqualTypeOf<string>();
  expectTypeOf(new Loose({ a: 1 }).anything).toBeAny();
});

test('as the class of a builder, it is the untyped form', () => {
  expectTypeOf(new DictBuilder({}, { clazz: Obj }).build()).toBeAny();
});
