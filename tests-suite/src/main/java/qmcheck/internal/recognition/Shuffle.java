package qmcheck.internal.recognition;

/** What was done to the order of a net's points. */
enum Shuffle {
  NONE,
  /** Aligned blocks of b^k points stay together, so prefixes are still balanced. */
  IN_BLOCKS,
  /** Only the whole set is balanced. */
  WHOLE
}
