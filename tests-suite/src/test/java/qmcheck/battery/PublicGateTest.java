package qmcheck.battery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import qmcheck.generators.Generators;
import qmcheck.generators.InputException;
import qmcheck.internal.sobol.DirectionTable;
import qmcheck.internal.sobol.DirectionTable.Row;
import qmcheck.internal.sobol.JoeKuo;

class PublicGateTest {
  /** The pair that Morokoff and Caflisch (1994) drew. */
  private static final String BAD = "d s a m_i\n2 7 8 1 3 5 11 3 3 35\n3 7 31 1 1 7 5 11 59 113\n";

  @TempDir Path folder;

  @Test
  void aTableAndItsGeneratorFailAlike() throws IOException {
    Path table = Files.writeString(folder.resolve("bad.txt"), BAD);
    Outcome ofFile = Gate.againstBuiltIn().run(table);
    Outcome ofCode = Gate.againstBuiltIn().run(Generators.read(table));

    assertThat(ofFile.verdict()).isEqualTo(Conclusion.FAIL);
    assertThat(ofCode.check("gate.excess").orElseThrow().figures())
        .isNotEmpty()
        .isEqualTo(ofFile.check("gate.excess").orElseThrow().figures());
    assertThat(Gate.against(Generators.read(table)).run(table).verdict())
        .isEqualTo(Conclusion.PASS);
  }

  @ParameterizedTest
  @CsvSource({"3, 1111", "4, 5", "39, 40"})
  void aTableThatIsItsBaselineCutShortFailsUnlessThatIsMeant(int kept, int all) throws IOException {
    Path baseline = write("old.txt", JoeKuo.table().first(all));
    Path cut = write("new.txt", JoeKuo.table().first(kept));

    Outcome outcome = Gate.against(baseline).run(cut);

    assertThat(outcome.verdict()).isEqualTo(Conclusion.FAIL);
    assertThat(outcome.check("gate.changed-rows").orElseThrow().summary())
        .contains("cut short", "ends at dimension " + kept);
    assertThat(Gate.against(baseline).inDimension(kept).run(cut).verdict())
        .isEqualTo(Conclusion.PASS);
    assertThat(Gate.againstBuiltIn().run(cut).verdict()).isEqualTo(Conclusion.PASS);
    assertThat(Gate.against(baseline).run(Generators.read(cut)).verdict())
        .isEqualTo(Conclusion.PASS);
  }

  /** The baseline's rows are all ones from a dimension on, so the candidate's differ from there. */
  @ParameterizedTest
  @CsvSource({"6, false", "12, false", "13, true", "20, true"})
  void anotherShorterTableIsJudgedOnWhatItHas(int firstChanged, boolean fails) throws IOException {
    DirectionTable longer = JoeKuo.table().first(30);
    List<Row> ones =
        longer.rows().stream()
            .filter(row -> row.dimension() >= firstChanged)
            .map(
                row ->
                    row.withInitialValues(
                        LongStream.generate(() -> 1).limit(row.degree()).toArray()))
            .toList();

    assertThat(
            Gate.against(write("old.txt", longer.with(ones)))
                    .run(write("new.txt", longer.first(21)))
                    .verdict()
                == Conclusion.FAIL)
        .isEqualTo(fails);
  }

  private Path write(String name, DirectionTable table) throws IOException {
    return Files.write(folder.resolve(name), table.rows().stream().map(Row::toString).toList());
  }

  @Test
  void windowsChooseWhatIsJudged() throws IOException {
    // The poor pair is dimensions 2 and 3, which no aligned window of two has.
    Path table =
        Files.writeString(
            folder.resolve("bad.txt"), "d s a m_i\n2 1 0 1\n3 7 8 1 3 5 15 17 51 85\n");

    assertThat(Gate.againstBuiltIn().onWindows(2).run(table).verdict()).isEqualTo(Conclusion.FAIL);
    assertThat(Gate.againstBuiltIn().onAlignedWindows(2).run(table).verdict())
        .isEqualTo(Conclusion.PASS);
  }

  @Test
  void aFileOfPointsIsJudgedByTheNetThatTheyForm() throws IOException {
    Path sobol = PointFiles.write(folder, Generators.builtIn("sobol"), 5, 1024);
    Path halton = PointFiles.write(folder, Generators.builtIn("halton"), 5, 1024);

    assertThat(Gate.againstBuiltIn().run(sobol).verdict()).isEqualTo(Conclusion.PASS);
    assertThatThrownBy(() -> Gate.againstBuiltIn().run(halton))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Halton");
  }
}
