import type { Cluster, Redis } from 'ioredis';
import { createClient, createClientPool, createCluster } from 'redis';
import * as redis5 from 'redis-5';
import { expectTypeOf, test } from 'vitest';
import { diskCache, type DiskCached, DiskCacheMethod, type DiskCacheStats } from '../index.js';
import { redisStore } from '../redis.js';

const targetDir = '.cache';
const store = redisStore(createClient());
declare function measure(text: string, scale?: number): number;
declare function locate(id: number): Promise<URL>;

test('the signature is kept', () => {
  const cached = diskCache(measure, { targetDir });
  expectTypeOf(cached).parameters.toEqualTypeOf<[text: string, scale?: number]>();
  expectTypeOf(cached('a')).toEqualTypeOf<number>();
  expectTypeOf(cached.refresh('a')).toEqualTypeOf<number>();
  expectTypeOf(cached.has('a')).toEqualTypeOf<boolean>();
  expectTypeOf(cached.stats()).toEqualTypeOf<DiskCacheStats>();
  expectTypeOf(cached).toExtend<Disposable>();
  expectTypeOf(diskCache(locate, { targetDir: new URL('file:///a') })(1)).toEqualTypeOf<Promise<URL>>();
  // @ts-expect-error: not a string
  cached.delete(1);
});

test('type parameters, overloads and default values are kept', () => {
  const first = diskCache(<Item>(items: Item[]) => items[0], { targetDir });
  expectTypeOf(first(['a'])).toEqualTypeOf<string | undefined>();
  const either = diskCache({} as { (a: string): string; (a: number): number }, { targetDir });
  expectTypeOf(either('a')).toEqualTypeOf<string>();
  const later = diskCache(async <Item>(item: Item) => item, { store });
  expectTypeOf(later([1])).toEqualTypeOf<Promise<number[]>>();
  expectTypeOf(diskCache((page = 1) => page, { targetDir })(2)).toEqualTypeOf<number>();
});

test('lock makes the call a promise, and a store its members too', () => {
  const locked = diskCache(measure, { targetDir, lock: true });
  expectTypeOf([locked('a'), locked.refresh('a')]).toEqualTypeOf<Promise<number>[]>();
  expectTypeOf(locked.has('a')).toEqualTypeOf<boolean>();
  const unsure = diskCache(measure, { targetDir, lock: Math.random() > 0.5 });
  expectTypeOf(unsure('a')).toEqualTypeOf<number | Promise<number>>();
  const shared = diskCache(measure, { store });
  expectTypeOf(shared('a')).toEqualTypeOf<Promise<number>>();
  expectTypeOf([shared.has('a'), shared.delete('a')]).toEqualTypeOf<Promise<boolean>[]>();
  expectTypeOf(shared.clear()).toEqualTypeOf<Promise<void>>();
});

test("the options' functions get the function's types", () => {
  diskCache(locate, {
    targetDir,
    key: (id) => expectTypeOf(id).toEqualTypeOf<number>(),
    shouldCache: (url) => url.host !== '',
    writeConverter: (url) => url.href,
    readConverter: (data) => (expectTypeOf(data).toExtend<Buffer>(), new URL(data.toString('utf8'))),
  });
  diskCache(locate, {
    store,
    nameConverters: [(id) => id.toFixed()],
    inBytes: false,
    writeConverter: String,
    readConverter: (text) => (expectTypeOf(text).toEqualTypeOf<string>(), new URL(text)),
  });
  diskCache(measure, {
    targetDir,
    nameConverters: [undefined, (scale) => scale?.toFixed()],
    cacheMethod: DiskCacheMethod.CUSTOM,
    cacheArg: { choose: (_, index) => [...index.keys()][0] },
  });
});

test('peek, set and the options for freshness know the arguments and the value', () => {
  const cached = diskCache(locate, {
    targetDir,
    ttlSeconds: (url) => url.href.length,
    staleSeconds: 5,
    files: (id) => [id.toFixed(), new URL('file:///a')],
    deps: [measure, 1],
  });
  expectTypeOf(cached.peek(1)).toEqualTypeOf<{ value: URL } | undefined>();
  expectTypeOf(cached.set([1], new URL('a:b'))).toBeVoid();
  expectTypeOf(cached.set([1], locate(1))).toEqualTypeOf<Promise<void>>();
  const shared = diskCache(measure, { store, ttlSeconds: (length) => length });
  expectTypeOf(shared.peek('a')).toEqualTypeOf<Promise<{ value: number } | undefined>>();
  expectTypeOf(shared.set(['a', 2], 1)).toEqualTypeOf<Promise<void>>();
  // @ts-expect-error: not a URL
  cached.set([1], 'a:b');
  // @ts-expect-error: not a number
  cached.set(['1'], new URL('a:b'));
});

test('combinations that make no sense do not compile', () => {
  // @ts-expect-error: nothing ever goes stale
  diskCache(measure, { targetDir, staleSeconds: 5 });
  // @ts-expect-error: no place
  diskCache(measure, {});
  // @ts-expect-error: two places
  diskCache(measure, { targetDir, store });
  // @ts-expect-error: two kinds of key
  diskCache(measure, { targetDir, key: String, nameConverters: [String] });
  // @ts-expect-error: one converter
  diskCache(measure, { targetDir, writeConverter: String });
  // @ts-expect-error: reads another type
  diskCache(measure, { targetDir, writeConverter: String, readConverter: String });
  // @ts-expect-error: no converters
  diskCache(measure, { targetDir, inBytes: false });
  // @ts-expect-error: LRU takes no argument
  diskCache(measure, { targetDir, cacheMethod: DiskCacheMethod.LRU, cacheArg: 2 });
  // @ts-expect-error: no hooks
  diskCache(measure, { targetDir, cacheMethod: DiskCacheMethod.CUSTOM });
  // @ts-expect-error: not in a store
  diskCache(measure, { store, allowMutation: true });
  // @ts-expect-error: not in a store
  diskCache(measure, { store, cacheMethod: DiskCacheMethod.CUSTOM, cacheArg: { choose: () => '' } });
});

test('the decorator knows its method', () => {
  // Vitest cannot parse a decorator that is an imported name.
  const cache = diskCache;
  const remembered = diskCache({ targetDir });
  class Shop {
    region = 'north';

    @remembered
    stock(item: string, warehouse = 1) {
      return [item, warehouse];
    }

    @cache({ targetDir, key: (item: string) => item, writeConverter: String, readConverter: Number })
    weight(item: string, _unit: 'g' | 'kg') {
      return item.length;
    }

    @cache({
      targetDir,
      key(item) {
        return [this.region.length, item.toUpperCase()];
      },
      shouldCache: (price) => price > 0,
    })
    price(item: string) {
      return item.length;
    }

    @cache({ targetDir })
    static first<Item>(items: Item[]) {
      return items[0];
    }

    @cache({ store, lock: true, key: (id) => id.toFixed(), shouldCache: (url) => url.host !== '' })
    async locate(id: number) {
      return locate(id);
    }

    // @ts-expect-error: with a lock it would return a promise
    @cache({ targetDir, lock: true })
    count() {
      return 1;
    }
  }
  const shop = new Shop();
  expectTypeOf(Shop.first([1])).toEqualTypeOf<number | undefined>();
  expectTypeOf((shop.price as DiskCached<Shop['price']>).has.call(shop, 'a')).toEqualTypeOf<boolean>();
});

test('redisStore takes each kind of client', () => {
  redisStore(createClient({ RESP: 3 }));
  redisStore(createClientPool());
  redisStore(redis5.createClient());
  redisStore({} as Redis);
  redisStore({} as Cluster);
  redisStore(createCluster({ rootNodes: [] }), { prefix: 'a', timeoutMs: 5 });
  // @ts-expect-error: not awaited
  redisStore(createClient().connect());
});
