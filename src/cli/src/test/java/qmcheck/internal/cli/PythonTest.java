package qmcheck.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import qmcheck.internal.cli.source.Sources;
import qmcheck.internal.source.GuardedStream;

/**
 * The {@code python:} source. QMCHECK_PYTHON names an interpreter with SciPy, OpenTURNS and
 * PyTorch.
 */
@EnabledIfEnvironmentVariable(named = "QMCHECK_PYTHON", matches = ".+")
class PythonTest {
  private static final String PYTHON = System.getenv("QMCHECK_PYTHON");
  private static final String SHAPES = "python:src/test/resources/python/shapes.py:";

  @TempDir Path folder;

  @AfterEach
  void leavesNoProcess() {
    Processes.assertNoneLeft();
  }

  /** A skip of 2^40 ends in time only if the library's own is used. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          Engine                            | 1099511627776 | 0
          Engine({dim}, True, {seed})       | 0             | 7
          Engine({dim}, scramble=True)      | 5             | 7
          Engine({dim}, True, 3)            | 5             | 3
          Subclass                          | 5             | 7
          QmcpyNet                          | 3             | 0
          QmcpyNet({dim}, order='GRAY')     | 1099511627776 | 0
          sample                            | 5             | 7
          Subclass({dim}).random({points})  | 5             | 7
          sample(2, {points}, {seed} + 1)   | 5             | 8
          (p for p in rows(0, 99, {dim}))   | 5             | 0
          """)
  void eachShapeGivesItsPoints(String source, long skip, long offset) throws IOException {
    double first = (double) (skip + offset);
    double[][] expected = {{first, first + 0.125}, {first + 1, first + 1.125}};
    // Without site-packages there is no NumPy.
    Path bare =
        Files.writeString(folder.resolve("bare"), "#!/bin/sh\nexec '" + PYTHON + "' -S \"$@\"\n");
    assertThat(bare.toFile().setExecutable(true)).isTrue();
    Outcome outcome =
        Outcome.of(
            "points",
            SHAPES + source,
            "--python",
            bare,
            "--dim=2",
            "--points=2",
            "--seed=7",
            "--skip",
            skip);
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.points()).isDeepEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"Engine", "ForwardEngine"})
  void anEngineSeeksBackwardsAndForwardsAfterADraw(String engine) {
    try (Sources sources = open();
        GuardedStream stream = sources.one(SHAPES + engine).guarded().open(1, 1000, 1)) {
      assertThat(stream.seekable()).isTrue();
      for (int index : new int[] {0, 40, 43, 5, 0, 900}) {
        stream.seek(index);
        assertThat(stream.steps(3)[2]).containsExactly(index + 2);
      }
    }
  }

  @Test
  void anEngineWhosePointsDependOnTheirNumberIsCalledOnceForASet() {
    try (Sources sources = open();
        GuardedStream stream = sources.one(SHAPES + "Midpoints").guarded().open(1, 4, 1)) {
      stream.steps(1);
      assertThat(stream.steps(3)).isDeepEqualTo(new double[][] {{0.375}, {0.625}, {0.875}});
    }
  }

  @Test
  void limitsComeFromTheEngineOrTheArray() {
    points(SHAPES + "Engine", "--dim=22").assertRefused("at most 21 dimensions");
    points(SHAPES + "rows(0, 99, 2)", "--points=100").assertRefused("only 99 points");
  }

  @Test
  void whatTheCodePrintsStaysOutOfTheStream() {
    Outcome outcome = points(SHAPES + "noisy", "--dim=1", "--points=2");
    assertThat(outcome.out()).isEqualTo("0.0\n1.0\n");
    assertThat(outcome.err()).contains("printed text", "from a child");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          one_short  | it returned 16383 rows of 2 numbers, for 16384 points in dimension 2
          crashes    | threw IndexError: list index out of range
          exits      | threw SystemExit: 0
          """)
  void aFaultIsAnErrorAndNeverARefusal(String function, String message) {
    SavedRun result =
        SavedRun.of(
            SHAPES + function, folder, "--python", PYTHON, "--dim=2", "--only=contract.range");
    assertThat(result.finding("contract.range")).startsWith("error").contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          python:no_such_package.Sobol    | -m pip install no_such_package
          python:missing.py:sample        | There is no file missing.py
          python:json.Sobol({dim})        | json has no Sobol
          python:json.dumps({dim}         | SyntaxError
          python:                         | needs a class
          lacks_a_module                  | has no module no_such_module
          Engin                           | Did you mean Engine?
          Engine({dim}, scrambled=1)      | unexpected keyword argument
          Shapeless                       | random(n)
          Engine({d})                     | {d} is no placeholder
          """)
  void whatIsMissingOrMistypedIsRefusedWithAdvice(String source, String advice) {
    points(source.startsWith("python:") ? source : SHAPES + source).assertRefused(advice);
  }

  @ParameterizedTest
  @CsvSource({
    "lazy_table, warn",
    "constant_table, pass",
    "global_seed, skipped",
    "global_counter, skipped"
  })
  void threadsOpenStreamsInAFreshInterpreter(String function, String status) {
    SavedRun result =
        SavedRun.of(
            SHAPES + function,
            folder,
            "--python",
            PYTHON,
            "--dim=1",
            "--only=contract.range,contract.threads");
    assertThat(result.finding("contract.threads")).startsWith(status);
  }

  @Test
  void aMissingInterpreterIsRefused() {
    Outcome.of("points", SHAPES + "sample", "--python=no-such-python")
        .assertRefused("no-such-python", "Install Python", "--python");
  }

  /** SciPy and qmcheck both use the Joe–Kuo table in Gray-code order. */
  @Test
  void sciPysSkipGivesTheBuiltInPoints() {
    Object[] options = {"--dim=9", "--skip=1000", "--points=50"};
    assertThat(points("python:scipy.stats.qmc.Sobol({dim}, scramble=False)", options))
        .isEqualTo(points("sobol", options));
  }

  /** PyTorch has the same table and order, and these points are exact in single precision. */
  @Test
  @Tag("slow")
  void pyTorchGivesTheBuiltInPointsAndStatesItsLimit() {
    String engine = "python:torch.quasirandom.SobolEngine";
    Object[] options = {"--dim=11", "--skip=777", "--points=40"};
    assertThat(points(engine, options)).isEqualTo(points("sobol", options));
    points(engine, "--dim=21202").assertRefused("at most 21,201 dimensions");
  }

  @Test
  @Tag("slow")
  void scrambledPyTorchGetsTheSeedAndSeeksBothWays() {
    String script =
        "import torch; engine = torch.quasirandom.SobolEngine(3, True, 12);"
            + " [print(*point) for point in engine.draw(100).tolist()]";
    double[][] expected = Shell.in(folder).run(PYTHON, "-c", script).points();
    String engine = "python:torch.quasirandom.SobolEngine({dim}, scramble=True)";
    try (Sources sources = open();
        GuardedStream stream = sources.one(engine).guarded().open(3, 100, 12)) {
      for (int index : new int[] {0, 40, 43, 1, 0, 97}) {
        stream.seek(index);
        assertThat(stream.steps(3)).isDeepEqualTo(Arrays.copyOfRange(expected, index, index + 3));
      }
    }
  }

  /** src/libraries/confirm/torch_single.py finds the same coordinate. */
  @Test
  @Tag("slow")
  void scrambledPyTorchFailsWhereItRoundsUpToOne() {
    SavedRun result =
        SavedRun.of(
            "python:torch.quasirandom.SobolEngine({dim}, scramble=True).draw({points}, dtype=torch.float32)",
            folder,
            "--python",
            PYTHON,
            "--dim=8",
            "--seed=135",
            "--only=contract.range");
    assertThat(result.finding("contract.range")).startsWith("fail").contains("1.0");
    assertThat(result.check("contract.range").path("witness").asText()).contains("9,197");
  }

  @Test
  void openTurnsStartsHaltonAtIndexOne() {
    assertThat(points("python:openturns.HaltonSequence", "--dim=2", "--points=2").points())
        .isDeepEqualTo(new double[][] {{0.5, 1.0 / 3}, {0.25, 2.0 / 3}});
  }

  private static Outcome points(String source, Object... options) {
    Stream<Object> command = Stream.of("points", source, "--python", PYTHON);
    return Outcome.of(Stream.concat(command, Arrays.stream(options)).toArray());
  }

  private static Sources open() {
    return CommandLine.populateCommand(new SourceOptions(), "--python", PYTHON)
        .open(Outcome.silentTerminal());
  }
}
