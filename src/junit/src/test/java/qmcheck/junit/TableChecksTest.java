package qmcheck.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static qmcheck.junit.QmcAssertions.assertThatTable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import qmcheck.generators.InputException;

class TableChecksTest {
  private static final String GOOD = "d s a m_i\n2 1 0 1\n3 2 1 1 3\n";
  private static final String WEAK = "d s a m_i\n2 2 1 1 3\n";
  private static final String BAD = "d s a m_i\n2 7 8 1 3 5 11 3 3 35\n3 7 31 1 1 7 5 11 59 113\n";

  @TempDir Path folder;

  @Test
  void theseTestsRunWithoutTheVectorModule() {
    assertThat(ModuleLayer.boot().findModule("jdk.incubator.vector")).isEmpty();
  }

  @Test
  void aFailureCarriesTheWitness() throws IOException {
    assertThatTable(file(GOOD)).passesWithoutWarnings();
    assertThatThrownBy(() -> assertThatTable(file(BAD)).as("our table").passes())
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll(
            "[our table]",
            "100%s",
            "gate.excess",
            "holds none of the first 8,192 points",
            "until N = 2^14");
  }

  @Test
  void aWarningFailsOnlyWhenAskedTo() throws IOException {
    ChecksAssert weak = assertThatTable(file(WEAK)).passes().passesWithoutWarnings("gate.excess");

    assertThatThrownBy(weak::passesWithoutWarnings).hasMessageContaining("[warn] gate.excess");
    assertThat(Outcomes.of(TableChecks.of(file(WEAK)).dynamicTests()))
        .containsEntry("gate.excess: Pairs against the baseline (warning)", "passed");
    assertThat(Outcomes.of(TableChecks.of(file(WEAK)).strictDynamicTests()).values())
        .anyMatch(o -> o.startsWith("failed"));
  }

  @Test
  void optionsReachTheGate() throws IOException {
    Path bad = file(BAD);

    QmcAssertions.assertThat(TableChecks.of(bad).against(bad)).passesWithoutWarnings();
    QmcAssertions.assertThat(TableChecks.of(bad).withMargin(8)).passes();
    assertThatThrownBy(() -> QmcAssertions.assertThat(TableChecks.of(bad).inDimension(2)).passes())
        .hasMessageContaining("dimensions 1 and 2")
        .hasMessageNotContaining("dimensions 2 and 3");
  }

  @Test
  void eachCheckIsATestThatPassesFailsOrAborts() throws IOException {
    Path report = folder.resolve("report");

    Map<String, String> outcomes =
        Outcomes.of(
            TableChecks.of(file(GOOD.replace("1 1 3", "1 1 2"))).reportTo(report).dynamicTests());

    assertThat(outcomes).hasSize(7).containsEntry("gate.changed-rows: Changed rows", "passed");
    assertThat(outcomes.get("gate.rows: Valid rows"))
        .startsWith("failed")
        .contains("line 3", "m_2 = 2 is even", "index.html");
    assertThat(outcomes.get("gate.excess: Pairs against the baseline"))
        .startsWith("aborted")
        .contains("Invalid rows");
    assertThat(report.resolve("index.html")).isNotEmptyFile();
  }

  @Test
  void aMissingFileIsAnErrorAndNoVerdict() {
    assertThatThrownBy(() -> assertThatTable(folder.resolve("absent.txt")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("absent.txt");
  }

  private Path file(String text) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "100%s", ".txt"), text);
  }
}
