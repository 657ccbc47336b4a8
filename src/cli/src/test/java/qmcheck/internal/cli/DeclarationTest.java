package qmcheck.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options that declare limits and claims. */
class DeclarationTest {
  @TempDir Path folder;

  @Test
  void limitsNarrowThoseOfTheSource() {
    assertThat(Outcome.of("points", "halton", "--max-dim=2", "--max-points=2^1").points())
        .isDeepEqualTo(new double[][] {{0, 0}, {0.5, 1.0 / 3}});
    Outcome.of("points", "halton", "--max-dim=2", "--dim=3").assertRefused("at most 2 dimensions");
    Outcome.of("points", "halton", "--max-points=9", "--points=10").assertRefused("only 9 points");
  }

  /** The first two dimensions of Sobol' points have t = 0, and the first three t = 1. */
  @Test
  void aClaimIsHeldAgainstThePointsAndRepeatedInTheCommand() throws IOException {
    String points = Outcome.of("points", "sobol", "--dim=3").out();
    Path file = Files.writeString(folder.resolve("points.txt"), points);
    SavedRun refuted = SavedRun.of(file, folder, "--only=claims.net", "--claim=net=2:0");
    assertThat(refuted.finding("claims.net")).startsWith("fail");
    assertThat(refuted.json().toString()).contains("--claim net=2:0");
    assertThat(
            SavedRun.of(file, folder, "--only=claims.net", "--claim=net=2:1").finding("claims.net"))
        .startsWith("pass");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aProgramIsNeverAskedForASizeOutsideItsDeclaration() throws IOException {
    Path log = folder.resolve("sizes");
    Path script =
        Files.writeString(
            folder.resolve("grid.sh"),
            "echo $2 >>'"
                + log
                + "'; awk -v n=$2 'BEGIN { for (i = 0; i < n; i++) printf \"%.17g\\n\", i / n }'");
    SavedRun result =
        SavedRun.of(
            "exec:sh '" + script + "' {dim} {points}",
            folder,
            "--only=contract",
            "--max-dim=1",
            "--min-points=512",
            "--max-points=1024");
    assertThat(result.verdict()).isEqualTo("pass");
    assertThat(result.json().path("notes").toString())
        .contains("weakened", "contract.seek", "serve: or python:")
        .doesNotContain("randomization");
    assertThat(Files.readAllLines(log)).isNotEmpty().isSubsetOf("512", "1024");
  }

  @ParameterizedTest
  @CsvSource({
    "--claim=uniform, net=BASE:T",
    "--claim=precision=54, 1 to 53 bits",
    "--claim=padded=0, at least 1 axis",
    "--max-dim=0, at least 1",
    "--min-points=9 --max-points=8, above --max-points"
  })
  void aWrongDeclarationIsRefused(String options, String message) {
    Outcome.of((Object[]) ("points sobol " + options).split(" ", -1)).assertRefused(message);
  }
}
