package qmcheck.internal.diagnosis.causes;

import java.util.List;
import qmcheck.internal.diagnosis.Cause;

/** The list of causes. */
public final class Causes {
  /**
   * In the order in which they are tried. Where two can hold of one symptom, the one that assumes
   * less, or that predicts more exactly, comes first.
   */
  public static final List<Cause> ALL =
      List.of(
          new UnwrittenBuffer(),
          new Negated(),
          new NormalValues(),
          new WrongScale(),
          new Restart(),
          new RepeatedPoints(),
          new Transposed(),
          new StrayPoints(),
          new MixedStreams(),
          new KeptArray(),
          new FillLosesPosition(),
          new SeedZero(),
          new ClockSeed(),
          new SharedState(),
          new ThreadRace(),
          SeekRule.IGNORED,
          SeekRule.OFF_BY_ONE,
          SeekRule.FORWARDS_ONLY,
          SeekRule.RELATIVE,
          new SeekAfterDraw(),
          new SeekPartialState(),
          new SizeDependentShift(),
          new SizeDependent(),
          new PastDimensionLimit(),
          new ReshapedStream(),
          new DelayedAxis(),
          new CopiedAxis(),
          new DigitAtPower(),
          new FewDecimals(),
          new SinglePrecision(),
          new FewBits(),
          new SingularMatrix(),
          new CommonFactor(),
          new FloatIndex(),
          new ShortPeriod(),
          new IndexBits(),
          new PermutationNotOneToOne(),
          new LeadingZerosNotPermuted(),
          new ScaledAxis(),
          new ReversedBits(),
          new SkippedPoints(),
          new ReplacedOrigin(),
          new WrongBase(),
          new BaseBelowDimension(),
          new BorrowedRow(),
          new ChangedInitialValue(),
          new WrongPolynomial(),
          new WrongRecurrence(),
          new UnitInitialValues(),
          new PaddedGroups(),
          new RelatedOrders(),
          new PoorMultipliers(),
          new LargeBase(),
          new DependentDigits(),
          new IntegerRelation(),
          new RelatedAxes(),
          new LatinDesign(),
          new IndependentAxes(),
          new IndependentValues(),
          new SeedIgnored(),
          new UnrandomizedPoint(),
          new NoRandomShift(),
          new FewRandomizations(),
          new UnrandomizedAxis(),
          new SharedShift(),
          new CoarseShift(),
          new NarrowShift(),
          new NewRandomization(),
          new FixedTable(),
          new WeakHash(),
          new UnmixedSeed(),
          new SeedPlusAxis());

  private Causes() {}
}
