package qmcheck.internal.report.wording;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import qmcheck.internal.result.Integration;
import qmcheck.internal.result.Integration.SourceEstimate;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Text;

/** The figures of an integration in words, the same in every report. */
public record EstimateTable(Integration integration) {
  /** An estimate with fifteen digits, its margin and an exponent fits in so many characters. */
  public static final int WIDEST = 36;

  private static final int LISTED_INPUTS = 8;
  private static final String NONE = "–";

  public static Optional<EstimateTable> of(Result result) {
    return Optional.ofNullable(result.integration()).map(EstimateTable::new);
  }

  /** Returns the head, and then a row for each generator. */
  public List<List<String>> rows() {
    List<String> head = new ArrayList<>(List.of("Generator", "Points", "Estimate", "Gain", "Rate"));
    Double tolerance = integration.tolerance();
    if (tolerance != null) {
      head.add("For ±" + Text.number(tolerance));
    }
    List<List<String>> rows = new ArrayList<>(List.of(head));
    integration.estimates().forEach(estimate -> rows.add(cells(estimate).subList(0, head.size())));
    return rows;
  }

  /** Returns how to read the rows. */
  public String legend() {
    List<SourceEstimate> estimates = integration.estimates();
    boolean extrapolated = estimates.stream().anyMatch(e -> Boolean.TRUE.equals(e.extrapolated()));
    String lastColumn =
        " The last column is the size of a replicate that meets the tolerance"
            + (extrapolated ? "; ~ marks an extrapolation." : ".");
    return Text.format(
            "Each estimate is the mean of %s of so many points, with its 95%% interval. The gain is"
                + " how many random points are worth one of these, also with its interval. At a"
                + " rate of 1 the error falls as 1/N; random points have 0.5.",
            Text.count(estimates.isEmpty() ? 0 : estimates.get(0).replicates(), "replicate"))
        + (integration.tolerance() == null ? "" : lastColumn);
  }

  /** Returns the variance, the mean dimension and the greatest total indices. */
  public String inputs() {
    String variance = "The variance is " + Text.number(integration.variance(), 4);
    Double meanDimension = integration.meanDimension();
    if (meanDimension == null) {
      return variance + ".";
    }
    List<Double> indices = integration.totalIndices();
    String listed =
        IntStream.range(0, indices.size())
            .boxed()
            .sorted(Comparator.comparingDouble(input -> -indices.get(input)))
            .limit(LISTED_INPUTS)
            .sorted()
            .map(
                input ->
                    Text.format("%s (input %d)", Text.number(indices.get(input), 2), input + 1))
            .collect(Collectors.joining(", "));
    return Text.format(
        "%s, and the mean dimension %s. %s: %s.",
        variance,
        meanDimension,
        indices.size() > LISTED_INPUTS
            ? Text.format("The greatest of the %,d total indices", indices.size())
            : "Total indices",
        listed);
  }

  private static List<String> cells(SourceEstimate estimate) {
    String randomization = estimate.randomization();
    Status status = estimate.status();
    Double rate = estimate.rate();
    Long needed = estimate.pointsForTolerance();
    return List.of(
        estimate.source()
            + (randomization == null ? "" : "+" + randomization)
            + (status == Status.PASS ? "" : " (" + status.word() + ")"),
        Text.format("%,d", estimate.points()),
        estimate.withMargin(),
        gain(estimate),
        rate == null ? NONE : Text.number(Math.round(100 * rate) / 100.0),
        needed == null ? NONE : size(needed, Boolean.TRUE.equals(estimate.extrapolated())));
  }

  private static String gain(SourceEstimate estimate) {
    Double gain = estimate.gain();
    Integration.Bounds interval = estimate.gainInterval();
    if (gain == null || interval == null) {
      return NONE;
    }
    return Text.format(
        "%s (%s–%s)", compact(gain), compact(interval.low()), compact(interval.high()));
  }

  private static String compact(double gain) {
    return gain < 1e5 ? Text.rounded(gain) : Text.number(gain, 2);
  }

  /** A power of 2 is a size to take as it is, and any other extrapolation has two digits. */
  private static String size(long points, boolean extrapolated) {
    if (!extrapolated) {
      return Text.format("%,d", points);
    }
    return Long.bitCount(points) == 1
        ? "~2^" + Long.numberOfTrailingZeros(points)
        : "~" + Text.rounded(Double.parseDouble(Text.number((double) points, 2)));
  }
}
