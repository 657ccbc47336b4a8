package qmcheck.internal.source;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import qmcheck.api.Generator;
import qmcheck.internal.result.Text;

/** A generator in one dimension and under one seed, with its sample and far points, drawn once. */
public class SampledSource {
  private final ObservedGenerator guarded;
  private final SourceProfile profile;
  private final int dimension;
  private final long seed;
  private final int sampleSize;
  private final Function<Sample, OptionalInt> latticePeriod;
  private final Map<Class<?>, Object> found = new HashMap<>();
  private final Map<SeedSeries, LongFunction<GuardedStream>> drawnAhead = new HashMap<>();

  private OptionalInt onlySize = OptionalInt.empty();
  private @Nullable FirstDraw firstDraw;

  private boolean closeFailureTaken;

  /**
   * The sample has {@code sampleSize} points, unless the source is a finite set.
   *
   * @param latticePeriod finds the size of a lattice, which is such a set, from its first points
   */
  public SampledSource(
      GuardedGenerator guarded,
      int dimension,
      long seed,
      int sampleSize,
      Function<Sample, OptionalInt> latticePeriod) {
    this.guarded = new ObservedGenerator(guarded);
    this.profile = guarded.profile();
    this.dimension = dimension;
    this.seed = seed;
    this.sampleSize = sampleSize;
    this.latticePeriod = latticePeriod;
  }

  public GuardedGenerator guarded() {
    return guarded;
  }

  ObservedGenerator observed() {
    return guarded;
  }

  /** Returns a failure to close a stream, to the first caller after it, who must report it. */
  public Optional<PluginFault> takeCloseFailure() {
    Optional<PluginFault> failure = guarded.closeFailure().filter(unused -> !closeFailureTaken);
    closeFailureTaken |= failure.isPresent();
    return failure;
  }

  public SourceProfile profile() {
    return profile;
  }

  public int dimension() {
    return dimension;
  }

  /** Returns the first so many axes, or all if there are fewer. */
  public int[] firstAxes(int count) {
    return IntStream.range(0, Math.min(count, dimension)).toArray();
  }

  public int[] allAxes() {
    return firstAxes(dimension);
  }

  public long seed() {
    return seed;
  }

  public boolean can(Capability capability) {
    return profile.can(capability);
  }

  /** Computes a value on first use and caches it. After a fault, later callers are skipped. */
  public <T> T once(Class<T> type, Supplier<T> computation) {
    if (!found.containsKey(type)) {
      try {
        found.put(type, computation.get());
      } catch (PluginFault fault) {
        found.put(
            type,
            new CheckSkippedException(
                "The generator "
                    + fault.getMessage()
                    + " when an earlier check asked the same of it."));
        throw fault;
      }
    }
    if (found.get(type) instanceof CheckSkippedException reason) {
      throw reason;
    }
    return Objects.requireNonNull(type.cast(found.get(type)));
  }

  /** Returns the first points as they came, even if there are none or they are out of range. */
  public FirstDraw firstDraw() {
    if (firstDraw == null) {
      firstDraw = onlySize.isPresent() ? FirstDraw.exactly(this, onlySize.getAsInt()) : usualDraw();
    }
    return firstDraw;
  }

  /**
   * A generator may have sets of some sizes only, such as primes, or none as large as the usual
   * one. The user's size then takes its place, if that gives more points.
   */
  private FirstDraw usualDraw() {
    FirstDraw usual = FirstDraw.of(this, sampleSize, latticePeriod);
    int given = usual.sample().size();
    int chosen = chosenSize().orElse(0);
    if (usual.sample().fault().filter(Refusal::declinesSize).isEmpty()
        || chosen <= given
        || chosen > Math.min(profile.maxSize(), FirstDraw.MOST_COORDINATES / dimension)) {
      return usual;
    }
    FirstDraw own = FirstDraw.exactly(this, chosen);
    return given == 0 || own.sample().size() == chosen ? own : usual;
  }

  /** Returns the size that the user takes, if they said. */
  protected OptionalInt chosenSize() {
    return OptionalInt.empty();
  }

  /** Returns the size of the one set that is judged, if the source is held to one. */
  public OptionalInt onlySize() {
    return onlySize;
  }

  /** Holds the source to the set of one size, or to none, before anything is drawn. */
  protected void holdTo(OptionalInt size) {
    onlySize = size;
  }

  /** Returns the first draw if a check has asked for it. */
  public Optional<FirstDraw> firstDrawIfMade() {
    return Optional.ofNullable(firstDraw);
  }

  /** Returns the first points, or skips the check if they are unfit to be judged. */
  public Sample sample() {
    Sample sample = firstDraw().sample();
    if (sample.size() == 0) {
      throw new CheckSkippedException(firstDraw().whyEmpty());
    }

    if (sample.invalid() > Math.max(dimension, sample.size() / 100)) {
      throw new CheckSkippedException(
          "Too many coordinates lie outside [0, 1) for this check to mean anything.");
    }
    if (brokeOffInASet()) {
      throw new CheckSkippedException(
          "The generator failed part of the way through a set, and the part says nothing of the whole.");
    }
    return sample;
  }

  private boolean brokeOffInASet() {
    try {
      return firstDraw().failure().filter(f -> f.kind() == PluginFault.Kind.THREW).isPresent()
          && traits().repeatable()
          && traits().dependsOnSize();
    } catch (PluginFault | CheckSkippedException failsAgain) {
      // Its first failure is reported, and the points before it are all that there is to judge.
      return false;
    }
  }

  /** Returns the sample, or skips the check if it has fewer points than the check needs. */
  public Sample sample(int fewestPoints) {
    Sample sample = sample();
    if (sample.size() < fewestPoints) {
      throw new CheckSkippedException(
          Text.format(
              "It needs %s, and the source has %,d.",
              Text.count(fewestPoints, "point"), sample.size()));
    }
    return sample;
  }

  /** Skips the check if the run has fewer dimensions than it needs. */
  public void requireDimension(int fewest) {
    if (dimension < fewest) {
      throw CheckSkippedException.notApplicable(
          Text.format("It needs %d dimensions, and this run has %d.", fewest, dimension));
    }
  }

  /** Skips the check if the source is a file of points, which lacks the named feature. */
  public void requireGenerator(String needed) {
    if (!can(Capability.GENERATION)) {
      throw CheckSkippedException.notApplicable("A file of points has no " + needed + ".");
    }
  }

  /** Skips the check if the generator gives other points each time. */
  public void requireRepeatable() {
    if (!traits().repeatable()) {
      throw new CheckSkippedException(
          "The generator gives other points each time, so there is nothing to compare.");
    }
  }

  /** Returns how many points can be drawn: the declared limit, or where the first draw ended. */
  public long limit() {
    Sample sample = firstDraw().sample();
    return firstDraw().whole() || sample.fault().isPresent() ? sample.size() : profile.maxSize();
  }

  /** Opens a stream whose first {@code count} points should be the sample's. */
  public GuardedStream open(int count, long seed) {
    return guarded.open(dimension, sizeFor(count), seed);
  }

  /** Lets the source start on a series that a later check will take from {@link #streams}. */
  public void drawAhead(SeedSeries series) {
    drawnAhead.computeIfAbsent(series, guarded::drawAhead);
  }

  /** Returns what opens the stream of each seed in a series, once. */
  public LongFunction<GuardedStream> streams(SeedSeries series) {
    return Objects.requireNonNullElse(
        drawnAhead.remove(series), seed -> guarded.open(series.dimension(), series.size(), seed));
  }

  /** Returns the size to ask for so that the first {@code count} points are the sample's. */
  public long sizeFor(int count) {
    // A program may compute every point before it prints one, so it is asked for few.
    return traits().dependsOnSize()
        ? firstDraw().size()
        : Math.min(
            firstDraw().size(),
            Math.max(traits().leastSize(), Long.highestOneBit(Math.max(1, 2L * count - 1))));
  }

  public SourceTraits traits() {
    return once(SourceTraits.class, () -> SourceTraits.of(this));
  }

  public FarPointReader farPoints() {
    return once(FarPointReader.class, () -> new FarPointReader(this));
  }

  public SeekVerification seeks() {
    return once(SeekVerification.class, () -> SeekVerification.of(this));
  }

  /** Returns a cached value, if it has been computed. */
  public <T> Optional<T> ifFound(Class<T> type) {
    return Optional.ofNullable(found.get(type)).filter(type::isInstance).map(type::cast);
  }

  /**
   * Returns the source as a plain generator, for the experiments. Its values are moved into [0, 1),
   * its {@code maxSize} is {@link #limit()}, and one thread may use it at a time.
   */
  public Generator generator() {
    sample();
    return new BufferedGenerator(this);
  }

  /** Returns the dimension nearest to the one wanted that the source gives and the run includes. */
  public int nearestDimension(int wanted) {
    return Math.max(profile.minDimension(), Math.min(dimension, wanted));
  }
}
