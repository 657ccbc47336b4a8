package qmcheck.integration;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** All that a study found. {@code qmcheck.reports.Reports} writes it to files. */
public sealed interface IntegrationOutcome permits StudyOutcome {

  /** Returns the best estimate, or the gravest failure, in a sentence. */
  String headline();

  /** Says whether QMC pays, which generator to take, and whether to reorder the inputs. */
  List<String> advice();

  /** Returns the generators to take, which tie. It is empty if none beats random points. */
  List<String> recommended();

  /** Returns an estimate for each generator that gave one, in the order given. */
  List<GeneratorEstimate> estimates();

  /** Returns the estimate of the generator with this id, if it gave one. */
  default Optional<GeneratorEstimate> estimate(String source) {
    return estimates().stream().filter(estimate -> estimate.source().equals(source)).findFirst();
  }

  /** Returns the integrand's variance σ², unless the integrand failed. */
  OptionalDouble variance();

  /**
   * Returns, for each input, the share of the variance in which it has a part. It is empty if the
   * integrand failed, or is noisy: it gives other values for the same points.
   */
  List<Double> totalIndices();

  /** Returns the sum of the total indices, unless the integrand failed, or is constant or noisy. */
  OptionalDouble meanDimension();

  /**
   * Returns a sentence for each failure of the integrand, the stated integral or a generator. That
   * of the integrand is followed by the point that caused it.
   */
  List<String> failures();

  /** Returns a sentence for each figure that cannot be trusted, and for each refusal. */
  List<String> warnings();

  /** Returns what a reader should know besides, such as how a generator was randomized. */
  List<String> notes();
}
