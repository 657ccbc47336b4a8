package qmcheck.internal.cli.worker;

/** What a worker can be asked. */
enum Operation {
  PROVIDERS,
  PROFILE,
  CLAIMS,
  MATRICES,
  LATTICE,
  TIME,
  OPEN_CONCURRENTLY,
  OPEN,
  SEEK,
  STEPS,
  FILL,
  REUSE_ARRAYS,
  CLOSE,
  INTEGRAND_ID,
  STATEMENT,
  VALUES,
  CHECK_NAMES,
  CHECK_SIZE,
  ASSESS
}
