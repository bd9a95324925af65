/** One way of doing a job. */
export interface Contender {
  /** The work that is timed. It may return a promise. */
  run(): unknown;
  /** Puts the result in dictkit's shape, for the check that all agree. It is not timed. */
  normalise?(result: never): unknown;
}

export interface Job {
  title: string;
  /** For each peer that has a target: how many times dictkit's time it must take. */
  targets?: Record<string, number>;
  /** Builds the input at `scale` times its usual size. `folder` is empty, and is removed afterwards. */
  prepare(scale: number, folder: string): Contenders | Promise<Contenders>;
}

export type Contenders = { dictkit: Contender } & Record<string, Contender>;
