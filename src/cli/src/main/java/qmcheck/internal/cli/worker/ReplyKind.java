package qmcheck.internal.cli.worker;

/** The first value of each message from a worker. */
enum ReplyKind {
  /** The answer follows. */
  ANSWER,
  /** The plugin is slow but has got further, so the deadline starts again. */
  WORKING,
  /** The plugin threw; a fault follows. */
  FAULT,
  /** The plugin cannot be used at all; a message for the user follows. */
  REFUSAL
}
