package qmcheck.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PointFileTest {
  private static final double[][] POINTS = {{0, 0}, {0.5, 0.25}, {0.75, 1}};

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 0~.5 .25~0.75 1",
        "0,0~0.5,0.25~0.75,1.0",
        "-0.0, 0~+0.5, 0.25~0.75, 1.",
        "0;0~0,5;0,25~0,75;1",
        "0,0\t0,0~0,5\t0,25~0,75\t1,0",
        "0,0, 0,0~0,5, 0,25~0,75, 1,0",
        "0,0~\"0,5\",\"0,25\"~\"0,75\",1",
        "sep=;~x;y~0;0~5,0E-01;2,5E-01~7,5E-01;1",
        "0.0D+00 0.0D+00~5.0D-01 2.5d-01~7.5E\u221201 1.0E+00",
        "0x0p0 0x0p0~0x1p-1 0x1p-2~0x1.8p-1 0x1p0",
        "x1,x2~0,0~0.5,0.25~0.75,1",
        ",0,1~0,0.0,0.0~1,0.5,0.25~2,0.75,1.0",
        ",x,y~0,0.0,0.0~4,0.5,0.25~9,0.75,1.0",
        "id,0,1~0,0.0,0.0~1,0.5,0.25~2,0.75,1.0",
        "1,2~0,0~0.5,0.25~0.75,1",
        "\"\",\"V1\",\"V2\"~\"1\",0,0~\"2\",0.5,0.25~\"3\",0.75,1",
        "\"V1\" \"V2\"~\"1\" 0 0~\"2\" 0.5 0.25~\"3\" 0.75 1",
        "     [,1] [,2]~[1,] 0.00 0.00~[2,] 0.50 0.25~[3,] 0.75 1.00",
        "1 0 0~2 0.5 0.25~3 0.75 1",
        "name,x,y~a,0,0~b,0.5,0.25~c,0.75,1",
        "3 2~0 0~0.5 0.25~0.75 1",
        "\"\";\"V1\";\"V2\"~\"1\";0;0~\"2\";0,5;0,25~\"3\";0,75;1",
        ",Unnamed: 0,0,1~0,0,0.0,0.0~1,1,0.5,0.25~2,2,0.75,1.0",
        "Unnamed: 0.1 Unnamed: 0 x y~0 5 0.0 0.0~1 2 0.5 0.25~2 9 0.75 1.0",
        "n,x,y~1,0,0~2,0.5,0.25~3,0.75,1",
        "id,x,y~7,0,0~3,0.5,0.25~12,0.75,1",
        "x,y,kind~0,0,a~0.5,0.25,run 2~0.75,1,b",
        ",0,1,kind~0,0.0,0.0,a~1,0.5,0.25,b~2,0.75,1.0,c",
        "x;y;kind~0;0;a~0,5;0,25;b~0,75;1;c",
        "0;0~0,5;2.5e-1~0,75;1",
        "```text~0 0~0.5 0.25~0.75 1~```",
        "0 0 p1~0.5 0.25 p2~0.75 1 p3",
        "[[0.   0.  ]~ [0.5  0.25]~ [0.75 1.  ]]",
        "[np.float64(0.0), np.float64(0.0)]~[np.float64(0.5), np.float64(0.25)]~(0.75, 1)",
        "# sobol~#~0 0~0.5 0.25~0.75 1~#~",
        "n=3,dim=2, discrepancy=0.5~0.000000 0.000000 ~0.500000 0.250000 ~0.750000 1.000000 ~\u001a"
      })
  void everySpellingGivesTheSamePoints(String text) {
    assertThat(Reading.points(Reading.read(text))).isDeepEqualTo(POINTS);
  }

  @Test
  void oneColumnMayHaveDecimalCommas() {
    Input input = Reading.read("0~0,5~0,25");
    assertThat(Reading.points(input)).isDeepEqualTo(new double[][] {{0}, {0.5}, {0.25}});
    assertThat(input.howRead()).isEqualTo("Read file as 3 points in 1 dimension (decimal commas).");
  }

  @Test
  void titlesAndColumnNumbersAreNoPoints() {
    assertThat(Reading.points(Reading.read("0~0.0~0.5")))
        .isDeepEqualTo(new double[][] {{0}, {0.5}});
    assertThat(Reading.points(Reading.read("with seed 0~0.5 0.5 0.5"))).hasDimensions(1, 3);
    assertThat(Reading.points(Reading.read("x,y~0,1~0.5,0.5"))).hasDimensions(2, 2);
    Reading.refusal("My points~0,1~0.5,0.5").hasMessageContaining("pandas");
  }

  @Test
  void cornersArePoints() {
    assertThat(Reading.points(Reading.read("0,1~1,1~0,0")))
        .isDeepEqualTo(new double[][] {{0, 1}, {1, 1}, {0, 0}});
    assertThat(Reading.points(Reading.read("0 0.5~1 0.25")))
        .isDeepEqualTo(new double[][] {{0, .5}, {1, .25}});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "x y~0.5 0.5~0.25 12.5 | line 3: row 2, column 2 holds '12.5', which is outside [0, 1]",
        "0.5 -0.25~0.5 0.5 | line 1: row 1, column 2 holds '-0.25'",
        "10 0.5~20 0.25~30 0.75 | line 1: row 1, column 1 holds '10'",
        "3 7~9 2~5 5 | line 1: row 1, column 1 holds 3, which is outside",
        "0.5 0.5~NaN 0.5 | line 2: row 2, column 1 holds 'NaN', which is not a number",
        "0.5 inf | row 1, column 2 holds 'inf'",
        "0.5 0.5~0.25~0.5 0.5 | line 2: the row has 1 value, but line 1 has 2",
        "0.5,,0.5~0.5,0.5, | line 1: column 2 is empty",
        "0.5 0.2x~0.25 0.75 | line 1: '0.2x' in column 2 is not a number",
        "x y~O.5 0.2~0.25 0.75 | line 2: 'O.5' in column 1 is not a number",
        "0.5 0.5~0.5% 0.25% | line 2: '0.5%' in column 1",
        "0.5,0.5~#DIV/0!,0.5 | line 2: '#DIV/0!' in column 1",
        "x,y~#N/A,0.5~0.5,0.5 | line 2: '#N/A' in column 1",
        "about 0.5,0.5~0.25,0.5 | line 1: 'about' in column 1",
        "0~0.5 0.5~0.25 0.5 | line 2: the row has 2 values, but line 1 has 1",
        "0.5 0.5~0.5f 0.5 | line 2: '0.5f'",
        "[0.1 0.2~ 0.3 0.4] | line 1: the brackets hold a flat list of 4 values",
        "9 2~0.5 0.5~0.25 0.75 | line 1: '9 2' is outside [0, 1] as a point, and wrong as a size",
        "0,1~0.5,0.25~0.75,0.5 | column numbers that pandas writes, or the point (0, 1)",
        "0 1~0.5 0.25~0.75 0.5 | column numbers that pandas writes, or the point (0, 1)",
        "shape = (2, 2)~0,1~0.5,0.25~0.75,0.5 | column numbers that pandas writes",
        "about 0.5,0.5,0.5,a~0.25,0.5,0.5,b~0.75,0.5,0.5,c | line 1: 'about' in column 1",
        "0 1~0 0~0.5 0.5 | column numbers that pandas writes, or the point (0, 1)",
        "0~0.31~0.77~0.12 | column numbers that pandas writes, or the point (0)",
        "n,x~16,0.5~77,0.25~58,0.75 | line 2: row 1, column 1 holds '16', which is outside",
        "0.5 0.5 a~0.25 0.5 b~0.75 O.5 c | line 3: the row has 1 value",
        "0.5 a 0.5~0.25 b 0.75 | is not a number",
        "# shiftmod1~2~0.5~0.25 | This is a randomization, not a point set",
        "# dshift~2~2~31~5~7 | This is a randomization, not a point set",
        "# A scramble, in 'lmscramble' format~2~1~2~2 1 | This is a randomization",
        "0.5 0.25; 0.75 0.5 | two kinds of separator",
        "x,kind~NaN,a~0.5,b | line 2: row 1, column 1 holds 'NaN'",
        "0,1~0,0 | two coordinates, or one with a decimal comma",
        "x y~one two | line 2: 'one' is not a number",
        "# nothing~ | file is empty, apart from comments"
      })
  void faultsAndAmbiguitiesAreNamed(String text, String message) {
    Reading.refusal(text).hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0~0.5~0.25",
        "0~0.618034~0.236068",
        "0~0.333333~0.666667",
        "0~0.75~0.375~0.625",
        "x~0~0.31~0.77",
        "[0]~[0.31]~[0.77]"
      })
  void aSequenceMayStartAtTheOrigin(String text) {
    assertThat(Reading.points(Reading.read(text))[0]).containsExactly(0);
  }

  @Test
  void theHeaderOptionSettlesAnAmbiguity() {
    String text = "0 1~0.5 0.25~0.75 0.5";
    Reading.advice(text).contains("--header yes", "--header no");
    assertThat(Reading.points(Reading.read(text, "header=yes"))).hasDimensions(2, 2);
    assertThat(Reading.points(Reading.read(text, "header=no"))).hasDimensions(3, 2);
    assertThat(Reading.points(Reading.read("x y~" + text, "header=yes"))).hasDimensions(3, 2);
  }

  @Test
  void aSinglePointIsRemarkedOn() {
    assertThat(Reading.read("0.5 0.25 0.75").howRead())
        .contains("1 point in 3", "looks transposed", "--transpose");
    assertThat(Reading.points(Reading.read("0 0 0.5 0.25 0.75 1", "columns=2")))
        .isDeepEqualTo(POINTS);
  }

  @Test
  void theFormatSettlesAnAmbiguity() {
    ReadOptions points = Reading.options("format=points");
    assertThat(Reading.points(Reading.read(Reading.bytes("0,1~0.5,0.25"), points))[0])
        .containsExactly(0, 1);
  }

  @Test
  void oneAxisToARowIsNoticedAndCanBeTransposed() {
    String text = "0 .5 .25 .75 .125~0 .5 .75 .25 .625";
    assertThat(Reading.read(text).howRead()).contains("2 points in 5 dimensions", "--transpose");
    double[][] points =
        Reading.points(Reading.read(Reading.bytes(text), Reading.options("transpose")));
    assertThat(points).hasDimensions(5, 2);
    assertThat(points[4]).containsExactly(.125, .625);
  }

  @Test
  void setsAreNeverMerged() {
    byte[] sets = Reading.bytes("0.5 0.5~0.25 0.75~#~0.1 0.2~#~0.3 0.4~");
    Reading.advice(sets).contains("3 point sets", "line 3", "--set");
    assertThat(Reading.points(Reading.read(sets, Reading.options("set=2"))))
        .isDeepEqualTo(new double[][] {{0.1, 0.2}});
    assertThatThrownBy(() -> Reading.read(sets, Reading.options("set=4")))
        .hasMessageContaining("no set 4");
  }

  @Test
  void aStreamGivesItsPointsBeforeItEndsAndKeepsTheirFaults() throws IOException {
    InputStream stuck =
        new ByteArrayInputStream(new byte[0]) {
          @Override
          public synchronized int read(byte[] into, int offset, int length) {
            throw new AssertionError("The reader waited for more than it needs");
          }
        };
    InputStream rows = new ByteArrayInputStream(Reading.bytes("starting~0 0~1.5 nan~.5 .5~.5 .5~"));
    PointReader reader = PointReader.open(new SequenceInputStream(rows, stuck), "program");
    assertThat(reader.next()).containsExactly(0, 0);
    assertThat(reader.next()).containsExactly(1.5, Double.NaN);
  }

  @Test
  void theWriterUsesTheShortestDigits() {
    assertThat(PointWriter.append(new StringBuilder(), new double[] {0, 0.1, 0.002, 1 / 3.0}))
        .hasToString("0.0 0.1 0.002 0.3333333333333333\n");
  }
}
