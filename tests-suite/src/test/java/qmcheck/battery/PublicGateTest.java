package qmcheck.battery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import qmcheck.generators.Generators;
import qmcheck.generators.InputException;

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
