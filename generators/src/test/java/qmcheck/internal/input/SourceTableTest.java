package qmcheck.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import qmcheck.internal.input.SourceText.Language;
import qmcheck.internal.input.SourceText.Layout;
import qmcheck.internal.sobol.DirectionTable;
import qmcheck.internal.sobol.DirectionTable.Row;
import qmcheck.internal.sobol.JoeKuo;
import qmcheck.internal.sobol.Violation;

/** Direction numbers in source code. */
class SourceTableTest {
  private static final String SEED = "2008";
  private static final String POLYNOMIALS = "int p[] = {3, 7, 11, 13};~";

  @Property(seed = SEED, tries = 500, shrinking = ShrinkingMode.OFF)
  void everyLayoutReadsBackInEveryLanguage(
      @ForAll long seed,
      @ForAll @IntRange(min = 5, max = 120) int dimension,
      @ForAll Layout layout,
      @ForAll Language language) {
    DirectionTable table = SourceText.table(new Random(seed), dimension);
    String text = new SourceText(language, seed).write(table, layout);
    assertThat(Reading.rows(Reading.table(Reading.read(text))))
        .as(text)
        .isEqualTo(Reading.rows(table));
  }

  /** The line to report is the one in which the damaged text differs from the sound one. */
  @Property(seed = SEED, tries = 400, shrinking = ShrinkingMode.OFF)
  void oneDamagedNumberIsReportedByItsLineAndEditedInPlace(
      @ForAll long seed, @ForAll Layout layout, @ForAll Language language) {
    Random random = new Random(seed);
    DirectionTable table = SourceText.table(random, 12 + random.nextInt(60));
    Row row = table.row(2 + random.nextInt(table.dimension() - 1));
    long[] values = row.initialValues();
    int k = random.nextInt(values.length);
    values[k] += random.nextBoolean() ? 1 : 2L << k;
    String sound = new SourceText(language, seed).write(table, layout);
    String damaged =
        new SourceText(language, seed)
            .write(table.with(List.of(row.withInitialValues(values))), layout);
    int line = 1 + Arrays.mismatch(sound.lines().toArray(), damaged.lines().toArray());

    Input.SobolTable file = (Input.SobolTable) Reading.read(damaged);

    assertThat(file.table().faults())
        .as(damaged)
        .isNotEmpty()
        .allMatch(fault -> fault.line() == line && fault.dimension() == row.dimension());
    assertThat(file.editor().rewrite(damaged.getBytes(UTF_8), List.of(row)))
        .asString(UTF_8)
        .isEqualTo(sound);
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"COMMAS", "PADDED_SEMICOLONS", "QUOTED_CELLS"})
  void anySavedFormIsReadAndKept(SavedForm form) {
    DirectionTable table = JoeKuo.table().first(20);
    Row row = table.row(9).withInitialValues(new long[] {1, 3, 7, 15, 31});
    byte[] original = form.save(new SourceText(Language.C, 1).write(table, Layout.LIST_FOR_EACH_K));
    Input.SobolTable file = (Input.SobolTable) Reading.read(original);

    assertThat(Reading.rows(file.table())).isEqualTo(Reading.rows(table));
    assertThat(file.editor().rewrite(original, List.of(row)))
        .isEqualTo(
            form.save(
                new SourceText(Language.C, 1)
                    .write(table.with(List.of(row)), Layout.LIST_FOR_EACH_K)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        POLYNOMIALS + "int m[] = {1,0,0, 1,3,0, 1,3,1, 1,1,1};",
        POLYNOMIALS + "int m[3][4] = {{1,1,1,1}, {0,3,3,1}, {0,0,1,1}};",
        POLYNOMIALS + "int m[5][3] = {{1,0,0}, {1,0,0}, {1,3,0}, {1,3,1}, {1,1,1}, {0}};",
        POLYNOMIALS + "int m[4][6] = {{1,3,5,15}, {1,3,3,9}, {1,3,1,5}, {1,1,1,11}};",
        "P = [1, 3, 7, 11, 13]~M = zeros((5, 30))~M[:, :3] = transpose([[0,1,1,1,1], [0,0,3,3,1], [0,0,0,1,1]])",
        "v[0:5,0] = t([ \\~1,1,1,1,1])~v[2:5,1] = t([3,3,1])~v[3:5,2] = t([1,1])~poly = [1,3,7,11,13]",
        "int t[] = {1, 0, 1, 2, 1, 1, 3, 3, 1, 1, 3, 1, 3, 2, 1, 1, 1};",
        "# if 0 is given, take all~t = [3, 1, 7, 1, 3, 11, 1, 3, 1, 13, 1, 1, 1]",
        "directions = ((0, 1), (1, 1, 3), (1, 1, 3, 1), (2, 1, 1, 1))",
        "Row t[N] = {{1, 0, 0, {}}, {2, 1, 0, {1}}, {3, 2, 1, {1, 3}}, {4, 3, 1, {1, 3, 1}}, {5, 3, 2, {1, 1, 1}}};",
        "Row t[] = {[0] = {.s = 1, .a = 0, .m = {1}}, [1] = {.s = 2, .a = 1, .m = {1, 3}},~[2] = {.s = 3, .a = 1, .m = {1, 3, 1}}, [3] = {.s = 3, .a = 2, .m = {1, 1, 1}}};",
        "{2, 1, 0, {1}},~{3, 2, 1, {1, 3}},~{4, 3, 1, {1, 3, 1}},~{5, 3, 2, {1, 1, 1}},",
        "#define TABLE { \\~{3, 1, -1}, {7, 1, 3, -1}, \\~{11, 1, 3, 1, -1}, {13, 1, 1, 1, -1}}",
        "std::array<std::array<int, 3>, 4> m{{{{1,0,0}}, {{1,3,0}}, {{1,3,1}}, {{1,1,1}}}};~std::vector<int> p{3, 7, 11, 13};",
        "var p = [4]uint32{3, 7, 11, 13}~var m = [][]uint32{[]uint32{1}, {1, 3}, {1, 3, 1}, {1, 1, 1}}",
        "object T {~val p = intArrayOf(3, 7, 11, 13)~val m = arrayOf(intArrayOf(1), intArrayOf(1, 3), intArrayOf(1, 3, 1), intArrayOf(1, 1, 1))~}",
        "const p = UInt32[3, 7, 11, 13]~const m = UInt32[1 1 1 1; 0 3 3 1; 0 0 1 1]",
        "p = [3, 7, ...~ 11, 13]'; % it's [1~m = [1 0 0~1 3 0~1 3 1~1 1 1];",
        "p <- c(3L, 7L, 11L, 13L)~m <- matrix(c(1,1,1,1, 0,3,3,1, 0,0,1,1), nrow = 4)",
        "integer :: p(4) = (/ 3, 7, & ! two (~ 11, 13 /)~m = reshape((/1,0,0, 1,3,0, 1,3,1, 1,1,1/), (/3, 4/))",
        "{\"n\": 5, \"poly\": [1, 3, 7, 11, 13], \"vinit\": [[1], [1], [1, 3], [1, 3, 1], [1, 1, 1]]}",
        "[{\"a\": 0, \"d\": 2, \"m\": [1], \"s\": 1}, {\"a\": 1, \"d\": 3, \"m\": [1, 3], \"s\": 2},~{\"a\": 1, \"d\": 4, \"m\": [1, 3, 1], \"s\": 3}, {\"a\": 2, \"d\": 5, \"m\": [1, 1, 1], \"s\": 3}]",
        "T = {2: (0, [1]), 3: (1, [1, 3]), 4: (1, [1, 3, 1]), 5: (2, [1, 1, 1])}",
        "int sa[][2] = {{1, 0}, {2, 1}, {3, 1}, {3, 2}};~double m[][3] = {{1.}, {1., 3.}, {1., 3., 1.}, {1., 1., 1.}};"
      })
  void everyNotationGivesTheSameRows(String text) {
    assertThat(Reading.rows(Reading.table(Reading.read(text))))
        .containsExactly("2 1 0 1", "3 2 1 1 3", "4 3 1 1 3 1", "5 3 2 1 1 1");
  }

  @ParameterizedTest
  @CsvSource({
    "0, 2, no constant term",
    "4, 20, no constant term",
    "5, 27, is reducible",
    "9, 37, is repeated"
  })
  void aDamagedPolynomialIsReportedAtItsOwnLine(int index, long polynomial, String cause) {
    List<Row> rows = JoeKuo.table().first(20).rows();
    StringBuilder polynomials = new StringBuilder("p = [");
    StringBuilder values = new StringBuilder("]~m = [");
    for (Row row : rows) {
      polynomials.append(row.dimension() == index + 2 ? polynomial : row.polynomial()).append(",~");
      values.append(Arrays.toString(Arrays.copyOf(row.initialValues(), 7))).append(",~");
    }
    List<Violation> faults = Reading.table(Reading.read(polynomials + "" + values + "]")).faults();

    assertThat(faults).singleElement().extracting(Violation::line).isEqualTo(index + 1);
    assertThat(faults.get(0).message()).contains(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        POLYNOMIALS + "int m[] = {1,0,0, 1,3,0,~1,X,1, 1,1,1}; | line 3: 'X' is not a whole number",
        POLYNOMIALS
            + "int m[] = {1,0,0, 1,3,0,~1,-3,1, 1,1,1}; | line 3: '-3' is not a whole number",
        POLYNOMIALS
            + "int m[] = {1,0,0, 1,3,0,~1,1 + 2,1, 1,1,1}; | line 3: '1 + 2' is not a whole",
        POLYNOMIALS
            + "int m[] = {1,0,0, 1,3,0, 1,3,1}; | 4 polynomials in the array 'p', but 3 rows",
        POLYNOMIALS + "int m[] = {2,0,0, 2,2,0, 2,2,2, 2,2,2}; | No way to pair or fold them",
        "t = [(0, 1), (1, 1, 3),~(1, 1, 3, 1),~(2, 1, 1, 1), | the file ends before the bracket of line 1",
        "t = [(0, 1), (1, 1, 3), (1, 1, 3, 1),~...,~(2, 1, 1, 1)] | line 2: '...' is not a whole number",
        "t = [[2,1,0,[1]], [3,2,1,[1,3]], [4,3,1,[1,3,1]],~[6,4,1,[1,1,3,3]]] | line 2: the row is numbered 6, but 5"
      })
  void damageThatLeavesNoTableIsNamed(String text, String message) {
    Reading.advice(text).contains(message);
  }

  @ParameterizedTest
  @ValueSource(ints = {15, 30, 45})
  void aMissingValueThatSpoilsMostRowsIsNoVerdictOnThem(int dimension) {
    StringBuilder polynomials = new StringBuilder("p = [");
    StringBuilder values = new StringBuilder("]~m = [");
    for (Row row : JoeKuo.table().first(100).rows()) {
      polynomials.append(row.polynomial()).append(", ");
      long[] padded = Arrays.copyOf(row.initialValues(), row.dimension() == dimension ? 9 : 10);
      values.append(Arrays.toString(padded).replaceAll("[\\[\\]]", "")).append(",~");
    }
    assertThatThrownBy(() -> Reading.read(polynomials + "" + values + "]"))
        .hasMessageContainingAll("a missing value", "the first at line " + (dimension + 1) + ",");
  }

  @Test
  void aTextWhoseRowsAreMostlyInvalidWasMisread() {
    // The third column has whole polynomials where Joe and Kuo have a.
    assertThatThrownBy(() -> Reading.read("2 1 3 1~3 2 7 1 3~4 3 11 1 3 1~5 3 13 1 1 1"))
        .hasMessageContaining("4 of its 4 rows would be invalid");
  }

  @Test
  void twoTablesAreBothNamedUnlessOneStartsTheOther() {
    String first = POLYNOMIALS + "int m[] = {1,0,0, 1,3,0, 1,3,1, 1,1,1};~";
    String text = first + "int other[] = {1,0,0, 1,1,0, 1,3,7, 1,1,5};";

    Reading.advice(text).contains("several tables", "'m'", "'other'", "--array");
    assertThat(Reading.rows(Reading.table(Reading.read(text, "array=other"))))
        .contains("4 3 1 1 3 7");
    assertThat(Reading.rows(Reading.table(Reading.read(text, "array=p,m"))))
        .contains("4 3 1 1 3 1");
    assertThat(
            Reading.table(Reading.read(first + "t = [(0, 1), (1, 1, 3), (1, 1, 3, 1)]"))
                .dimension())
        .isEqualTo(5);
  }

  @ParameterizedTest
  @ValueSource(ints = {25, 50, 200})
  void manyShortArraysMakeNoTableByChance(int dimension) {
    StringBuilder text = new StringBuilder();
    for (Row row : JoeKuo.table().first(dimension).rows()) {
      text.append("m")
          .append(row.dimension())
          .append(" = ")
          .append(Arrays.toString(row.initialValues()))
          .append("~");
    }
    Reading.advice(text.toString()).contains("No way to pair or fold them");
  }

  @Test
  void pointsBesideALongerListOfIntegersStayPoints() {
    String text =
        "int rank[] = {" + "7, 2, ".repeat(300) + "};~float p[][2] = {{0, 0.5}, {0.5, 0.25}};";
    assertThat(Reading.points(Reading.read(text)))
        .isDeepEqualTo(new double[][] {{0, 0.5}, {0.5, 0.25}});
  }

  @Test
  void aLargeTableMayHaveADotInEveryValue() {
    DirectionTable table = JoeKuo.table().first(2000);
    StringBuilder text = new StringBuilder("t = [");
    for (Row row : table.rows()) {
      text.append("[").append(row.toString().replace(" ", ".0, ")).append("],~");
    }
    assertThat(Reading.rows(Reading.table(Reading.read(text + "]"))))
        .isEqualTo(Reading.rows(table));
  }

  @Test
  void spareEntriesAreLeftOutOnlyOnRequest() {
    String text = POLYNOMIALS + "int m[] = {1,0,0, 1,3,0, 1,3,1};";
    Reading.advice(text).contains("--dim 4");
    assertThat(Reading.table(Reading.read(text, "dimension=4")).dimension()).isEqualTo(4);
  }

  @Test
  void aRowThatLacksAValueIsNotEdited() {
    byte[] text = Reading.bytes("t = [(1, 0, 1), (2, 1, 1, 3), (3, 1, 1, 3, 1),~(3, 2, 1, 1)]");
    TableEditor editor = ((Input.SobolTable) Reading.read(text)).editor();
    assertThatThrownBy(() -> editor.rewrite(text, List.of(JoeKuo.table().row(5))))
        .hasMessageContaining("line 2: dimension 5 needs 3 initial values where the file has 2");
  }
}
