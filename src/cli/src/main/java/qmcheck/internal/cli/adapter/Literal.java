package qmcheck.internal.cli.adapter;

import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import qmcheck.internal.source.PluginFault;

/** One argument of the constructor in a {@code class:} source, as it was written. */
sealed interface Literal {
  /** The values of the placeholders. */
  record Values(int dimension, long size, long seed) {}

  /** Gives an argument for each stream. */
  @FunctionalInterface
  interface Binding {
    @Nullable Object value(Values values);
  }

  /** Returns the argument as a parameter of this type, or nothing if it cannot be one. */
  Optional<Binding> bind(Class<?> type);

  default boolean uses(Placeholder placeholder) {
    return equals(placeholder);
  }

  /** {@code {dim}}, {@code {points}} or {@code {seed}}. */
  enum Placeholder implements Literal {
    DIM,
    POINTS,
    SEED;

    @Override
    public Optional<Binding> bind(Class<?> type) {
      if (boxed(type) == Long.class) {
        return Optional.of(this::of);
      }
      return boxed(type) == Integer.class ? Optional.of(this::asInt) : Optional.empty();
    }

    private long of(Values values) {
      return this == DIM ? values.dimension() : this == POINTS ? values.size() : values.seed();
    }

    /** A seed may lose its high bits, and a size may not. */
    private int asInt(Values values) {
      if (this == POINTS && values.size() > Integer.MAX_VALUE) {
        throw new PluginFault(
            PluginFault.Kind.LIMIT, "refused: its constructor takes the size as an int", "");
      }
      return (int) of(values);
    }
  }

  /** A number, which fits every type that holds it: whole types exactly, and the others rounded. */
  record Numeric(BigDecimal number) implements Literal {
    @Override
    public Optional<Binding> bind(Class<?> type) {
      try {
        return constant(
            switch (boxed(type).getName()) {
              case "java.lang.Byte" -> number.byteValueExact();
              case "java.lang.Short" -> number.shortValueExact();
              case "java.lang.Integer" -> number.intValueExact();
              case "java.lang.Long" -> number.longValueExact();
              case "java.lang.Float" -> number.floatValue();
              case "java.lang.Double" -> number.doubleValue();
              default -> null;
            });
      } catch (ArithmeticException doesNotFit) {
        return Optional.empty();
      }
    }
  }

  /** Text in quotes. */
  record Quoted(String text) implements Literal {
    @Override
    public Optional<Binding> bind(Class<?> type) {
      return constant(type.isAssignableFrom(String.class) ? text : null);
    }
  }

  /** {@code true}, {@code false}, {@code null}, or an enum constant with or without its class. */
  record Name(String name) implements Literal {
    @Override
    public Optional<Binding> bind(Class<?> type) {
      if (name.equals("null")) {
        return type.isPrimitive() ? Optional.empty() : Optional.of(values -> null);
      }
      if (boxed(type) == Boolean.class) {
        return constant(name.matches("true|false") ? Boolean.valueOf(name) : null);
      }
      String prefix = "." + type.getName().replace('$', '.') + ".";
      return Stream.ofNullable(type.getEnumConstants())
          .flatMap(Arrays::stream)
          .filter(one -> (prefix + ((Enum<?>) one).name()).endsWith("." + name.replace('$', '.')))
          .findFirst()
          .flatMap(Literal::constant);
    }
  }

  /** An array, in brackets. Each stream gets a new one, which its constructor may change. */
  record Elements(List<Literal> elements) implements Literal {
    @Override
    public Optional<Binding> bind(Class<?> type) {
      Class<?> component = type.getComponentType();
      if (component == null) {
        return Optional.empty();
      }
      List<Binding> bound = elements.stream().flatMap(e -> e.bind(component).stream()).toList();
      Binding array =
          values -> {
            Object filled = Array.newInstance(component, bound.size());
            for (int i = 0; i < bound.size(); i++) {
              Array.set(filled, i, bound.get(i).value(values));
            }
            return filled;
          };
      return bound.size() == elements.size() ? Optional.of(array) : Optional.empty();
    }

    @Override
    public boolean uses(Placeholder placeholder) {
      return elements.stream().anyMatch(element -> element.uses(placeholder));
    }
  }

  private static Optional<Binding> constant(@Nullable Object value) {
    return value == null ? Optional.empty() : Optional.of(values -> value);
  }

  private static Class<?> boxed(Class<?> type) {
    return MethodType.methodType(type).wrap().returnType();
  }
}
