package qmcheck.internal.cli.adapter;

import java.lang.reflect.Method;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import qmcheck.api.SeekableStream;
import qmcheck.internal.result.Text;

/** The stream of a class that has a method like {@code skipTo}. */
final class JumpingStream implements SeekableStream {
  /** How far past 2^31 - 1 a jump that takes an {@code int} is extended by single steps. */
  private static final long MAX_STEPS = 1 << 20;

  private static final int PROBE_INDEX = 5;

  private final ClassShape shape;
  private final Method jump;
  private final Literal.Values values;
  private final int dimension;
  private Object instance;
  private double @Nullable [] pending;
  private @Nullable Boolean jumpConsumesPoint;

  JumpingStream(ClassShape shape, Method jump, Literal.Values values) {
    this.shape = shape;
    this.jump = jump;
    this.values = values;
    this.dimension = values.dimension();
    this.instance = shape.constructor().create(values);
  }

  @Override
  public void next(double[] point) {
    if (pending == null) {
      shape.next(instance, point);
    } else {
      System.arraycopy(pending, 0, point, 0, dimension);
      pending = null;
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
    if (shape.jumpIsRelative()) {
      instance = shape.constructor().create(values);
    }
    pending = null;
    Object returned = jump(instance, target);
    if (shape.type().isInstance(returned)) {
      instance = returned; // Either itself, or a copy that has jumped.
    } else if (ClassShape.returnsPoint(jump) && !shape.jumpIsRelative() && jumpConsumesPoint()) {
      pending = point(returned);
    }
    double[] discarded = new double[dimension];
    for (long i = target; i < index; i++) {
      next(discarded);
    }
  }

  /**
   * Returns whether the jump also consumes the point that it returns, as Commons Math's {@code
   * skipTo} does. The test ignores where the jump landed, so it cannot hide a wrong seek.
   */
  private boolean jumpConsumesPoint() {
    if (jumpConsumesPoint == null) {
      Object probe = shape.constructor().create(values);
      double[] returned = point(jump(probe, PROBE_INDEX));
      double[] following = new double[dimension];
      shape.next(probe, following);
      jumpConsumesPoint = !Arrays.equals(returned, following);
    }
    return jumpConsumesPoint;
  }

  private @Nullable Object jump(Object receiver, long index) {
    Object argument = takesInt() ? (Object) (int) index : (Object) index;
    return Calls.invoke(() -> jump.invoke(receiver, argument));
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
