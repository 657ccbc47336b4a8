package qmcheck.internal.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import qmcheck.battery.Conclusion;
import qmcheck.battery.Gate;

/** Each command that takes a table, on one that stands in source code. */
class SourceCodeCommandsTest {
  private static final Path BOOST = Path.of("/usr/include/boost/random/detail/sobol_table.hpp");

  @TempDir Path folder;

  @Test
  @Tag("slow")
  void boostsHeaderIsJoeAndKuosTable() {
    assumeTrue(Files.exists(BOOST), "needs Boost's headers");
    Outcome outcome = Outcome.of("gate", BOOST, "--out", folder);

    assertThat(outcome.code()).as(outcome.err()).isZero();
    assertThat(folder.resolve("result.json"))
        .content()
        .contains("The first 3,667 dimensions are the same as in the baseline.");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 57, 300})
  @Tag("slow")
  void oneEvenValueInBoostsHeaderFailsAtItsLineAndIsRepaired(int dimension) throws IOException {
    assumeTrue(Files.exists(BOOST), "needs Boost's headers");
    List<String> lines = new ArrayList<>(Files.readAllLines(BOOST));
    int index =
        lines.indexOf(
                lines.stream()
                    .filter(line -> line.contains("sobol_minit[max"))
                    .findFirst()
                    .orElseThrow())
            + dimension
            - 1;
    lines.set(index, lines.get(index).replaceFirst("1,", "2,"));
    Path damaged = Files.write(folder.resolve("table.hpp"), lines);
    Path repaired = folder.resolve("repaired.hpp");

    Outcome outcome = Outcome.of("gate", damaged, "--out", folder);

    assertThat(outcome.code()).isEqualTo(1);
    assertThat(folder.resolve("junit.xml"))
        .content()
        .contains("line " + (index + 1) + ", dimension " + dimension + ": m_1 = 2 is even");
    assertThat(Outcome.of("repair", damaged, "--dim", 300, "--output", repaired).code()).isZero();
    assertThat(repaired).hasSameBinaryContentAs(BOOST);
  }

  @Test
  void everyCommandReadsIt() throws IOException {
    Path good = write("good.cpp", TableText.GOOD);
    Path bad = write("bad.cpp", TableText.BAD);
    Path output = folder.resolve("out");

    assertThat(Outcome.of("points", good, "--points", 8).out())
        .isEqualTo(Outcome.of("points", "sobol", "--dim", 40, "--points", 8).out());
    assertThat(Outcome.ofQuickRun(good, folder, "--dim", 3).code()).isZero();
    assertThat(Outcome.of("gate", bad, "--baseline", good, "--out", folder).code()).isEqualTo(1);
    assertThat(Gate.against(good).run(bad).verdict()).isEqualTo(Conclusion.FAIL);
    assertThat(Outcome.of("repair", bad, "--output", output).out())
        .contains("line 28, dimension 28");
    assertThat(output).hasSameBinaryContentAs(good);
    assertThat(
            Outcome.of("search", "--dim", 41, "--budget", 0.2, "--keep", good, "--output", output)
                .code())
        .isZero();
    assertThat(output).content().startsWith(TableText.GOOD).hasLineCount(41);
  }

  @Test
  void aRepairThatNeedsMoreThanNewNumbersIsPrinted() throws IOException {
    Path table = write("short.cpp", TableText.GOOD.replace("\n5 3 2 1 1 1\n", "\n5 3 2 1 1\n"));
    Outcome outcome = Outcome.of("repair", table, "--output", folder.resolve("out"));

    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.out()).contains("line 5, dimension 5", "+ 5 3 2 1 1 1");
    assertThat(outcome.err()).contains("Nothing was written");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  /** Writes the rows as structs, with dimension d still on line d. */
  private Path write(String name, String table) throws IOException {
    String structs =
        table
            .lines()
            .skip(1)
            .map(row -> row.replaceFirst("(\\d+ \\d+ \\d+ )(.*)", "{$1{$2}},").replace(" ", "u, "))
            .collect(
                joining(
                    "\n", "const Row rows[N] = {\n", "\n};\nbool f(int n) { return n != 0; }\n"));
    return Files.writeString(folder.resolve(name), structs);
  }
}
