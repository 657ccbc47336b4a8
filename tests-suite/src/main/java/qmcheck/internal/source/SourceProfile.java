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

  public boolean can(Capability capability) {
    return capabilities.contains(capability);
  }
}
