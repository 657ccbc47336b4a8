package qmcheck.internal.input;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import qmcheck.api.GeneratingMatrices;
import qmcheck.api.LatticeVector;
import qmcheck.generators.Draw;
import qmcheck.internal.input.SourceText.Language;
import qmcheck.internal.sobol.JoeKuo;
import umontreal.ssj.hups.DigitalNetBase2FromFile;

/** Matrices and lattices in source code, and matrices that are wrapped over lines. */
class SourceNetsTest {
  private static final GeneratingMatrices SOBOL = JoeKuo.table().matrices(8);

  @Property(seed = "2012", tries = 100, shrinking = ShrinkingMode.OFF)
  void interleavedMatricesReadBack(
      @ForAll long seed,
      @ForAll Language language,
      @ForAll @IntRange(min = 0, max = 3) int form,
      @ForAll boolean said) {
    Random random = new Random(seed);
    int dimension = 4 * (2 + random.nextInt(6));
    int lanes = new int[] {1, 2, 4, dimension}[form];
    GeneratingMatrices matrices = SourceText.table(random, dimension).matrices(dimension);
    SourceText source = new SourceText(language, seed);
    String array =
        source.nest(
            IntStream.range(0, dimension / lanes * 32)
                .mapToObj(
                    v ->
                        source.list(
                            IntStream.range(0, lanes)
                                .mapToLong(
                                    lane ->
                                        matrices.column(v / 32 * lanes + lane, v % 32) >>> 32))));
    String text = source.around(source.declare("lookup", array));

    assertThat(columns(Reading.read(text, said ? "format=dnet" : "")))
        .as(text)
        .isEqualTo(columns(matrices, 32));
  }

  @ParameterizedTest
  @ValueSource(strings = {"uvec4(%s)", "ivec4(%s)"})
  void aShaderMaySplitItsVectorsByDirectives(String vector) {
    StringBuilder text = new StringBuilder("const uvec4 table[32*BOUNCES] = uvec4[](~");
    for (int group = 0; group < 2; group++) {
      text.append("#if BOUNCES >= ").append(group + 1).append(group == 0 ? "~" : "~,~");
      for (int c = 0; c < 32; c++) {
        String[] lanes = new String[4];
        for (int lane = 0; lane < 4; lane++) {
          int column = (int) (SOBOL.column(4 * group + lane, c) >>> 32);
          lanes[lane] =
              vector.startsWith("u") ? "0x" + Integer.toHexString(column) + "u" : "" + column;
        }
        text.append(vector.formatted(String.join(", ", lanes))).append(c < 31 ? ",~" : "~");
      }
      text.append("#endif~");
    }
    assertThat(columns(Reading.read(text + ");"))).isEqualTo(columns(SOBOL, 32));
  }

  @ParameterizedTest
  @EnumSource
  void aLatticeIsChosenByNameAndNeedsItsSize(Language language) {
    long[] second = LongStream.iterate(1, z -> z * 1571 % 4096).limit(100).toArray();
    SourceText source = new SourceText(language, 1);
    String one = source.declare("b", source.list(Arrays.stream(second)));
    String both =
        source.around(
            source.declare("a", source.list(LongStream.iterate(1, z -> z * 1397 % 4096).limit(100)))
                + one);

    Reading.advice(both).contains("'a', 'b'", "--array", "--size");
    Reading.advice(source.around(one)).contains("--size");
    for (Input input :
        new Input[] {
          Reading.read(both, "array=b size=4096"), Reading.read(source.around(one), "size=4096")
        }) {
      LatticeVector read = ((Input.Lattice) input).vector();
      assertThat(IntStream.range(0, read.dimension()).mapToLong(read::component).toArray())
          .isEqualTo(second);
    }
  }

  @ParameterizedTest
  @CsvSource({"5, 7, 31", "5, 8, 12", "1, 6, 20", "6, 6, 6"})
  void ssjsFileGivesSsjsPoints(int perLine, int k, int rows, @TempDir Path folder)
      throws IOException {
    String header =
        "// A net~2 // Base~"
            + k
            + " // numCols~"
            + rows
            + " // numRows~"
            + (1 << k)
            + "~8 // dim~";
    Path file =
        Files.write(folder.resolve("net.dat"), Reading.bytes(header + wrapped(k, 31, perLine)));
    DigitalNetBase2FromFile peer = new DigitalNetBase2FromFile(file.toString(), -1, 31, 8);

    double[][] points = Draw.points(Inputs.read(file).generator(), 8, 1 << k, 0);

    for (int i = 0; i < points.length; i++) {
      for (int axis = 0; axis < 8; axis++) {
        assertThat(points[i][axis]).isEqualTo(peer.getCoordinateNoGray(i, axis));
      }
    }
    Reading.refusal(header + wrapped(k, 31, perLine) + "1")
        .hasMessageContaining("SSJ's header asks for");
  }

  @ParameterizedTest
  @CsvSource({"'', 5", "'', 8", "# dnet~2~8~30~30~, 5", "# dnet~2~8~1073741824~30~, 7"})
  void wrappedMatricesAreJoined(String header, int perLine) {
    assertThat(columns(Reading.read(header + wrapped(30, 30, perLine))))
        .isEqualTo(columns(SOBOL, 30));
  }

  private static String wrapped(int count, int digits, int perLine) {
    return IntStream.range(0, 8 * count)
        .mapToObj(
            i ->
                (i % count == 0 ? "~// dim = " + (i / count + 1) : "")
                    + (i % count % perLine == 0 ? "~" : " ")
                    + (SOBOL.column(i / count, i % count) >>> (64 - digits)))
        .collect(joining("", "", "~"));
  }

  private static long[] columns(Input input) {
    GeneratingMatrices matrices = ((Input.Net) input).matrices();
    return columns(matrices, matrices.columns());
  }

  private static long[] columns(GeneratingMatrices matrices, int count) {
    return IntStream.range(0, matrices.dimension() * count)
        .mapToLong(i -> matrices.column(i / count, i % count))
        .toArray();
  }
}
