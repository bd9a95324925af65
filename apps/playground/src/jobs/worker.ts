import { convert } from './convert.js';
import { inspect } from './inspect.js';
import type { JobKind, JobOutcome, JobRequest } from './types.js';
import { view } from './view.js';

const JOBS: { [Kind in JobKind]: (request: JobRequest<Kind>) => Promise<JobOutcome<Kind>> } = {
  inspect,
  convert,
  view,
};

function answer<Kind extends JobKind>({
  data,
}: MessageEvent<{ kind: Kind; request: JobRequest<Kind> }>): void {
  JOBS[data.kind](data.request).then((outcome) => self.postMessage(outcome), reportError);
}

self.onmessage = answer;
