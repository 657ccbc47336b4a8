package qmcheck.internal.cli.adapter;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import qmcheck.api.Generator;
import qmcheck.api.PointStream;
import qmcheck.generators.InputException;
import qmcheck.internal.cli.plugin.LoadFailure;
import qmcheck.internal.source.PluginFault;

/** The generator behind a {@code class:} source. */
public final class ClassGenerator implements Generator {
  /** A class that refuses every dimension up to this one is taken to be broken. */
  private static final int MAX_LEAST_DIMENSION = 64;

  /** The size with which a constructor that takes one is tried. */
  private static final int PROBE_SIZE = 1024;

  private final ClassShape shape;
  private final int searchLimit;
  private @Nullable Dimensions dimensions;

  private record Dimensions(int least, int greatest) {
    /** For a class that builds in no dimension, so that the battery reports what it throws. */
    static final Dimensions ANY = new Dimensions(1, Integer.MAX_VALUE);
  }

  private ClassGenerator(ClassShape shape, int searchLimit) {
    this.shape = shape;
    this.searchLimit = searchLimit;
  }

  /**
   * Loads and adapts a class. One that is a {@link Generator} already is used as it is.
   *
   * @param source the name of the class, and perhaps the arguments of its constructor
   * @param searchLimit how far to look for a limit on the dimension. A class with no limit is built
   *     in this dimension, which may be slow
   */
  public static Generator adapt(String source, ClassLoader loader, int searchLimit) {
    ClassExpression expression = ClassExpression.parse(source);
    String name = expression.className();
    try {
      Class<?> type = Class.forName(name, true, loader);
      if (Generator.class.isAssignableFrom(type)) {
        return construct(type, expression.arguments().orElse(List.of()));
      }
      return new ClassGenerator(ClassShape.of(type, expression.arguments()), searchLimit);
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
    return shape.type().getSimpleName();
  }

  @Override
  public String description() {
    return shape.type().getName()
        + (", through " + shape.next().getName())
        + shape.jump().map(jump -> " and " + jump.getName()).orElse("");
  }

  @Override
  public int minDimension() {
    return dimensions().least();
  }

  @Override
  public int maxDimension() {
    return dimensions().greatest();
  }

  @Override
  public PointStream open(int dimension, long size, long seed) {
    Literal.Values values = new Literal.Values(dimension, size, seed);
    if (shape.jump().isPresent()) {
      return new JumpingStream(shape, shape.jump().get(), values);
    }
    Object instance = shape.constructor().create(values);
    return point -> shape.next(instance, point);
  }

  /** Probes on first use, so that a check can open streams before any constructor has run. */
  private Dimensions dimensions() {
    if (dimensions == null) {
      dimensions = shape.constructor().uses(Literal.Placeholder.DIM) ? accepted() : fixed();
    }
    return dimensions;
  }

  private Dimensions accepted() {
    OptionalInt least =
        IntStream.rangeClosed(1, MAX_LEAST_DIMENSION).filter(this::accepts).findFirst();
    return least.isEmpty()
        ? Dimensions.ANY
        : new Dimensions(least.getAsInt(), greatestAccepted(least.getAsInt()));
  }

  /** A class that is not told the dimension has that of its first point. */
  private Dimensions fixed() {
    try {
      OptionalInt width = shape.width(probe(1));
      return width.isEmpty() ? Dimensions.ANY : new Dimensions(width.getAsInt(), width.getAsInt());
    } catch (PluginFault fault) {
      return Dimensions.ANY;
    }
  }

  /** Doubles the dimension until the constructor refuses, and then bisects. */
  private int greatestAccepted(int least) {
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

  private static Generator construct(Class<?> type, List<Literal> arguments) {
    ConstructorCall call = ConstructorCall.of(type, arguments);
    if (Arrays.stream(Literal.Placeholder.values()).anyMatch(call::uses)) {
      throw new InputException(
          type.getName() + " is a Generator, so it is built once and takes no placeholders");
    }
    return (Generator) call.create(new Literal.Values(0, 0, 0));
  }

  private Object probe(int dimension) {
    return shape.constructor().create(new Literal.Values(dimension, PROBE_SIZE, 1));
  }

  private boolean accepts(int dimension) {
    try {
      probe(dimension);
      return true;
    } catch (PluginFault refusal) {
      return false;
    }
  }
}
