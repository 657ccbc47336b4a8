package qmcheck.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import qmcheck.generators.Draw;
import qmcheck.internal.sobol.DirectionTable;
import qmcheck.internal.sobol.DirectionTable.Row;
import qmcheck.internal.sobol.JoeKuo;
import qmcheck.internal.sobol.Violation;

class SobolFileTest {
  private static final String START = "d s a m_i~2 1 0 1~3 2 1 1 3~4 3 1 1 3 1~";

  @ParameterizedTest
  @ValueSource(
      strings = {
        START,
        "2 1 0 1~3 2 1 1 3~4 3 1 1 3 1",
        "0 0 0~1 1 0 1~2 2 1 1 3~3 3 1 1 3 1",
        "1 1 0 1~2 2 1 1 3~3 3 1 1 3 1",
        "1 0 0 1~2 1 0 1~3 2 1 1 3~4 3 1 1 3 1",
        "2 1 0 1 first row~3 2 1 1 3 // x^2 + x + 1~4 3 1 1 3 1 ! last",
        "d,s,a,m_i,,~2,1,0,1,,~3,2,1,1,3,~4,3,1,1,3,1~,,,,,",
        "d,s,a,m~2,1,0,1~3,2,1,1 3~4,3,1,\"1 3 1\"",
        ",d,s,a,m1,m2,m3~0,2,1,0,1,,~1,3,2,1,1,3.0,~2,4,3,1,1,3.0,1.0",
        "2;1;0;1;NA;NA~3;2;1;1;3,0;NA~4;3;1;1;3,0;1,0",
        "2 1 0 1 0 0~3 2 1 1 3 0~4 3 1 1 3 1",
        "# soboljk~2 1 0 1~3 2 1 1 3~4 3 1 1 3 1",
        "# sobol~2 1 0 1~3 2 1 1 3~4 3 1 1 3 1",
        "# sobol~1~1 3~1 3 1",
        "[[2, 1, 0, 1], [3, 2, 1, 1, 3], [4, 3, 1, 1, 3, 1]]",
        "int rows[][6] = {~{2, 1, 0, 1},~{3, 2, 1, 1, 3},~{4, 3, 1, 1, 3, 1}~};",
        "1~1 3~1 3 1",
        "1,,~1,3,~1,3,1",
        "# Parameters for Sobol points, in JK format~4 # s~2 1 0 1~3 2 1 1 3~4 3 1 1 3 1",
        "# Parameters for Sobol points, in JK format~4~16~2 1 0 1~3 2 1 1 3~4 3 1 1 3 1",
        "# Parameters m_{j,c} for Sobol points~4~1~1 3~1 3 1",
        "# Parameters m_{j,c} for Sobol points~4~16~1~1 3~1 3 1"
      })
  void everyLayoutGivesTheSameRows(String text) {
    assertThat(Reading.rows(Reading.table(Reading.read(text))))
        .containsExactly("2 1 0 1", "3 2 1 1 3", "4 3 1 1 3 1");
  }

  @ParameterizedTest
  @CsvSource({
    "5 3 2 1 2 1, EVEN_VALUE, m_2 = 2 is even",
    "5 3 2 1 1 9, VALUE_TOO_LARGE, m_3 = 9 must be less than 2^3 = 8",
    "5 3 2 1 1, VALUE_COUNT, has 2 initial values",
    "5 3 2 1 1 1 1, VALUE_COUNT, has 4 initial values",
    "5 3 13 1 1 1, COEFFICIENTS_TOO_LARGE, a = 13 must be less than 4",
    "5 3 3 1 1 1, REDUCIBLE_POLYNOMIAL, x^3 + x^2 + x + 1 is reducible",
    "5 3 1 1 1 1, REPEATED_POLYNOMIAL, repeated from dimension 4"
  })
  void anInvalidRowIsReadButGivesNoGenerator(String row, Violation.Rule rule, String cause) {
    assertThat(Reading.table(Reading.read(START + "~" + row)).violations())
        .extracting(Violation::line, Violation::dimension, Violation::rule, Violation::warning)
        .containsExactly(tuple(6, 5, rule, false));
    Reading.refusal(START + "~" + row)
        .hasMessageContainingAll("file, line 6, dimension 5: ", cause);
  }

  @Test
  void aPolynomialThatIsOnlyIrreducibleWarns() {
    Input input = Reading.read(START + "5 4 7 1 1 1 1");
    assertThat(Reading.table(input).violations()).singleElement().matches(Violation::warning);
    assertThat(Draw.isNet(Draw.points(input.generator(), 5, 512, 0), 2, 6)).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2 1 0 1~3 2 1 1 3~5 3 2 1 1 1~6 4 1 1 1 3 3 | line 3: the row is numbered 5, but 4",
        "# sobol~2 # interlacing | line 2: this is not the header",
        "2 1 O 1~3 2 1 1 3~4 3 1 1 3 1 | line 1: 'O' in column 3",
        "2 1 0 1~3 2 1 1 3~4 3 1 1 3 1~5 3 | line 4: a row needs d, s, a",
        "2,1,0,1~3,2,1,1,3~4,3,1,1,3,\"1,025\" | line 3: '1,025' has a thousands separator",
        "2 1 0 1~3 33 1 1 3~4 3 1 1 3 1 | line 2: the degree is 33",
        "2 1 0 1~3 2 1 1 3~4 3 1 1 3 1.025 | '1.025' in column 6",
        "# Parameters m for Sobol points~9~1~1 3 | line 2: the header says 9 dimensions",
        "# Parameters m for Sobol points~2~2 # Interlacing factor~4~1~1 3~1 3 1 | Interlaced"
      })
  void damageIsNamed(String text, String message) {
    Reading.refusal(text).hasMessageContaining(message);
  }

  @Test
  void twoDimensionsFromLatNetBuilderAreATable() {
    String text = "# Initial direction numbers m_{j,c} for Sobol points~2 # s~16 # k~1";
    assertThat(Reading.rows(Reading.table(Reading.read(text)))).containsExactly("2 1 0 1");
  }

  @Test
  void readsDegree32() {
    String row = "5 32 " + (1 << 21 | 3) + " 1".repeat(31) + " 4294967295";
    DirectionTable table = Reading.table(Reading.read(START + row));
    assertThat(table.violations()).isEmpty();
    assertThat(table.matrices(5).column(4, 31)).isEqualTo(-1L << 32);
  }

  @Test
  void readsTheFullTable() {
    String text =
        JoeKuo.table().rows().stream().map(Row::toString).collect(Collectors.joining("\n"));
    assertThat(Reading.table(Reading.read("d s a m_i\n" + text)).rows())
        .isEqualTo(JoeKuo.table().rows());
  }

  @Test
  void aRewrittenRowMayChangeItsLengthAndPolynomial() {
    byte[] original =
        Reading.bytes("2\t1\t0\t1~3\t2\t1\t1 3 7 # long~4\t3\t3\t1 3  # short\r~5 3 2 1 1 1");
    TableEditor editor = ((Input.SobolTable) Reading.read(original)).editor();
    List<Row> rows = List.of(JoeKuo.table().row(3), JoeKuo.table().row(4));
    assertThat(editor.rewrite(original, rows))
        .isEqualTo(
            Reading.bytes("2\t1\t0\t1~3\t2\t1\t1 3 # long~4\t3\t1\t1 3 1  # short\r~5 3 2 1 1 1"));
  }
}
