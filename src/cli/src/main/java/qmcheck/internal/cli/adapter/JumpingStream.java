package qmcheck.internal.cli.adapter;

import java.lang.reflect.Method;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import qmcheck.api.SeekableStream;
import qmcheck.internal.result.Text;

/** The stream of a class that has a method like {@code skipTo}. */
final class JumpingStream implements SeekableStream {
  /** The most points that are stepped over past the reach of an {@code int}. */
  private static final long MAX_STEPS = 1 << 20;

  private static final int PROBE_INDEX = 5;

  private final ClassShape shape;
  private final Method jump;
  private final int dimension;
  private final long seed;
  private Object instance;
  private double @Nullable [] consumed;
  private @Nullable Boolean consumes;

  JumpingStream(ClassShape shape, Method jump, int dimension, long seed) {
    this.shape = shape;
    this.jump = jump;
    this.dimension = dimension;
    this.seed = seed;
    this.instance = shape.create(dimension, seed);
  }

  @Override
  public void next(double[] point) {
    if (consumed == null) {
      shape.next(instance, point);
    } else {
      System.arraycopy(consumed, 0, point, 0, dimension);
      consumed = null;
    }
  }

  @Override
  public void seek(long index) {
    long target = takesInt() ? Math.min(index, Integer.MAX_VALUE) : index;
    if (index - target > MAX_STEPS) {
      throw new IllegalArgumentException(
          Text.format(
              "index %,d is past the limit of %s(int), which is %,d",
              index, jump.getName(), Integer.MAX_VALUE));
    }
    if (shape.jumpsAhead()) {
      instance = shape.create(dimension, seed);
    }
    consumed = null;
    Object returned = jump(instance, target);
    if (shape.constructor().getDeclaringClass().isInstance(returned)) {
      instance = returned; // Either itself, or a copy that has jumped.
    } else if (ClassShape.returnsPoint(jump) && !shape.jumpsAhead() && consumesItsPoint()) {
      consumed = point(returned);
    }
    double[] passed = new double[dimension];
    for (long i = target; i < index; i++) {
      next(passed);
    }
  }

  /**
   * Commons Math's {@code skipTo} returns the point at the index and moves on, whereas another may
   * only show it. This never looks at where the jump landed, so it cannot hide a wrong seek.
   */
  private boolean consumesItsPoint() {
    if (consumes == null) {
      Object probe = shape.create(dimension, seed);
      double[] returned = point(jump(probe, PROBE_INDEX));
      double[] following = new double[dimension];
      shape.next(probe, following);
      consumes = !Arrays.equals(returned, following);
    }
    return consumes;
  }

  private @Nullable Object jump(Object jumper, long index) {
    Object argument = takesInt() ? (Object) (int) index : (Object) index;
    return Calls.make(() -> jump.invoke(jumper, argument));
  }

  private boolean takesInt() {
    return jump.getParameterTypes()[0] == int.class;
  }

  private double[] point(@Nullable Object returned) {
    double[] point = new double[dimension];
    ClassShape.copy(jump, returned, point);
    return point;
  }
}
