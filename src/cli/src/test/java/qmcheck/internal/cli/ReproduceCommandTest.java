package qmcheck.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReproduceCommandTest {

  @Test
  @Tag("slow")
  void aMisprintWarnsAndExitsWithZero(@TempDir Path folder) {
    Outcome outcome =
        Outcome.of(
            "reproduce", "--only", "modified.table-1,discrepancies.figures-16-17", "--out", folder);
    assertThat(outcome.code()).as(outcome.err()).isZero();
    assertThat(outcome.out()).contains("misprint", "reproduce --only modified.table-1");
    assertThat(folder.resolve("index.html")).content().contains("<svg", "Faure projections");
    assertThat(folder.resolve("result.json")).content().containsPattern("\"verdict\" ?: ?\"warn\"");
  }

  @Test
  void anUnknownExperimentIsRefusedBeforeAnythingIsWritten(@TempDir Path folder) {
    Outcome outcome =
        Outcome.of("reproduce", "--only", "figure-99", "--out", folder.resolve("report"));
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains("figure-99", "heat.figure-2");
    assertThat(folder).isEmptyDirectory();
  }
}
