// Totals an XML feed of orders by product, in euros, and prints CSV.
// After `npm run build`: node examples/pipeline.mjs [feed.xml]
import { createReadStream } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { diskCache, jsonToCsv, Obj, readRecords, reshaper } from 'dictkit';

// Stands for a slow web service. A second run within a day finds its answers on disk.
async function fetchEuroRate(currency) {
  console.error(`Looking up ${currency}`);
  await setTimeout(300);
  const rate = { EUR: 1, NOK: 0.085 }[currency];
  if (rate === undefined) throw new Error(`There is no rate for ${currency}.`);
  return rate;
}
const euroRate = diskCache(fetchEuroRate, { targetDir: '.cache', ttlSeconds: 24 * 3600 });

// One row for each item. `[*]` also takes an order with a single <item>.
const linesOf = reshaper({
  currency: 'currency',
  sku: 'items.item[*].sku',
  qty: { from: 'items.item[*].qty', transformer: Number },
  price: { from: 'items.item[*].price', transformer: Number },
});

const feed = createReadStream(process.argv[2] ?? new URL('orders.xml', import.meta.url));
const totals = new Obj();

for await (const order of readRecords(feed, { format: 'xml', records: 'orders.order', compact: true })) {
  for (const { currency, sku, qty, price } of linesOf(order)) {
    const rate = await euroRate(currency);
    totals[sku].qty += qty;
    totals[sku].euros += qty * price * rate;
  }
}

const rows = Object.entries(totals).map(([sku, { qty, euros }]) => ({ sku, qty, euros: euros.toFixed(2) }));
process.stdout.write(jsonToCsv(rows));
