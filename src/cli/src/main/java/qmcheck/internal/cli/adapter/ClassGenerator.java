package qmcheck.internal.cli.adapter;

import java.util.Objects;
import java.util.stream.IntStream;
import qmcheck.api.Generator;
import qmcheck.api.PointStream;
import qmcheck.generators.InputException;
import qmcheck.internal.cli.plugin.LoadFailure;
import qmcheck.internal.source.PluginFault;

/** The generator behind a {@code class:} source. */
public final class ClassGenerator implements Generator {
  /** A class that refuses every dimension up to this one is taken to be broken. */
  private static final int MAX_LEAST_DIMENSION = 64;

  private final ClassShape shape;
  private final int minDimension;
  private final int maxDimension;

  private ClassGenerator(ClassShape shape, int searchLimit) {
    this.shape = shape;
    int least =
        IntStream.rangeClosed(1, MAX_LEAST_DIMENSION).filter(this::accepts).findFirst().orElse(0);
    // A class that accepts nothing gets no limits, so the battery reports what it throws.
    minDimension = Math.max(1, least);
    maxDimension = least == 0 ? Integer.MAX_VALUE : greatestAccepted(least, searchLimit);
  }

  /**
   * Loads and adapts a class. One that is a {@link Generator} already is used as it is.
   *
   * @param searchLimit how far to look for a limit on the dimension. A class with no limit is built
   *     in this dimension, which may be slow
   */
  public static Generator adapt(String name, ClassLoader loader, int searchLimit) {
    try {
      Class<?> type = Class.forName(name, true, loader);
      if (Generator.class.isAssignableFrom(type)) {
        return (Generator)
            Objects.requireNonNull(Calls.invoke(() -> type.getConstructor().newInstance()));
      }
      return new ClassGenerator(ClassShape.of(type), searchLimit);
    } catch (ClassNotFoundException e) {
      throw new InputException(
          "The class "
              + name
              + " was not found. Give its full name, with $ before a nested class, and its JAR or"
              + " folder with --classpath",
          e);
    } catch (ExceptionInInitializerError e) {
      throw PluginFault.of(e.getCause() == null ? e : e.getCause());
    } catch (LinkageError e) {
      throw new InputException(LoadFailure.explain(name, e), e);
    }
  }

  @Override
  public String id() {
    return shape.constructor().getDeclaringClass().getSimpleName();
  }

  @Override
  public String description() {
    return shape.constructor().getName()
        + (", through " + shape.next().getName())
        + shape.jump().map(jump -> " and " + jump.getName()).orElse("");
  }

  @Override
  public int minDimension() {
    return minDimension;
  }

  @Override
  public int maxDimension() {
    return maxDimension;
  }

  @Override
  public PointStream open(int dimension, long size, long seed) {
    if (shape.jump().isPresent()) {
      return new JumpingStream(shape, shape.jump().get(), dimension, seed);
    }
    Object instance = shape.create(dimension, seed);
    return point -> shape.next(instance, point);
  }

  /** Doubles the dimension until the constructor refuses, and then bisects. */
  private int greatestAccepted(int least, int searchLimit) {
    int accepted = least;
    int refused = 0;
    while (refused == 0 ? accepted < searchLimit : refused - accepted > 1) {
      int next =
          refused == 0 ? (int) Math.min(2L * accepted, searchLimit) : (accepted + refused) >>> 1;
      if (accepts(next)) {
        accepted = next;
      } else {
        refused = next;
      }
    }
    return refused == 0 ? Integer.MAX_VALUE : accepted;
  }

  private boolean accepts(int dimension) {
    try {
      shape.create(dimension, 1);
      return true;
    } catch (PluginFault refusal) {
      return false;
    }
  }
}
