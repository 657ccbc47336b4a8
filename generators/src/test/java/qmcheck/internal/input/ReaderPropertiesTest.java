package qmcheck.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import qmcheck.api.GeneratingMatrices;
import qmcheck.api.LatticeVector;
import qmcheck.internal.sobol.DirectionTable;
import qmcheck.internal.sobol.DirectionTable.Row;
import qmcheck.internal.sobol.JoeKuo;

/** What is written reads back equal, however it is saved, and damage is found by its line. */
class ReaderPropertiesTest {
  private static final String SEED = "1994";
  private static final String[] DAMAGE = {"x", "1x", "-3", "1.5", "?", "3..", "1e400"};

  @Property(seed = SEED, tries = 400)
  void tablesReadBack(
      @ForAll long seed,
      @ForAll @IntRange(min = 3, max = 90) int dimension,
      @ForAll SavedForm form,
      @ForAll boolean listed) {
    DirectionTable table = table(new Random(seed), dimension);
    Input input = Reading.read(form.save(text(table, listed)));
    assertThat(Reading.rows(Reading.table(input))).isEqualTo(Reading.rows(table));
  }

  @Property(seed = SEED, tries = 300)
  void rewritingRowsKeepsEveryOtherByte(
      @ForAll long seed, @ForAll SavedForm form, @ForAll boolean listed) {
    Random random = new Random(seed);
    DirectionTable table = table(random, 30);
    DirectionTable other = table(random, 30);
    List<Row> changed = List.of(other.row(2 + random.nextInt(28)), other.row(30));
    byte[] original = form.save(text(table, listed));
    byte[] rewritten =
        ((Input.SobolTable) Reading.read(original)).editor().rewrite(original, changed);
    assertThat(rewritten).isEqualTo(form.save(text(table.with(changed), listed)));
  }

  @Property(seed = SEED, tries = 400)
  void pointsReadBack(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 9) int dimension,
      @ForAll SavedForm form) {
    double[][] points = points(new Random(seed), dimension);
    assertThat(Reading.points(Reading.read(form.save(text(points))))).isDeepEqualTo(points);
  }

  @Property(seed = SEED, tries = 300)
  void netsReadBack(@ForAll long seed, @ForAll SavedForm form) {
    long[][] columns = columns(new Random(seed));
    GeneratingMatrices read = ((Input.Net) Reading.read(form.save(text(columns)))).matrices();
    assertThat(read.dimension()).isEqualTo(columns.length);
    for (int axis = 0; axis < columns.length; axis++) {
      for (int c = 0; c < columns[axis].length; c++) {
        assertThat(read.column(axis, c)).isEqualTo(columns[axis][c]);
      }
    }
  }

  @Property(seed = SEED, tries = 200)
  void latticesReadBack(@ForAll long seed, @ForAll SavedForm form) {
    long[] vector = new Random(seed).longs(12, 0, 1021).toArray();
    LatticeVector read = ((Input.Lattice) Reading.read(form.save(text(vector)))).vector();
    assertThat(read.modulus()).isEqualTo(1021);
    long[] components = new long[read.dimension()];
    Arrays.setAll(components, read::component);
    assertThat(components).isEqualTo(vector);
  }

  @Property(seed = SEED, tries = 800)
  void aDamagedValueIsReportedWithItsLine(@ForAll @IntRange(max = 1_000_000) int seed) {
    Random random = new Random(seed);
    String[] lines = anyText(random).split("\n");
    // In the first row, damage cannot always be told from a title; the tests of each format cover
    // it.
    int line = 2 + random.nextInt(lines.length - 2);
    String[] cells = lines[line].split(" ");
    cells[random.nextInt(cells.length)] = DAMAGE[random.nextInt(DAMAGE.length)];
    lines[line] = String.join(" ", cells);
    Reading.refusal(String.join("\n", lines))
        .hasMessageMatching("file, line " + (line + 1) + "[:,] .*");
  }

  static String anyText(Random random) {
    return switch (random.nextInt(5)) {
      case 0 -> text(table(random, 12), true);
      case 1 -> text(table(random, 12), false);
      case 2 -> text(columns(random));
      case 3 -> text(random.longs(12, 0, 1021).toArray());
      default -> text(points(random, 1 + random.nextInt(4)));
    };
  }

  private static DirectionTable table(Random random, int dimension) {
    List<Row> rows = new ArrayList<>();
    for (Row row : JoeKuo.table().first(dimension).rows()) {
      long[] values = new long[row.degree()];
      Arrays.setAll(values, k -> 2L * random.nextInt(1 << k) + 1);
      rows.add(row.withInitialValues(values));
    }
    return DirectionTable.of(rows);
  }

  private static String text(DirectionTable table, boolean listed) {
    return table.rows().stream()
        .map(row -> listed ? row.toString() : join(row.initialValues(), " "))
        .collect(Collectors.joining("\n", listed ? "d s a m_i\n" : "# sobol\n", "\n"));
  }

  private static double[][] points(Random random, int dimension) {
    double[][] points = new double[3 + random.nextInt(80)][];
    Arrays.setAll(
        points,
        i -> random.doubles(dimension).map(x -> Math.pow(x, 1 + random.nextInt(9))).toArray());
    return points;
  }

  private static String text(double[][] points) {
    StringBuilder text = new StringBuilder();
    Arrays.stream(points).forEach(point -> PointWriter.append(text, point));
    return text.toString();
  }

  private static long[][] columns(Random random) {
    int width = 1 + random.nextInt(32);
    long[][] columns = new long[1 + random.nextInt(5)][];
    Arrays.setAll(columns, axis -> random.longs(width).toArray());
    return columns;
  }

  private static String text(long[][] columns) {
    String header = "# dnet\n2\n" + columns.length + "\n" + (1L << columns[0].length) + "\n64\n";
    return Arrays.stream(columns)
        .map(row -> join(row, " "))
        .collect(Collectors.joining("\n", header, "\n"));
  }

  private static String text(long[] vector) {
    return "# lattice\n" + vector.length + "\n1021\n" + join(vector, "\n") + "\n";
  }

  private static String join(long[] values, String separator) {
    return Arrays.stream(values)
        .mapToObj(Long::toUnsignedString)
        .collect(Collectors.joining(separator));
  }
}
