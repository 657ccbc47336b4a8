package qmcheck.internal.check;

import java.time.InstantSource;
import java.util.List;
import java.util.OptionalInt;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.recognition.PointSetStructure;
import qmcheck.internal.recognition.Recognition;
import qmcheck.internal.recognition.Recognizer;
import qmcheck.internal.recognition.Structure;
import qmcheck.internal.source.FarPointReader;
import qmcheck.internal.source.GuardedGenerator;
import qmcheck.internal.source.GuardedIntegrand;
import qmcheck.internal.source.Sample;
import qmcheck.internal.source.SampledSource;
import qmcheck.internal.source.SourceTraits;

/** All that a check may use: the source, the battery's sizes, and analyses that checks share. */
public final class CheckContext extends SampledSource {
  private final BatterySizes sizes;
  private final List<GuardedIntegrand> integrands;
  private final ParallelRunner runner;
  private final WallClock clock;
  private final Usage usage;

  public CheckContext(
      GuardedGenerator guarded,
      int dimension,
      long seed,
      BatterySizes sizes,
      List<GuardedIntegrand> integrands,
      ParallelRunner runner) {
    this(
        guarded,
        dimension,
        seed,
        sizes,
        integrands,
        runner,
        new WallClock(InstantSource.system()),
        Usage.UNSTATED);
  }

  public CheckContext(
      GuardedGenerator guarded,
      int dimension,
      long seed,
      BatterySizes sizes,
      List<GuardedIntegrand> integrands,
      ParallelRunner runner,
      WallClock clock,
      Usage usage) {
    super(guarded, dimension, seed, sizes.sample(dimension), PointSetStructure::latticePeriod);
    this.sizes = sizes;
    this.integrands = List.copyOf(integrands);
    this.runner = runner;
    this.clock = clock;
    this.usage = usage;
  }

  /** Returns the same run on another source, with nothing drawn yet. */
  public CheckContext on(GuardedGenerator other) {
    return copy(
        other,
        seed(),
        onlySize().stream().map(size -> (int) Math.min(size, other.profile().maxSize())).findAny());
  }

  /**
   * Returns the same run with the set of exactly this size as its sample. Where that set is the
   * start of a sequence, what the sample and far points have shown of the sequence still holds.
   */
  public CheckContext at(int size, long seed) {
    CheckContext other = copy(guarded(), seed, OptionalInt.of(size));
    other.once(SourceTraits.class, () -> traits().heldTo(size));
    if (seed == seed()
        && sets().kind() == AvailableSizes.Kind.SEQUENCE
        && sharesStart(other.firstDraw().sample())) {
      other.once(FarPointReader.class, this::farPoints);
      if (size <= sample().size()) {
        other.once(Recognition.class, this::recognition);
      }
    }
    return other;
  }

  private boolean sharesStart(Sample other) {
    int shared = Math.min(other.size(), sample().size());
    return sample().firstBeyondRounding(0, other.points(shared, dimension())).isEmpty();
  }

  private CheckContext copy(GuardedGenerator source, long seed, OptionalInt size) {
    CheckContext copy =
        new CheckContext(source, dimension(), seed, sizes, integrands, runner, clock, usage);
    copy.holdTo(size);
    return copy;
  }

  @Override
  protected OptionalInt chosenSize() {
    return usage.points();
  }

  public Usage usage() {
    return usage;
  }

  public WallClock clock() {
    return clock;
  }

  public BatterySizes sizes() {
    return sizes;
  }

  /** Returns the integrands that plugins registered. */
  public List<GuardedIntegrand> integrands() {
    return integrands;
  }

  public ParallelRunner runner() {
    return runner;
  }

  public Recognition recognition() {
    return once(Recognition.class, () -> Recognizer.recognize(this, usage::sourceAxis, runner));
  }

  public Structure structure() {
    return recognition().structure();
  }

  /** Returns the point sets of each size that the source offers. */
  public AvailableSizes sets() {
    return once(AvailableSizes.class, () -> new AvailableSizes(this));
  }
}
