import type { Recipe } from '../state/state.js';
import feed from './feed.xml?raw';
import invoices from './invoices.csv?raw';
import requests from './requests.jsonl?raw';
import stations from './stations.txt?raw';

export interface Sample {
  label: string;
  name: string;
  text: string;
  recipe: Recipe;
}

/** The page opens with the first. */
export const SAMPLES: readonly [Sample, ...Sample[]] = [
  {
    label: 'XML feed',
    name: 'feed.xml',
    text: feed,
    recipe: {
      choices: {},
      steps: [],
      fields: [
        ['sku', 'sku'],
        ['product', 'name'],
        ['price', 'price.text'],
        ['color', 'colors.color[*]'],
      ],
      to: 'csv',
    },
  },
  {
    label: 'Messy CSV',
    name: 'invoices.csv',
    text: invoices,
    recipe: { choices: { types: 'auto', decimal: ',' }, steps: [], fields: [], to: 'json' },
  },
  {
    label: 'JSON Lines',
    name: 'requests.jsonl',
    text: requests,
    recipe: { choices: {}, steps: [], fields: [], to: 'csv' },
  },
  {
    label: 'Python',
    name: 'stations.txt',
    text: stations,
    recipe: { choices: {}, steps: [], fields: [], to: 'json' },
  },
];
