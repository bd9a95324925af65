import type { JobKind, JobOutcome, JobRequest } from './types.js';
// A worker made from a blob inherits the page's content security policy; one loaded from a URL would not.
import JobWorker from './worker.js?worker&inline';

const CRASHED =
  'The browser stopped the work, perhaps for lack of memory. The dictkit command reads larger files.';

/** Runs one job at a time in a worker. A newer job cancels an older one, which then never answers. */
export class Runner {
  #worker: Worker | undefined;
  #isBusy = false;

  run<Kind extends JobKind>(
    kind: Kind,
    request: JobRequest<Kind>,
    onDone: (outcome: JobOutcome<Kind>) => void,
  ): void {
    this.cancel();
    const worker = (this.#worker ??= new JobWorker());
    worker.onmessage = ({ data }: MessageEvent<JobOutcome<Kind>>) => {
      this.#isBusy = false;
      onDone(data);
    };
    worker.onerror = () => {
      this.cancel();
      onDone({ notices: [{ severity: 'error', code: 'CRASHED', parts: [CRASHED] }] });
    };
    this.#isBusy = true;
    worker.postMessage({ kind, request });
  }

  /** Ends the worker if it is busy, since parsing a whole document cannot be interrupted otherwise. */
  cancel(): void {
    if (!this.#isBusy || !this.#worker) return;
    this.#worker.onmessage = this.#worker.onerror = null;
    this.#worker.terminate();
    this.#worker = undefined;
    this.#isBusy = false;
  }
}
