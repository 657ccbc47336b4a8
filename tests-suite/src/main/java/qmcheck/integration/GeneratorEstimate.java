package qmcheck.integration;

import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import qmcheck.internal.result.Integration.SourceEstimate;
import qmcheck.internal.result.Status;

/** The integral by one generator. A biased one has no gain or rate, nor do equal replicates. */
public final class GeneratorEstimate {
  private final SourceEstimate estimate;

  GeneratorEstimate(SourceEstimate estimate) {
    this.estimate = estimate;
  }

  /** Returns the generator's id. */
  public String source() {
    return estimate.source();
  }

  /** Returns the size of one replicate. */
  public long points() {
    return estimate.points();
  }

  /** Returns the number of replicates. */
  public int replicates() {
    return estimate.replicates();
  }

  /** Returns the mean of the replicates. */
  public double value() {
    return estimate.value();
  }

  /** Returns the lower end of the 95% interval. */
  public double low() {
    return estimate.interval().low();
  }

  /** Returns the upper end of the 95% interval. */
  public double high() {
    return estimate.interval().high();
  }

  /** Returns whether the estimate is further off than random points could be. */
  public boolean failed() {
    return estimate.status() == Status.FAIL;
  }

  /** Returns how many random points are worth one of these: σ²/(N·Var). */
  public OptionalDouble gain() {
    return optional(estimate.gain());
  }

  /** Returns α, where the error falls as N<sup>−α</sup>. A set with one size has none. */
  public OptionalDouble rate() {
    return optional(estimate.rate());
  }

  /** Returns the size of a replicate at which the interval meets the tolerance, if one was set. */
  public OptionalLong pointsForTolerance() {
    Long points = estimate.pointsForTolerance();
    return points == null ? OptionalLong.empty() : OptionalLong.of(points);
  }

  /** Returns whether {@link #pointsForTolerance} lies beyond the sizes that were measured. */
  public boolean extrapolated() {
    return Boolean.TRUE.equals(estimate.extrapolated());
  }

  @Override
  public String toString() {
    return source() + ": " + estimate.withMargin();
  }

  static OptionalDouble optional(@Nullable Double value) {
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
