package qmcheck.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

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

/** How a Python function is called, how its points are read, and what its errors are taken for. */
@EnabledIfEnvironmentVariable(named = "QMCHECK_PYTHON", matches = ".+")
@Tag("slow")
class PythonShapesTest {
  private static final String PYTHON = System.getenv("QMCHECK_PYTHON");
  private static final String LAYOUTS = "python:src/test/resources/python/layouts.py:";
  private static final String ERRORS = "python:src/test/resources/python/errors.py:";

  @TempDir Path folder;

  @AfterEach
  void leavesNoProcess() {
    Processes.assertNoneLeft();
  }

  /** The seed is 7. A square array is the hardest, since it does not show which way round it is. */
  @ParameterizedTest
  @CsvSource({
    "size_first, 3, 3, 0,",
    "seed_first, 2, 5, 7,",
    "keywords, 4, 2, 7,",
    "with_start, 2, 3, 0,",
    "with_skip, 1, 4, 0,",
    "with_offset_and_seed, 3, 2, 10,",
    "with_flag_and_seed, 2, 2, 9,",
    "unclear_third, 2, 3, 7, 'The third parameter of unclear_third, k, was given the seed'",
    "short_names, 3, 2, 7, 's, was given the seed'",
    "size_as_index, 2, 4, 0,",
    "'with_generator({dim}, {points}, numpy.random.default_rng({seed}))', 2, 2, 7,",
    "wrapped, 5, 2, 7,",
    "transposed, 8, 8, 7, each column was read as a point",
    "columns, 3, 5, 0, each column was read as a point",
    "TransposedEngine, 4, 4, 0, each column was read as a point",
    "uint32, 3, 4, 0, divided by 2^32",
    "uint64, 2, 3, 0, divided by 2^64",
    "uint32_rows, 2, 6, 0, divided by 2^32",
    "one_replication, 3, 1, 0,",
    "one_replication_as_lists, 2, 4, 0,",
    "endless, 2, 20000, 0,",
    "endless_with_seed, 3, 5, 7,",
    "endless_with_size, 1, 9, 0,",
    "with_gradient, 2, 3, 0,",
    "child_returns, 2, 3, 0,",
    "child_exits, 3, 2, 4,"
  })
  void aShapeWithOneMeaningIsRead(String function, int dim, int count, int offset, String note) {
    double[][] expected = new double[count][dim];
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < dim; j++) {
        expected[i][j] = (8 * i + j + offset) * 0x1p-20;
      }
    }
    Outcome outcome = points(LAYOUTS + function, "--dim", dim, "--points", count, "--seed=7");
    if (note == null) {
      assertThat(outcome.err()).isEmpty();
    } else {
      assertThat(outcome.err()).contains(note).hasLineCount(1);
    }
    assertThat(outcome.points()).isDeepEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          unnamed           | write unnamed({points}, {dim})
          one_point         | returns a single point
          size_alone        | Write out the call
          with_generator    | numpy.random.default_rng({seed})
          flat              | .reshape(points, dim)
          replications      | take one, as with [0]
          whole             | Divide them into [0, 1)
          integer_lists     | Divide them into [0, 1)
          forgets_to_return | it returned None. Return an array
          """)
  void anyOtherShapeIsRefusedWithItsMend(String function, String mend) {
    points(LAYOUTS + function, "--dim=3").assertRefused(mend);
  }

  @Test
  void aGuessAtTheSeedIsInTheReport() {
    SavedRun result =
        SavedRun.of(
            LAYOUTS + "unclear_third",
            folder,
            "--python",
            PYTHON,
            "--dim=1",
            "--only=contract.range");
    assertThat(result.notes()).singleElement().asString().contains("k, was given the seed");
  }

  @ParameterizedTest
  @CsvSource({
    "array_in_if, 20000, truth value",
    "array_in_assert, 300000, truth value",
    "in_compiled_code, 70000, larger sample than population",
    "in_builtin, 5000, at most",
    "raises_at_length, 40000, no table"
  })
  void anErrorWithASignOfABugFailsWhateverItSays(String error, int most, String words) {
    SavedRun result = goingWrong(error, most);
    assertThat(result.verdict()).isEqualTo("fail");
    assertThat(result.findings().get(0).toString())
        .contains(words, "Raised in " + error, "--max-points", "ValueError")
        .doesNotContain("LimitException");
  }

  @ParameterizedTest
  @CsvSource({"raises, 5000", "raises, 20000", "asserts, 300000"})
  void anErrorThatStatesALimitPassesAndIsQuotedOnce(String error, int most) {
    SavedRun result = goingWrong(error, most);
    assertThat(result.verdict()).isEqualTo("pass");
    assertThat(result.notes()).singleElement().asString().contains("at most " + most + " points");
  }

  private SavedRun goingWrong(String error, int most) {
    String source = ERRORS + "sample({points}, " + most + ", " + error + ")";
    return SavedRun.of(source, folder, "--python", PYTHON, "--only=contract.range,late-indices");
  }

  private static Outcome points(String source, Object... options) {
    Stream<Object> command = Stream.of("points", source, "--python", PYTHON);
    return Outcome.of(Stream.concat(command, Arrays.stream(options)).toArray());
  }
}
