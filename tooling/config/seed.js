import fc from 'fast-check';

// Property tests are repeatable. FC_SEED and FC_RUNS turn the same tests into a long fuzzing run.
fc.configureGlobal({
  seed: Number(process.env.FC_SEED ?? 20_261_221),
  numRuns: Number(process.env.FC_RUNS ?? 200),
});
