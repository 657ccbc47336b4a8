package qmcheck.internal.recognition;

import java.util.List;

/** A lattice or a Kronecker sequence under x → 1 − |2x − 1|, which hides each step's sign. */
record Tent(Structure inner) implements Structure {

  @Override
  public List<String> phrases() {
    return List.of(inner.describe(), "tent-transformed");
  }

  @Override
  public Structure underlying() {
    return inner;
  }

  @Override
  public boolean mirrored() {
    return true;
  }
}
