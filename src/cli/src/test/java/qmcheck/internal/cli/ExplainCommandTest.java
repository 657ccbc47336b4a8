package qmcheck.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import qmcheck.internal.battery.BatteryDefinition;
import qmcheck.internal.diagnosis.Cause;
import qmcheck.internal.diagnosis.causes.Causes;

class ExplainCommandTest {
  @Test
  void withoutAnIdItListsEveryCheckAndCause() {
    Outcome listed = Outcome.of("explain");
    assertThat(listed.code()).isZero();
    assertThat(listed.out())
        .contains(BatteryDefinition.THOROUGH.checkIds())
        .contains(Causes.ALL.stream().map(Cause::id).toList())
        .contains("gate.excess");
  }

  @Test
  void aCheckHasItsThresholdItsSourceItsLimitsAndItsMend() {
    assertThat(Outcome.of("explain", "pairs.coverage").out().replaceAll("\\s+", " "))
        .contains(
            "Empty cells: 6.", "probability e^−200", "Cannot see", "Usual mend", "common-factor");
  }

  @Test
  void aCauseNamesTheChecksThatSeeIt() {
    assertThat(Outcome.of("explain", "single-precision").out().replaceAll("\\s+", " "))
        .contains("Seen by contract.range, axes.duplicates, precision, late-indices");
  }

  @Test
  void theFindingsOfIntegrateHaveEntries() {
    assertThat(Outcome.of("explain", "integrand").out()).startsWith("integrand: ");
    assertThat(Outcome.of("explain", "estimate.sobol-owen").out()).startsWith("estimate: ");
  }

  @Test
  void aGroupGivesAllItsChecks() {
    assertThat(Outcome.of("explain", "contract").out())
        .contains("contract.seek:", "contract.fill:");
  }

  @Test
  void anUnknownIdGetsTheNearOnes() {
    Outcome.of("explain", "spectral").assertRefused("Did you mean pairs.spectral?");
    Outcome.of("explain", "nonsense").assertRefused("lists them");
  }

  @Test
  void aFindingPointsToItsEntry(@TempDir Path report) {
    Outcome run =
        Outcome.of(
            "run", "halton", "--battery", "quick", "--only", "pairs.discrepancy", "--out", report);
    assertThat(run.out()).contains("qmcheck explain large-base");
  }
}
