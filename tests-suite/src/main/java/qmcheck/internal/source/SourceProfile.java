package qmcheck.internal.source;

import java.util.Set;

/** What a source says of itself, and what it can do. */
public record SourceProfile(
    String id,
    String description,
    int minDimension,
    int maxDimension,
    long maxSize,
    Set<Capability> capabilities) {

  /** The dimension in which a generator is judged unless another is asked for. */
  private static final int USUAL_DIMENSION = 32;

  /** Stands in for the profile of a generator that failed to give its own. */
  public static SourceProfile unknown(String id) {
    return new SourceProfile(id, "", 1, Integer.MAX_VALUE, Long.MAX_VALUE, Capability.ALL);
  }

  /** Returns all dimensions of a file, and otherwise the nearest to 32 that the source has. */
  public int defaultDimension(boolean file) {
    return nearestDimension(file || !can(Capability.GENERATION) ? maxDimension : USUAL_DIMENSION);
  }

  public int nearestDimension(int wanted) {
    return Math.max(Math.max(1, minDimension), Math.min(wanted, maxDimension));
  }

  public boolean can(Capability capability) {
    return capabilities.contains(capability);
  }
}
