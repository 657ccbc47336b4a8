package qmcheck.internal.recognition;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Axes that are stratified in one base and are not linear in the index.
 *
 * @param joint whether every two neighbouring axes were found to form a net
 * @param sorted the digital net that the points form when sorted, if only their order is changed
 */
record ScrambledNet(
    int base,
    long offset,
    long offsetModulus,
    boolean joint,
    ScrambleKind scramble,
    Shuffle shuffle,
    @Nullable LinearNet sorted)
    implements Structure {

  @Override
  public List<String> phrases() {
    List<String> parts = new ArrayList<>();
    if (sorted != null) {
      parts.addAll(sorted.phrases(false));
    } else if (!joint) {
      parts.add("Axes stratified in base " + base);
    } else if (scramble == ScrambleKind.NESTED) {
      parts.add("Owen-scrambled net in base " + base);
    } else if (scramble == ScrambleKind.POSITIONAL) {
      parts.add("Net in base " + base + ", digits permuted");
    } else {
      parts.add("Net in base " + base + (shuffle == Shuffle.NONE ? " that no matrices give" : ""));
    }
    if (shuffle != Shuffle.NONE) {
      parts.add(shuffle == Shuffle.WHOLE ? "index shuffled" : "index shuffled in blocks");
    }
    return parts;
  }

  @Override
  public boolean ordered() {
    return shuffle != Shuffle.WHOLE;
  }

  /** Lattices and shifted nets have stratified axes too, so in base 2 the pairs must show it. */
  @Override
  public int netBase() {
    return joint || base > 2 ? sizeBase() : 0;
  }

  @Override
  public int sizeBase() {
    return ordered() ? base : 0;
  }

  @Override
  public KnownConstruction construction() {
    return sorted == null ? KnownConstruction.UNKNOWN : sorted.construction();
  }

  @Override
  public boolean nested() {
    return true;
  }

  @Override
  public boolean hasRandomShift() {
    return true;
  }
}
