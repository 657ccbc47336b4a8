package qmcheck.internal.cli.adapter;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import qmcheck.generators.InputException;
import qmcheck.internal.result.Text;
import qmcheck.internal.source.PluginFault;

/**
 * The members through which a class gives points.
 *
 * @param constructor makes an instance for each stream
 * @param next returns the next point, or writes it into its argument
 * @param jump takes an index or a number of points to pass over
 */
record ClassShape(ConstructorCall constructor, Method next, Optional<Method> jump) {
  private static final List<String> NEXT =
      List.of("nextVector", "nextPoint", "getNext", "next", "get");
  private static final List<String> ABSOLUTE = List.of("skipTo", "seek", "jumpTo", "setIndex");
  private static final List<String> RELATIVE =
      List.of("skip", "skipAhead", "discard", "fastForward", "advance");

  /** Without arguments, the constructor is one that takes the dimension and perhaps a seed. */
  static ClassShape of(Class<?> type, Optional<List<Literal>> arguments) {
    if (!Modifier.isPublic(type.getModifiers()) || Modifier.isAbstract(type.getModifiers())) {
      throw badShape(type, "is not a public, concrete class");
    }
    ConstructorCall constructor =
        arguments
            .map(literals -> ConstructorCall.of(type, literals))
            .or(() -> constructor(type, int.class))
            .or(() -> constructor(type, int.class, long.class))
            .orElseThrow(
                () -> badShape(type, "has no public constructor that takes the dimension"));
    Method next =
        Stream.concat(
                methods(type, NEXT).filter(ClassShape::returnsPoint),
                methods(type, NEXT, double[].class))
            .findFirst()
            .orElseThrow(() -> badShape(type, "has no public method that gives the next point"));
    Optional<Method> jump =
        Stream.of(ABSOLUTE, RELATIVE)
            .flatMap(n -> Stream.concat(methods(type, n, long.class), methods(type, n, int.class)))
            .findFirst();
    return new ClassShape(constructor, next, jump);
  }

  static boolean returnsPoint(Method method) {
    return method.getReturnType() == double[].class || method.getReturnType() == float[].class;
  }

  /** Returns whether {@link #jump} counts from the current point, and not from the first. */
  boolean jumpIsRelative() {
    return jump.filter(method -> RELATIVE.contains(method.getName())).isPresent();
  }

  Class<?> type() {
    return constructor.constructor().getDeclaringClass();
  }

  /** Returns the length of the first point, if the class returns its points as arrays. */
  OptionalInt width(Object instance) {
    Object point = next.getParameterCount() == 0 ? Calls.invoke(() -> next.invoke(instance)) : null;
    return point == null ? OptionalInt.empty() : OptionalInt.of(Array.getLength(point));
  }

  void next(Object instance, double[] point) {
    if (next.getParameterCount() == 0) {
      copy(next, Calls.invoke(() -> next.invoke(instance)), point);
    } else {
      Calls.invoke(() -> next.invoke(instance, (Object) point));
    }
  }

  /** Copies the point that a method returned, whose array the class may use again. */
  static void copy(Method method, @Nullable Object given, double[] point) {
    if (given instanceof double[] values && values.length == point.length) {
      System.arraycopy(values, 0, point, 0, point.length);
    } else if (given instanceof float[] values && values.length == point.length) {
      Arrays.setAll(point, axis -> values[axis]);
    } else {
      String what = given == null ? "null" : "an array of length " + Array.getLength(given);
      throw new PluginFault(
          PluginFault.Kind.BAD_OUTPUT,
          "returned " + what + " from " + method.getName() + "() in dimension " + point.length,
          "");
    }
  }

  private static Optional<ConstructorCall> constructor(Class<?> type, Class<?>... parameters) {
    List<Literal> literals = List.of(Literal.Placeholder.DIM, Literal.Placeholder.SEED);
    return ConstructorCall.find(type, literals.subList(0, parameters.length))
        .filter(call -> Arrays.equals(call.constructor().getParameterTypes(), parameters));
  }

  private static Stream<Method> methods(Class<?> type, List<String> names, Class<?>... parameters) {
    return names.stream()
        .flatMap(
            name -> {
              try {
                Method method = type.getMethod(name, parameters);
                // A public method may be inherited from a class that is not public.
                method.trySetAccessible();
                return Stream.of(method);
              } catch (NoSuchMethodException absent) {
                return Stream.empty();
              }
            });
  }

  private static InputException badShape(Class<?> type, String problem) {
    return new InputException(
        String.join(
            "\n",
            type.getName() + " " + problem + ". class: takes a public class with",
            "  a constructor (int dimension) or (int dimension, long seed), or one whose arguments",
            "    you write out, as in 'class:" + type.getName() + "({dim}, [2, 3], {seed})',",
            "  a method double[] m(), float[] m() or m(double[] point) named "
                + Text.list(NEXT, "or")
                + ",",
            "  and, if it can jump, m(int) or m(long) named "
                + Text.list(ABSOLUTE, "or")
                + " for an index,",
            "  or " + Text.list(RELATIVE, "or") + " for a count.",
            "Any other class needs a plugin of two methods: see docs/reference/sources.md"));
  }
}
