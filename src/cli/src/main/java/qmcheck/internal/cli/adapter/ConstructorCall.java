package qmcheck.internal.cli.adapter;

import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import qmcheck.generators.InputException;
import qmcheck.internal.cli.adapter.Literal.Binding;
import qmcheck.internal.cli.adapter.Literal.Placeholder;

/** A public constructor with arguments that fit it. */
record ConstructorCall(Constructor<?> constructor, List<Literal> literals, List<Binding> bindings) {
  /** Where a number fits several constructors, the one with the earlier type here is taken. */
  private static final List<Class<?>> PREFERRED_TYPES =
      List.of(int.class, long.class, double.class, int[].class, long[].class, double[].class);

  /** Returns the call of the constructor that these arguments fit best, if any does. */
  static Optional<ConstructorCall> find(Class<?> type, List<Literal> literals) {
    return Arrays.stream(type.getConstructors())
        .filter(constructor -> constructor.getParameterCount() == literals.size())
        .sorted(
            Comparator.comparingInt((Constructor<?> constructor) -> cost(constructor, literals))
                .thenComparing(Constructor::toString))
        .map(constructor -> new ConstructorCall(constructor, literals, bind(constructor, literals)))
        .filter(call -> call.bindings.size() == literals.size())
        .findFirst();
  }

  /**
   * Returns the call for arguments that the user wrote, or lists the constructors that there are.
   */
  static ConstructorCall of(Class<?> type, List<Literal> literals) {
    return find(type, literals)
        .orElseThrow(
            () ->
                new InputException(
                    "The arguments fit no public constructor of "
                        + type.getName()
                        + Arrays.stream(type.getConstructors())
                            .map(ConstructorCall::signature)
                            .sorted()
                            .collect(Collectors.joining("\n", ". It has:\n", ""))));
  }

  boolean uses(Placeholder placeholder) {
    return literals.stream().anyMatch(literal -> literal.uses(placeholder));
  }

  Object create(Literal.Values values) {
    Object[] arguments = bindings.stream().map(binding -> binding.value(values)).toArray();
    return Objects.requireNonNull(Calls.invoke(() -> constructor.newInstance(arguments)));
  }

  private static List<Binding> bind(Constructor<?> constructor, List<Literal> literals) {
    Class<?>[] types = constructor.getParameterTypes();
    return IntStream.range(0, types.length)
        .mapToObj(i -> literals.get(i).bind(types[i]))
        .flatMap(Optional::stream)
        .toList();
  }

  /** A seed or a size prefers a long, as it would in Java source. */
  private static int cost(Constructor<?> constructor, List<Literal> literals) {
    Class<?>[] types = constructor.getParameterTypes();
    int cost = 0;
    for (int i = 0; i < types.length; i++) {
      boolean wide = literals.get(i) == Placeholder.SEED || literals.get(i) == Placeholder.POINTS;
      int rank = PREFERRED_TYPES.indexOf(types[i]);
      cost += wide && types[i] == long.class ? -1 : rank < 0 ? PREFERRED_TYPES.size() : rank;
    }
    return cost;
  }

  private static String signature(Constructor<?> constructor) {
    return Arrays.stream(constructor.getParameterTypes())
        .map(
            type ->
                type.getSimpleName()
                    + (type.isEnum() ? " " + Arrays.toString(type.getEnumConstants()) : ""))
        .collect(Collectors.joining(", ", "(", ")"));
  }
}
