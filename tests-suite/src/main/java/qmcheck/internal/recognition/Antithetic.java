package qmcheck.internal.recognition;

import java.util.List;

/**
 * Each point x of another construction, together with 1 − x.
 *
 * @param adjacent whether 1 − x follows x at once, or else in the second half of the set
 */
record Antithetic(Structure inner, boolean adjacent) implements Structure {

  @Override
  public List<String> phrases() {
    return List.of(
        inner.describe(), adjacent ? "in antithetic pairs" : "followed by its antithetic points");
  }

  @Override
  public Structure underlying() {
    return inner.underlying();
  }

  @Override
  public boolean mirrored() {
    return true;
  }
}
