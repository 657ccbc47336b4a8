package qmcheck.internal.battery.trials;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.math3.primes.Primes;

/**
 * One trial: a generator, the route to it, and what is run on it. Its text, such as {@code
 * construction=halton,dimension=3,fault=nan,index=7}, leaves out every part that is the simplest.
 *
 * @param start the index of the construction at which an aligned block begins
 * @param permuted whether the axes come in a random order
 * @param group the number of axes in a padded group, or before the random ones
 * @param second the route of a second run, if it differs from the first
 */
record Recipe(
    Construction construction,
    Order order,
    Scramble scramble,
    long start,
    boolean permuted,
    Padding padding,
    int group,
    Word word,
    int dimension,
    long seed,
    Optional<Fault> fault,
    Route route,
    Route second,
    Set<Extra> extras) {

  enum Order {
    NATURAL,
    GRAY,
    /** A nested scramble of the index, which keeps aligned blocks together (Burley 2020). */
    SHUFFLED
  }

  enum Scramble {
    NONE,
    DIGITAL_SHIFT,
    SHIFT,
    LINEAR_MATRIX_SCRAMBLE,
    OWEN
  }

  enum Padding {
    NONE,
    /** Each group is a fresh randomization, with its own nested scramble of the index. */
    NESTED,
    /** The same, with a permutation of all N points. */
    PERMUTED,
    /** The axes after the first group are pseudo-random. */
    RANDOM
  }

  /** What is kept of each coordinate. All round down. */
  enum Word {
    DOUBLE,
    BITS_32,
    BITS_24,
    FLOAT
  }

  /** Costly work, which only some trials do. */
  enum Extra {
    LATE,
    THREADS,
    SEEDS,
    /** The whole quick battery, which alone gives key figures. */
    WHOLE,
    /** A second run in more dimensions. */
    WIDER,
    /** A second run of the standard battery. */
    LONGER
  }

  /**
   * A planted fault. Its kind says which of the parameters matter.
   *
   * @param axis the axis that is spoilt, from 0
   * @param partner another axis
   */
  record Fault(FaultKind kind, int axis, int partner, long index, int size) {}

  /** The simplest value of each part. A second route is the first unless it is given. */
  private static final Map<String, String> SIMPLEST =
      split(
          "construction=sobol,order=natural,scramble=none,start=0,permuted=false,padding=none,"
              + "group=2,word=double,dimension=1,seed=1,fault=none,axis=0,partner=0,index=0,size=0,"
              + "route=seekable,second=none,extras=none");

  static Recipe parse(String text) {
    Map<String, String> parts = new LinkedHashMap<>(SIMPLEST);
    parts.putAll(split(text));
    if (parts.size() > SIMPLEST.size()) {
      throw new IllegalArgumentException(text + " has a part not among " + SIMPLEST.keySet());
    }
    UnaryOperator<String> part = name -> Objects.requireNonNull(parts.get(name));
    UnaryOperator<String> constant = name -> part.apply(name).toUpperCase(Locale.ROOT);
    ToIntFunction<String> number = name -> Integer.parseInt(part.apply(name));
    Route route = Route.valueOf(constant.apply("route"));
    return new Recipe(
        Construction.valueOf(constant.apply("construction")),
        Order.valueOf(constant.apply("order")),
        Scramble.valueOf(constant.apply("scramble")),
        Long.parseLong(part.apply("start")),
        Boolean.parseBoolean(part.apply("permuted")),
        Padding.valueOf(constant.apply("padding")),
        number.applyAsInt("group"),
        Word.valueOf(constant.apply("word")),
        number.applyAsInt("dimension"),
        Long.parseLong(part.apply("seed")),
        given(part.apply("fault"))
            .map(
                name ->
                    new Fault(
                        FaultKind.named(name),
                        number.applyAsInt("axis"),
                        number.applyAsInt("partner"),
                        Long.parseLong(part.apply("index")),
                        number.applyAsInt("size"))),
        route,
        given(constant.apply("second")).map(Route::valueOf).orElse(route),
        given(constant.apply("extras")).stream()
            .flatMap(Pattern.compile("\\+")::splitAsStream)
            .map(Extra::valueOf)
            .collect(Collectors.toSet()));
  }

  /** Returns the names of the parts that are not the simplest, with their values. */
  Map<String, String> parts() {
    Map<String, Object> all = new LinkedHashMap<>();
    all.put("construction", construction);
    all.put("order", order);
    all.put("scramble", scramble);
    all.put("start", start);
    all.put("permuted", permuted);
    all.put("padding", padding);
    all.put("group", group);
    all.put("word", word);
    all.put("dimension", dimension);
    all.put("seed", seed);
    fault.ifPresent(
        planted -> {
          all.put("fault", planted.kind().name);
          all.put("axis", planted.axis());
          all.put("partner", planted.partner());
          all.put("index", planted.index());
          all.put("size", planted.size());
        });
    all.put("route", route);
    all.put("second", second == route ? "none" : second);
    all.put("extras", join(extras));
    Map<String, String> parts = new LinkedHashMap<>();
    all.forEach((name, value) -> parts.put(name, value.toString().toLowerCase(Locale.ROOT)));
    parts.entrySet().removeAll(SIMPLEST.entrySet());
    return parts;
  }

  Recipe with(String part, Object value) {
    return parse(this + "," + part + "=" + value.toString().toLowerCase(Locale.ROOT));
  }

  Recipe without(String part) {
    return with(part, Objects.requireNonNull(SIMPLEST.get(part)));
  }

  static String join(Collection<Extra> extras) {
    return extras.isEmpty()
        ? "none"
        : extras.stream().sorted().map(Extra::name).collect(Collectors.joining("+"));
  }

  /** Returns whether the parts make a sound generator, and the fault can be planted in it. */
  boolean isValid() {
    boolean scrambleSuits =
        scramble == Scramble.NONE || scramble == Scramble.SHIFT || construction.hasDigits();
    boolean paddingSuits =
        switch (padding) {
          case NONE -> true;
          case RANDOM -> group >= 4 && dimension > group && !permuted && isRandomized();
          case NESTED, PERMUTED ->
              dimension > group
                  && !permuted
                  && isRandomized()
                  && construction.hasBinaryBlocks()
                  && start == 0;
        };
    boolean startSuits =
        start == 0
            || switch (construction) {
              case SOBOL, NIEDERREITER, FAURE -> start % blockLength() == 0;
              case HALTON, KRONECKER -> true;
              case LATTICE, HAMMERSLEY -> false;
            };
    return dimension >= 1
        && dimension <= construction.maxDimension()
        && group >= 2
        && (order == Order.NATURAL || construction.hasBinaryBlocks())
        && scrambleSuits
        && paddingSuits
        && startSuits
        && fault.map(planted -> planted.kind().suits(this, planted)).orElse(true);
  }

  /** Returns the least power of the base that exceeds the sample. */
  long blockLength() {
    int base = construction == Construction.FAURE ? Primes.nextPrime(dimension) : 2;
    long length = 1;
    while (length <= Route.SAMPLE) {
      length *= base;
    }
    return length;
  }

  boolean isRandomized() {
    return scramble != Scramble.NONE;
  }

  /** Returns whether the sound points are the same whatever size is asked for. */
  boolean isSequence() {
    return construction != Construction.HAMMERSLEY && padding != Padding.PERMUTED;
  }

  boolean isUnpadded() {
    return padding == Padding.NONE;
  }

  /** Returns whether each point and axis stands where the construction has it. */
  boolean isInPlace() {
    return isUnpadded() && !permuted && start == 0 && order != Order.SHUFFLED;
  }

  /** Returns whether a point depends on nothing but its index, the size and the seed. */
  boolean hasFixedPoints() {
    return fault.map(planted -> !planted.kind().inStream).orElse(true);
  }

  @Override
  public String toString() {
    String text =
        parts().entrySet().stream().map(Object::toString).collect(Collectors.joining(","));
    return text.isEmpty() ? "construction=sobol" : text;
  }

  private static Optional<String> given(String value) {
    return Optional.of(value).filter(text -> !text.equalsIgnoreCase("none"));
  }

  private static Map<String, String> split(String text) {
    Map<String, String> parts = new LinkedHashMap<>();
    for (String part : text.split(",", -1)) {
      String[] sides = part.split("=", 2);
      if (sides.length < 2) {
        throw new IllegalArgumentException("'" + part + "' in " + text + " is not name=value");
      }
      parts.put(sides[0], sides[1]);
    }
    return parts;
  }
}
