package qmcheck.api;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The rank-1 lattice of the n points {i·z / n}, i = 0, …, n − 1. Instances are immutable. */
public final class LatticeVector {
  private final long modulus;
  private final long[] components;

  private LatticeVector(long modulus, long[] components) {
    this.modulus = modulus;
    this.components = components;
  }

  /** Returns the lattice with n = {@code modulus} points and the vector z, reduced modulo n. */
  public static LatticeVector of(long modulus, long... components) {
    if (modulus < 1 || components.length == 0) {
      throw new IllegalArgumentException("A lattice needs at least one point and one component");
    }
    long[] reduced = new long[components.length];
    for (int axis = 0; axis < reduced.length; axis++) {
      reduced[axis] = Math.floorMod(components[axis], modulus);
    }
    return new LatticeVector(modulus, reduced);
  }

  /** Returns the number of points n. */
  public long modulus() {
    return modulus;
  }

  /** Returns the number of components. */
  public int dimension() {
    return components.length;
  }

  /** Returns one component of z, from 0 to n − 1. */
  public long component(int axis) {
    return components[axis];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LatticeVector that
        && modulus == that.modulus
        && Arrays.equals(components, that.components);
  }

  @Override
  public int hashCode() {
    return Objects.hash(modulus, Arrays.hashCode(components));
  }

  @Override
  public String toString() {
    return "LatticeVector[modulus=" + modulus + ", components=" + Arrays.toString(components) + "]";
  }
}
