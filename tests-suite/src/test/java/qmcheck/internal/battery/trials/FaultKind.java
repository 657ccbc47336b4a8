package qmcheck.internal.battery.trials;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import qmcheck.internal.battery.trials.Recipe.Extra;
import qmcheck.internal.battery.trials.Recipe.Fault;

/** A kind of fault: how it is planted, where it fits, and what the battery owes it. */
final class FaultKind {
  /** The statuses that are right for a fault. */
  enum Due {
    WARN,
    WARN_OR_FAIL,
    FAIL
  }

  /** Spoils a sound source. */
  interface Planter {
    Source plant(Source sound, Recipe recipe, Fault fault);
  }

  /** A breakdown from this index on only warns. */
  private static final long RARELY_REACHED = 1L << 30;

  /** Whether large bases show depends on the draw, so it may be true where the seed is changed. */
  static final String OF_ANOTHER_DRAW = "large-base";

  static final List<FaultKind> ALL =
      Stream.of(
              AxisFaults.all(),
              ConstructionFaults.all(),
              UsageFaults.all(),
              StreamFaults.all(),
              SeedFaults.all(),
              LateFaults.all())
          .flatMap(List::stream)
          .toList();

  final String name;
  final Planter planter;

  /** The ids of the causes that are true of it. */
  final Set<String> causes = new HashSet<>();

  /** The costly checks without which it cannot be seen. */
  final Set<Extra> extras = EnumSet.noneOf(Extra.class);

  boolean inStream;
  boolean claimsRandomized;
  boolean dependsOnSize;

  /** Whether it gives each value of its axis several times. */
  boolean mergesValues;

  /** Whether it spoils one point only, which probes may honestly miss. */
  boolean isolated;

  /** Gives the recipe of the same generator without the fault. */
  UnaryOperator<Recipe> undo = recipe -> recipe.without("fault");

  private final Due due;
  private BiPredicate<Recipe, Fault> fits = (recipe, fault) -> true;
  private BiPredicate<Recipe, Fault> visible = (recipe, fault) -> true;
  private int axes;
  private long leastIndex;
  private long greatestIndex;
  private boolean atPowerOfTwo;
  private List<Integer> sizes = List.of(0);

  FaultKind(String name, Due due, Planter planter) {
    this.name = name;
    this.due = due;
    this.planter = planter;
  }

  static FaultKind named(String name) {
    return ALL.stream()
        .filter(kind -> kind.name.equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("No fault " + name + " among " + ALL));
  }

  FaultKind causes(String... ids) {
    causes.addAll(List.of(ids));
    return this;
  }

  /** Says how many distinct axes it takes. */
  FaultKind axes(int count) {
    axes = count;
    return this;
  }

  FaultKind indices(long least, long greatest) {
    leastIndex = least;
    greatestIndex = greatest;
    return this;
  }

  FaultKind atPowerOfTwo() {
    atPowerOfTwo = true;
    return this;
  }

  FaultKind sizes(Integer... choices) {
    sizes = List.of(choices);
    return this;
  }

  FaultKind in(Predicate<Recipe> recipes) {
    return where((recipe, fault) -> recipes.test(recipe));
  }

  FaultKind where(BiPredicate<Recipe, Fault> condition) {
    fits = fits.and(condition);
    return this;
  }

  /** Elsewhere the battery may miss it, and still must say nothing false. */
  FaultKind visibleIf(BiPredicate<Recipe, Fault> condition) {
    visible = visible.and(condition);
    return this;
  }

  FaultKind needs(Extra extra) {
    extras.add(extra);
    return this;
  }

  /** Says that it lies in how a stream behaves, which a file cannot show. */
  FaultKind inStream() {
    inStream = true;
    return in(recipe -> recipe.route() != Route.FILE);
  }

  FaultKind claimingRandomized() {
    claimsRandomized = true;
    return this;
  }

  FaultKind dependingOnSize() {
    dependsOnSize = true;
    return this;
  }

  FaultKind undoneBy(UnaryOperator<Recipe> change) {
    undo = change;
    return this;
  }

  FaultKind mergingValues() {
    mergesValues = true;
    return this;
  }

  FaultKind isolated() {
    isolated = true;
    return this;
  }

  boolean isLate() {
    return extras.contains(Extra.LATE);
  }

  boolean suits(Recipe recipe, Fault fault) {
    return recipe.dimension() >= axes
        && Math.max(fault.axis(), fault.partner()) < recipe.dimension()
        && (axes < 2 || fault.axis() != fault.partner())
        && fault.index() >= leastIndex
        && fault.index() <= greatestIndex
        && (!atPowerOfTwo || Long.bitCount(fault.index()) == 1)
        && sizes.contains(fault.size())
        && fits.test(recipe, fault);
  }

  /** Returns what the battery owes the fault, or nothing if the route may hide it. */
  Optional<Due> due(Recipe recipe, Fault fault) {
    return Optional.of(fault.index() >= RARELY_REACHED ? Due.WARN : due)
        .filter(unused -> visible.test(recipe, fault));
  }

  /** Draws the parameters. The logarithm of the index is uniform. */
  Fault draw(int dimension, RandomGenerator random) {
    double ratio = (greatestIndex + 1.0) / (leastIndex + 1.0);
    long index = Math.round((leastIndex + 1) * Math.pow(ratio, random.nextDouble())) - 1;
    return new Fault(
        this,
        axes > 0 ? random.nextInt(dimension) : 0,
        axes > 1 ? random.nextInt(dimension) : 0,
        atPowerOfTwo ? Long.highestOneBit(index) : index,
        sizes.get(random.nextInt(sizes.size())));
  }

  List<Integer> sizeChoices() {
    return sizes;
  }

  @Override
  public String toString() {
    return name;
  }
}
