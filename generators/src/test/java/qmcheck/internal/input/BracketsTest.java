package qmcheck.internal.input;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import qmcheck.generators.InputException;

class BracketsTest {
  private static final double[][] POINTS = {{0, 0}, {0.5, 0.25}, {0.75, 1}};

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[[0, 0], [0.5, 0.25], [0.75, 1]]",
        "[~  [~    0,~    0~  ],~  [~    0.5,~    0.25~  ],~  [~    0.75,~    1~  ]~]",
        "{{0., 0.}, {5.*^-1, 0.25}, {0.75, 1}}",
        "(0, 0), (0.5, 0.25), (0.75, 1)",
        "{{0; 0},~{0.5; 0.25},~{0.75; 1}}",
        "domain: [[0, 1], [0, 1]]~p0 (0 0)~p1 (0,5 0,25)~p2 (0,75 1)",
        "X =~0, P(0, 0)~1, P(0.5, 0.25)~2, P(0.75, 1)",
        "1) first try~Run 1 [ok]~x[0] x[1]~0 0~0.5 0.25~0.75 1",
        "(0; 0)~(0,5; 0,25)~(0,75; 1)",
        "[0.0 0.0; 0.5 0.25; 0.75 1.0]",
        "Float32[0.0 0.0; 5.0f-1 0.25; 0.75 1.0]",
        "x = [0 0;~ 0.5 0.25; % second~ 0.75 1];",
        "x = [~0 0~0.5 0.25~0.75 1~];",
        "[0.0~ 0.0]~[0.5~ 0.25]~[0.75 1.0]",
        "[[0. 0.]]~[[0.5 0.25]]~[[0.75 1.]]",
        "(3, 2)~[[0.   0.  ]~ [0.5  0.25]~ [0.75 1.  ]]",
        "array([[0.  , 0.  ],~       [0.5 , 0.25],~       [0.75, 1.  ]], dtype=float32)",
        "tensor([[0., 0.],~ [0.5, 0.25],~ [0.75, 1.]], device='cuda:0',~ dtype=torch.float64)",
        "[array([0., 0.]), array([0.5 , 0.25]), array([0.75, 1.  ])]",
        "[[np.float64(0.0), np.float64(0.0)], [np.float64(0.5), np.float64(0.25)], [0.75, 1]]",
        "[[\"x\", \"y\"], [\"0\", \"0\"], [\"0.5\", \"0.25\"], [\"0.75\", \"1\"]]",
        "[{\"x\": 0, \"y\": 0}, {\"x\": 0.5, \"y\": 0.25}, {\"x\": 0.75, \"y\": 1}]",
        "{\"name\": \"a\", \"x\": 0, \"y\": 0}~{\"name\": \"b\", \"x\": 0.5, \"y\": 0.25}~{\"name\": \"c\", \"x\": 0.75, \"y\": 1}",
        "[{\"id\": 0, \"p\": [0, 0]}, {\"id\": 1, \"p\": [0.5, 0.25]}, {\"id\": 2, \"p\": [0.75, 1]}]",
        "{\"kind\": \"Sobol' [plain]\", \"shape\": [3, 2],~\"points\": [[0, 0], [0.5, 0.25], [0.75, 1]]}",
        "{\"columns\":[0,1],\"index\":[0,1,2],\"data\":[[0.0,0.0],[0.5,0.25],[0.75,1.0]]}",
        "/* 3 points~ 1 2~ */~const float p[3][2] =~{~{0.f, 0.f}, {0.5f, 0.25f}, // two~{0.75f, 1.f}~};~int n = 3;",
        "const float p[3][2] = {0, 0, 0.5, 0.25, 0.75, 1};",
        "double[][] p = new double[][] {new double[] {0, 0}, {0.5, 0.25}, {0.75, 1}};",
        "const vec2 p[3] = vec2[](vec2(0, 0), vec2(0.5, 0.25), vec2(0.75, 1));",
        "p1: (0, 0)~p2: (0.5, 0.25)~p3: (0.75, 1)",
        "Result [[0.0, 0.0], [0.5, 0.25], [0.75, 1.0]]",
        "Points in [0, 1)^2 (see above~bounds = [[0, 1], [0, 1]]~x[0],x[1]~0,0~0.5,0.25~0.75,1",
        "weights = [0.5, 0.25]~[[0, 0], [0.5, 0.25], [0.75, 1]]",
        "0,\"[0.0, 0.0]\"~1,\"[0.5, 0.25]\"~2,\"[0.75, 1.0]\""
      })
  void everyNotationGivesTheSamePoints(String text) {
    assertThat(Reading.points(Reading.read(text))).isDeepEqualTo(POINTS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "[0.5, 0.25, 0.75] | one axis, one point, or several points run together. Use --columns",
        "[[0.5, 0.25],~[0.75, 0.5] | line 2: the file ends before the bracket of line 1 is closed",
        "[[0.5, 0.25],~[0.75]] | line 2: the row has 1 value, but line 1 has 2",
        "[[0.5, 0.25], 0.75, [0.5, 0.5]] | '0.75' stands between the rows",
        "[[0.5 0.25]~ ...~ [0.5 0.5]] | line 2: '...' stands between the rows. The array was shortened",
        "[[0.5 ... 0.25]~ [0.5 ... 0.5]] | The array was shortened",
        "[[0.5, 0.25], [[0.75, 0.5]]] | nested unlike the first",
        "[[0.5, 0.25], [], [0.75, 0.5]] | the brackets hold no value",
        "[[0.5, 0.25], [null, null], [0.75, 0.5]] | 'null' in column 1 is not a number",
        "[[0.5, 0.25], [0.75, 1.5]] | row 2, column 2 holds '1.5'",
        "[[[0.5], [0.25]], [[0.75], [0.5]]] | 2 point sets",
        "[[0.5], [0.25]]~[[0.75], [0.5]] | 2 point sets",
        "7 [0.5, 0.25] [0.75, 0.5] | text beside the brackets",
        "[{\"x\": 0.5, \"y\": 0.25}, {\"y\": 0.5, \"x\": 0.75}] | the row has the keys 'y, x'",
        "{\"a\": [[0.5], [0.25]], \"b\": [[0.75], [0.5]]} | several arrays: 'a', 'b'. Choose one with --array",
        "{\"0\":{\"0\":0.0,\"1\":0.5,\"2\":0.75},\"1\":{\"0\":0.0,\"1\":0.25,\"2\":1.0}} | --transpose if each is an axis"
      })
  void faultsAndAmbiguitiesAreNamed(String text, String message) {
    Reading.advice(text).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "[0, 0, 0.5, 0.25, 0.75, 1] | columns=2",
        "{\"x\": [0, 0.5, 0.75], \"y\": [0, 0.25, 1]} | transpose",
        "{\"a\": [[0.5], [0.25]], \"b\": [[0, 0], [0.5, 0.25], [0.75, 1]]} | array=b",
        "[[[0.5, 0.5], [0.25, 0.25]], [[0, 0], [0.5, 0.25], [0.75, 1]]] | set=2"
      })
  void anOptionSettlesEachAmbiguity(String text, String option) {
    assertThat(Reading.points(Reading.read(text, option))).isDeepEqualTo(POINTS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"[%s]", "%s", "{\"points\": [%s]}"})
  @Tag("slow")
  void aLineOfArraysMayBeLongerThanOneOfPlainText(String frame) {
    int count = Limits.LINE_LENGTH / 40;
    String rows =
        IntStream.range(0, count)
            .mapToObj(i -> "[0.1234567890123456, 0.65432109876543" + i % 10 + "]")
            .collect(joining(", "));
    double[][] points = Reading.points(Reading.read(frame.formatted(rows)));
    assertThat(points).hasDimensions(count, 2);
    assertThat(Arrays.stream(points).allMatch(p -> p[0] == 0.1234567890123456 && p[1] > 0.654))
        .isTrue();
  }

  @Test
  void aProgramMayPrintJson() throws IOException {
    byte[] text = Reading.bytes("[[0.5, 0.25], [1.5, NaN]]");
    PointReader reader = PointReader.open(new ByteArrayInputStream(text), "program");
    assertThat(reader.next()).containsExactly(0.5, 0.25);
    assertThat(reader.next()).containsExactly(1.5, Double.NaN);
    assertThat(reader.next()).isNull();
    reader = PointReader.open(new ByteArrayInputStream(Reading.bytes("[0.5, 0.25]")), "program");
    assertThat(reader.next()).containsExactly(0.5, 0.25);
  }

  /** Brackets around each point leave no doubt, so only a text without them may be refused. */
  @Property(seed = "1994", tries = 3000)
  @net.jqwik.api.Tag("slow")
  void pointsInAnyNestingAreReadBackOrRefusedByName(@ForAll long seed, @ForAll SavedForm form) {
    Random random = new Random(seed);
    double[][] points = NestedText.points(random);
    NestedText text = NestedText.of(points, random);
    Input input;
    try {
      input =
          Reading.read(form.keepsBrackets() ? form.save(text.text()) : Reading.bytes(text.text()));
    } catch (InputException refusal) {
      assertThat(text.delimitsPoints()).as("%s%n%s", refusal.getMessage(), text.text()).isFalse();
      assertThat(refusal).hasMessageStartingWith("file");
      return;
    }
    assertThat(Reading.points(input)).as(text.text()).isDeepEqualTo(points);
  }
}
