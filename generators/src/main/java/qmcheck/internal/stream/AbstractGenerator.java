package qmcheck.internal.stream;

import qmcheck.api.Generator;
import qmcheck.api.PointStream;
import qmcheck.generators.InputException;

/** A generator with a name and limits, which it enforces. */
public abstract class AbstractGenerator implements Generator {
  /** The greatest dimension of any built-in generator or file. */
  public static final int MAX_DIMENSION = 100_000;

  /** The size up to which a double can keep the points of a stratified axis apart. */
  public static final long MAX_SIZE = 1L << 52;

  private final String id;
  private final String description;
  private final int maxDimension;
  private final long maxSize;

  protected AbstractGenerator(String id, String description, int maxDimension, long maxSize) {
    this.id = id;
    this.description = description;
    this.maxDimension = maxDimension;
    this.maxSize = maxSize;
  }

  /** Opens a stream in a dimension that is known to be in range. */
  protected abstract PointStream stream(int dimension, long size, long seed);

  @Override
  public final PointStream open(int dimension, long size, long seed) {
    return stream(checkedDimension(dimension), size, seed);
  }

  @Override
  public final String id() {
    return id;
  }

  @Override
  public final String description() {
    return description;
  }

  @Override
  public final int maxDimension() {
    return maxDimension;
  }

  @Override
  public final long maxSize() {
    return maxSize;
  }

  @Override
  public final String toString() {
    return id;
  }

  /** Returns the dimension, or refuses it. */
  protected final int checkedDimension(int dimension) {
    if (dimension < 1 || dimension > maxDimension) {
      throw new InputException(
          id + " has 1 to " + maxDimension + " dimensions, so it cannot give " + dimension + ".");
    }
    return dimension;
  }

  /** Returns the size of a finite set, or refuses it. */
  protected final long checkedSize(long size) {
    if (size < 0 || size > maxSize) {
      throw new InputException(
          id + " has a limit of " + maxSize + " points, so it cannot give " + size + ".");
    }
    return Math.max(size, 1);
  }
}
