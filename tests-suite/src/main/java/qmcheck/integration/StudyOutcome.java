package qmcheck.integration;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import qmcheck.internal.result.HasResult;
import qmcheck.internal.result.Integration;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Status;

/** The public view of a study's result. */
record StudyOutcome(Result result) implements IntegrationOutcome, HasResult {
  @Override
  public String headline() {
    return result.headline();
  }

  @Override
  public List<String> advice() {
    return result.advice();
  }

  @Override
  public List<String> recommended() {
    return measured().map(Integration::recommended).orElse(List.of());
  }

  @Override
  public List<GeneratorEstimate> estimates() {
    return measured().stream()
        .flatMap(integration -> integration.estimates().stream())
        .map(GeneratorEstimate::new)
        .toList();
  }

  @Override
  public OptionalDouble variance() {
    return GeneratorEstimate.optional(measured().map(Integration::variance).orElse(null));
  }

  @Override
  public List<Double> totalIndices() {
    return measured().map(Integration::totalIndices).orElse(List.of());
  }

  @Override
  public OptionalDouble meanDimension() {
    return GeneratorEstimate.optional(measured().map(Integration::meanDimension).orElse(null));
  }

  @Override
  public List<String> failures() {
    return sentences(Set.of(Status.FAIL, Status.ERROR));
  }

  @Override
  public List<String> warnings() {
    return sentences(Set.of(Status.WARN, Status.SKIPPED));
  }

  @Override
  public List<String> notes() {
    return result.notes();
  }

  @Override
  public String toString() {
    return headline();
  }

  private Optional<Integration> measured() {
    return Optional.ofNullable(result.integration());
  }

  private List<String> sentences(Set<Status> statuses) {
    return result.checks().stream()
        .filter(finding -> statuses.contains(finding.status()))
        .map(f -> f.title() + ": " + f.summary() + (f.witness() == null ? "" : "\n" + f.witness()))
        .toList();
  }
}
