package qmcheck.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import qmcheck.api.Generator;
import qmcheck.generators.Draw;

class NetFileTest {

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# dnet~2~2~2~3~4 2~4 6",
        "# dnet~2 # base~2~4 # supports 2^2 points~3~4 2~4 6",
        "# -t lattice~# Parameters for a digital net in base 2~2~2~3~4 2~4 6",
        "2~2~2~3~4 2~4 6",
        "2~2~3~4 2~4 6"
      })
  void aNetComesInNaturalOrder(String text) {
    assertThat(all(text)).isDeepEqualTo(new double[][] {{0, 0}, {.5, .5}, {.25, .75}, {.75, .25}});
  }

  @Test
  void aNetInBaseThreeIsFaures() {
    assertThat(all("# dnet~3~3~9~2~3 1~3 4~3 7")).isDeepEqualTo(Draw.points("faure", 3, 9));
  }

  @Test
  void digitsPastADoublesLastAreDropped() {
    BigInteger column = BigInteger.valueOf(5).shiftLeft(93).add(BigInteger.ONE);
    assertThat(all("# dnet~2~1~1~96~" + column)[1]).containsExactly(0.625);
  }

  @Test
  void interlacingTakesDigitsInTurn() {
    String text = "# Parameters for a digital net in base 2~1~2 # Interlacing factor~2~1~2~3~1";
    assertThat(all(text)[1]).containsExactly(0b1011 / 16.0);
  }

  /** Over GF(3), 1/(x² + 1) has the digits 0.0102 0102…, which is 11/80, and x times it 33/80. */
  @Test
  void aPolynomialLatticeIsItsWholeLaurentSeries() {
    double[][] points = all("# plattice~3~2~2~10~1~3");
    assertThat(points[1]).containsExactly(new double[] {11 / 80.0, 33 / 80.0}, within(1e-15));
    assertThat(points[3]).containsExactly(new double[] {33 / 80.0, 19 / 80.0}, within(1e-15));
  }

  @Test
  void aScrambledNetIsItsThirdBlock() {
    String text =
        "# Parameters for a digital net in base 2~1~2~2~# Columns of original gen. matrices~2 1~# Columns of scrambling matrices~3 1~# Columns of scrambled gen. matrices~3 1";
    assertThat(Draw.axis(all(text), 0)).containsExactly(0, .75, .25, .5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1~3~5",
        "1 1~2 3~3 5",
        "j,z~0,1~1,3~2,5",
        "1 3 5",
        "[1, 3, 5]",
        "# my lattice~1~3~5",
        "z = [1,~3, 5]"
      })
  void aBareVectorTakesItsSizeFromAnOption(String text) {
    Generator lattice = Reading.read(text, "size=8").generator();
    assertThat(Draw.points(lattice, 3, 8, 0)[4]).containsExactly(.125, .375, .625);
    assertThat(lattice.maxSize()).isEqualTo(8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1~3~5", "1~19~27~11", "1 1~2 3~3 5", "[1, 3, 5]", "# lattice~1~3~5~7"})
  void aBareVectorAsksForItsSize(String text) {
    Reading.advice(text).contains("lattice", "--size");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# lattice~2~8~1~3",
        "\"# lattice\",,~2,,~8,,~1,,~3,,",
        "# A lattice of mine~2~8~1~3",
        "# -c polynomial~# Parameters for a lattice rule~2~8~1~3",
        "# Parameters\u00a0for\u00a0a\u00a0lattice\u00a0rule~2~8~1~3",
        "2~8~1~3"
      })
  void aLatticeOfTwoToTheKComesInRadicalInverseOrder(String text) {
    double[][] points = all(text);
    assertThat(Draw.axis(points, 0)).containsExactly(0, .5, .25, .75, .125, .625, .375, .875);
    assertThat(points[4]).containsExactly(.125, .375);
  }

  @Test
  void twoReadingsAreBothNamedUntilTheFormatIsGiven() {
    String text = "2~3~3~11~1~5~7";
    assertThat(Reading.read(text).howRead()).contains("polynomial lattice");
    String both = "2~2~1~2~1~3";
    Reading.advice(both).contains("as dnet or as plattice", "--format");
    Input net = Reading.read(Reading.bytes(both), Reading.options("format=dnet"));
    assertThat(net.howRead())
        .isEqualTo("Read file as a digital net with 2^1 points in 2 dimensions.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "# lattice~3~8~1~3 | line 5: the header asks for 3 components, but the file has 2",
        "# lattice~2~8~1~3~5 | line 6: the header asks for 2 components, but",
        "# lattice~2 | line 2: the file ends here, before the number of points",
        "# lattice~2~0~1~3 | line 3: the number of points is 0",
        "# lattice~2~1048576~1~182,667 | line 5: expected one value, the component, but found 2",
        "# dnet~4~1~1~1~1 | line 2: the base is 4",
        "# dnet~2~2~2~3~4 2~4 | line 7: the matrix has 1 column, but line 4 asks for 2",
        "# dnet~2~2~2~3~4 2~4 8 | line 7: 8 has more than the header's 3 digits",
        "# dnet~2~1~1~64~1.72938E+19 | line 6: '1.72938E+19' in column 1 has lost its last digits",
        "# plattice~2~1~4~11~1 | line 5: the modulus 11 has a degree below k = 4"
      })
  void damageIsNamed(String text, String message) {
    Reading.refusal(text).hasMessageContaining(message);
  }

  @Test
  void aNetOfSixtyFourColumnsStopsAtTheLastIndex() {
    String[] columns = new String[64];
    Arrays.setAll(columns, c -> BigInteger.ONE.shiftLeft(63 - c).toString());
    Generator net =
        Reading.read("# dnet~2~1~18446744073709551616~64~" + String.join(" ", columns)).generator();
    assertThat(net.maxSize()).isEqualTo(1L << 62);
    assertThat(Draw.from(net, 1, net.maxSize() - 1, 1)[0]).containsExactly(1 - 0x1p-52);
  }

  private static double[][] all(String text) {
    Generator generator = Reading.read(text).generator();
    return Draw.points(generator, generator.maxDimension(), (int) generator.maxSize(), 0);
  }
}
