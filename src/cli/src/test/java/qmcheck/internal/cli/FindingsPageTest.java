package qmcheck.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** Holds docs/findings.md to the table that {@link LibrariesIT} runs. It needs no library. */
class FindingsPageTest {
  @Test
  void thePageHasEachVerdictAndLinksToEachConfirmation() throws IOException {
    String page = Files.readString(FindingsPage.FILE);
    for (Library library : Library.all()) {
      for (Library.Run run : library.generators()) {
        assertThat(page).contains(FindingsPage.key(library, run) + run.verdict());
        run.findings()
            .forEach(finding -> assertThat(page).contains("confirm/" + finding.confirmedBy()));
      }
    }
    assertThat(page).isEqualTo(FindingsPage.withReproductions(page));
  }
}
