package qmcheck.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static qmcheck.internal.cli.MeasureCommandTest.json;
import static qmcheck.internal.cli.MeasureCommandTest.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PairsCommandTest {

  private static void assertFortyAtTwelve(JsonNode result) {
    assertThat(result.get("pairs").asInt()).isEqualTo(780);
    assertThat(result.get("tHistogram")).hasToString("[2,110,283,233,101,40,9,2]");
    assertThat(result.at("/worst/0/dimensions")).hasToString("[15,40]");
    assertThat(result.at("/worst/1/dimensions")).hasToString("[31,40]");
    assertThat(result.at("/worst/1/t").asInt()).isEqualTo(7);
    assertThat(result.at("/worst/1/ratioToRandom").asDouble()).isPositive();
  }

  private static String shuffled(String points) {
    List<String> lines = new ArrayList<>(points.lines().toList());
    Collections.shuffle(lines, new Random(1));
    return String.join("\n", lines);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sobol", "sobol-lms", "sobol-owen"})
  @Tag("slow")
  void aNetHasTheSameTValuesFromItsGeneratorAndFromAShuffledFile(String id) throws IOException {
    String size = " --dim 40 --points 4096";
    assertFortyAtTwelve(json("", "pairs " + id + size));
    assertFortyAtTwelve(json(shuffled(run("points " + id + size).out()), "pairs -"));
  }

  @Test
  void matricesNeedNoPoints() throws IOException {
    JsonNode result = json("", "pairs sobol --dim 100 --points 2^40");
    assertThat(result.get("pairs").asInt()).isEqualTo(4950);
    assertThat(result.at("/worst/0").has("ratioToRandom")).isFalse();
  }

  @Test
  void theSizeOfAFileTellsItsBase() throws IOException {
    JsonNode result = json(run("points faure --dim 5 --points 625").out(), "pairs -");
    assertThat(result.get("base").asInt()).isEqualTo(5);
    assertThat(result.get("tHistogram")).hasToString("[10]");
  }

  @Test
  void haltonIsRankedAgainstRandom() throws IOException {
    JsonNode result = json("", "pairs halton --points 4096");
    assertThat(result.has("tHistogram")).isFalse();
    assertThat(result.at("/worst/0/dimensions")).hasToString("[28,29]");
    assertThat(result.at("/worst/0/ratioToRandom").asDouble()).isCloseTo(5.9, within(0.05));
    assertThat(run("pairs halton --points 4096").out()).contains("(28, 29)", "5.93 x random");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"random", "latin-hypercube", "kronecker", "hammersley", "sobol --points 1000"})
  void whatIsNoNetGetsNoTValues(String arguments) throws IOException {
    assertThat(json("", "pairs --dim 8 " + arguments).has("tHistogram")).isFalse();
  }

  @Test
  void aLatticeGetsItsSpectralTestFromItsVectorOrItsPoints() throws IOException {
    String points =
        IntStream.range(0, 233)
            .mapToObj(i -> i / 233.0 + " " + i * 144 % 233 / 233.0 + " " + i * 2 % 233 / 233.0)
            .collect(Collectors.joining("\n"));
    for (String input : List.of("# lattice\n3\n233\n1\n144\n2\n", shuffled(points))) {
      JsonNode result = json(input, "pairs -");
      assertThat(result.at("/worst/0/dimensions")).hasToString("[1,3]");
      assertThat(result.at("/worstSpectral/0/spectral/dualVector")).hasToString("[2,-1]");
      assertThat(result.get("p2")).isEqualTo(json(input, "measure - --metric p2").get("value"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "sobol_jk, 5",
    "sobol_net, 5",
    "sobol_sob, 5",
    "n_polynomial_lat, 6",
    "n_polynomial_net, 6"
  })
  void pairsAndTriplesGiveLatNetBuildersMerit(String name, int merit) throws IOException {
    String data = System.getenv("QMCHECK_PUBLIC_DATA");
    assumeTrue(data != null, "QMCHECK_PUBLIC_DATA is not set");
    String file = Files.readString(Path.of(data, "latnetbuilder", name + ".txt"));
    int pairs = json(file, "pairs - --points 2^16 --top 1").at("/worst/0/t").asInt();
    int triples = json(file, "pairs - --points 2^16 --top 1 --triples").at("/worst/0/t").asInt();
    assertThat(triples).isEqualTo(merit).isGreaterThanOrEqualTo(pairs);
  }

  /** The figures were computed apart from this code. */
  @ParameterizedTest
  @ValueSource(strings = {"sobol", "sobol-owen"})
  void windowsAreScannedAsAWhole(String id) throws IOException {
    JsonNode result =
        json("", "pairs " + id + " --dim 100 --points 4096 --top 1 --projections window:3");
    assertThat(result.get("windows").asInt()).isEqualTo(98);
    assertThat(result.at("/worst/0/dimensions")).hasToString("[89,90,91]");
    assertThat(result.at("/worst/0/t").asInt()).isEqualTo(9);
  }

  @Test
  void alignedPairsOfOtherPointsAreRankedAgainstRandom() throws IOException {
    String request = "pairs halton --dim 8 --points 500 --top 28";
    JsonNode aligned = json("", request + " --projections aligned:2");
    JsonNode worst = aligned.at("/worst/0");
    assertThat(aligned.get("pairs").asInt()).isEqualTo(4);
    assertThat(json("", request).get("worst"))
        .anyMatch(
            pair ->
                pair.get("dimensions").equals(worst.get("dimensions"))
                    && Math.abs(
                            pair.get("ratioToRandom").asDouble()
                                - worst.get("ratioToRandom").asDouble())
                        < 1e-6);
  }

  @Test
  void refusesWithTheCause() {
    run("pairs sobol --dim 3 --projections window:4").assertRefused("no windows of 4 in 3");
    run("pairs halton --dim 5000 --points 2^20").assertRefused("days", "--budget");
    run("pairs sobol --dim 21201 --triples").assertRefused("triples", "--budget");
    run("pairs sobol --dim 1").assertRefused("no pairs in 1 dimension");
    run("pairs random --base 3 --points 100").assertRefused("power of 3", "--points 81");
  }
}
