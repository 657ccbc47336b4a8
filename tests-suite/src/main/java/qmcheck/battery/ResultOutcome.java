package qmcheck.battery;

import java.util.List;
import java.util.Optional;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.HasResult;
import qmcheck.internal.result.Result;

/** The public view of a result. */
record ResultOutcome(Result result) implements Outcome, HasResult {
  @Override
  public String subject() {
    return result.subject().name();
  }

  @Override
  public Conclusion verdict() {
    return Conclusion.valueOf(result.verdict().name());
  }

  @Override
  public String headline() {
    return result.headline();
  }

  @Override
  public Optional<String> recognisedAs() {
    return Optional.ofNullable(result.subject().recognisedAs());
  }

  @Override
  public List<CheckOutcome> checks() {
    return result.checks().stream().map(CheckOutcome::new).toList();
  }

  @Override
  public List<CheckOutcome> findings() {
    return Finding.gravestFirst(result.checks()).stream().map(CheckOutcome::new).toList();
  }

  @Override
  public List<FigureOutcome> keyFigures() {
    return result.keyFigures().stream().map(FigureOutcome::new).toList();
  }

  @Override
  public List<String> advice() {
    return result.advice();
  }

  @Override
  public List<String> notes() {
    return result.notes();
  }

  @Override
  public String toString() {
    return headline();
  }
}
