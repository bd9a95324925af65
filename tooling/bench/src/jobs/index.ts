import type { Job } from '../job.js';
import { cacheJobs } from './cache.js';
import { csvJobs } from './csv.js';
import { jsonJobs } from './json.js';
import { pathJobs } from './paths.js';
import { shapeJobs } from './shapes.js';
import { xmlJobs } from './xml.js';

export const jobs: Job[] = [...pathJobs, ...shapeJobs, ...csvJobs, ...xmlJobs, ...jsonJobs, ...cacheJobs];
