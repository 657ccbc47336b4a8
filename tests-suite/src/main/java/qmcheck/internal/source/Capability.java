package qmcheck.internal.source;

import java.util.Set;

/** What a source can do besides giving its points once. A file of points has none of these. */
public enum Capability {
  /** It computes points on request, so it can be asked for other seeds, sizes and indices. */
  GENERATION,
  /**
   * Streams are cheap to open, may be open together, and compute only the points that are drawn. A
   * program that is started for each stream lacks this.
   */
  CHEAP_STREAMS,
  /** It fills a block of points by other code than that of a single step. */
  BLOCK_FILL,
  /** Its contract lets several threads call it at once. */
  THREADS,

  /** Its own time can be told from that of delivering the points. */
  TIMING;

  public static final Set<Capability> ALL = Set.of(values());
}
