import { localName } from '../../formats/xml/read/namespaces.js';
import type { Place } from './places.js';

/** Stands for any number of keys. */
const ANY = '**';

const UBL_LINES = {
  Invoice: 'InvoiceLine',
  SelfBilledInvoice: 'InvoiceLine',
  CreditNote: 'CreditNoteLine',
  SelfBilledCreditNote: 'CreditNoteLine',
  DebitNote: 'DebitNoteLine',
  Order: 'OrderLine',
  OrderChange: 'OrderLine',
  OrderResponse: 'OrderLine',
  Quotation: 'QuotationLine',
  Catalogue: 'CatalogueLine',
  DespatchAdvice: 'DespatchLine',
  ReceiptAdvice: 'ReceiptLine',
  RemittanceAdvice: 'RemittanceAdviceLine',
  Statement: 'StatementLine',
};

/** Where the rows of well-known documents are, without prefixes. `having` tells them from look-alikes by a key. */
const KNOWN_ROWS: readonly { path: string; having?: string }[] = [
  { path: 'rss.channel.item' },
  { path: 'RDF.item' },
  { path: 'feed.entry' },
  { path: 'urlset.url' },
  { path: 'sitemapindex.sitemap' },
  { path: 'gpx.trk.trkseg.trkpt' },
  { path: 'gpx.rte.rtept' },
  { path: 'gpx.wpt' },
  { path: 'kml.**.Placemark' },
  { path: 'testsuites.**.testcase' },
  { path: 'testsuite.**.testcase' },
  { path: '**.BkToCstmrStmt.Stmt.Ntry' },
  { path: '**.BkToCstmrAcctRpt.Rpt.Ntry' },
  { path: '**.BkToCstmrDbtCdtNtfctn.Ntfctn.Ntry' },
  ...Object.entries(UBL_LINES).map(([root, line]) => ({ path: `${root}.${line}` })),
  { path: 'PubmedArticleSet.PubmedArticle' },
  { path: 'PubmedArticleSet.PubmedBookArticle' },
  { path: 'features', having: 'geometry' },
  { path: 'log.entries', having: 'request' },
];

function fits(pattern: readonly string[], keys: readonly string[]): boolean {
  const [first, ...rest] = pattern;
  if (first === ANY) return rest.length <= keys.length && fits(rest, keys.slice(-rest.length));
  return first === keys[0] && (first === undefined || fits(rest, keys.slice(1)));
}

/** The places that hold the rows of a well-known document, even where it has only one. */
export function knownRows(places: readonly Place[]): Place[] {
  const patterns = KNOWN_ROWS.map(({ path, having }) => ({ keys: path.split('.'), having }));
  const lastKeys = new Set(patterns.map(({ keys }) => keys.at(-1)));
  return places.filter(({ steps, node }) => {
    if (node.dicts === 0 || !lastKeys.has(localName(node.key))) return false;
    const keys = steps.map((step) => localName(String(step)));
    return patterns.some(
      (known) => fits(known.keys, keys) && (known.having === undefined || node.children?.has(known.having)),
    );
  });
}
