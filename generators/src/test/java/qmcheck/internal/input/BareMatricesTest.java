package qmcheck.internal.input;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Random;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import qmcheck.api.GeneratingMatrices;
import qmcheck.internal.sobol.JoeKuo;

/** Matrices without a header, as source trees and the Magic Point Shop keep them. */
class BareMatricesTest {
  private static final GeneratingMatrices SOBOL = JoeKuo.table().matrices(6);

  /** Returns a source file with 52 columns of 32 bits, the same in 52 bits, and another table. */
  static String source() {
    return """
        /* Copyright 2012
           1 2 3 */
        #include "matrices.h"
        namespace render {
        extern const uint32_t Matrices32[Dimensions * MatrixSize] = {
        %s};
        const uint64_t Matrices64[Dimensions * MatrixSize] = {
        %s};
        const uint64_t Other[][MatrixSize] = {{// m = 1
            0x1ULL, 0x1ULL, 0x1ULL}, {0x3ULL, 0x2ULL}};
        inline int first(int i)
        {
          return 0;
        }
        }  // namespace render
        """
        .formatted(
            flat(52, v -> String.format(Locale.ROOT, "0x%08x", v >>> 32)),
            flat(52, v -> String.format(Locale.ROOT, "0x%xULL", v >>> 12)));
  }

  static String columnFile() {
    return rows(v -> "" + Long.reverse(v), " ", "%s\n");
  }

  static Stream<String> texts() {
    LongFunction<String> hex = v -> String.format(Locale.ROOT, "0x%08Xu", v >>> 32);
    return Stream.of(
        source(),
        columnFile(),
        rows(v -> "" + (v >>> 32), " ", "%s\n"),
        flat(32, hex),
        "static const unsigned m[6][32] =\n{\n" + rows(hex, ", ", "{%s}, /* next */\n") + "};",
        "uint32_t m[6][32] = {"
            + flat(32, v -> String.format(Locale.ROOT, "0x%x", Long.reverse(v)))
            + "};",
        "pub const M: [[u32; 32]; 6] = [\n"
            + rows(
                v -> String.format(Locale.ROOT, "0x%04x_%04x", v >>> 48, v >>> 32 & 0xffff),
                ", ",
                "[%s],\n")
            + "];",
        "class Table {\n  static final int[] M = new int[] {"
            + flat(32, v -> String.format(Locale.ROOT, "0x%x", v >>> 32))
            + "};\n}",
        "M = np.array([" + rows(v -> "" + (v >>> 32), ", ", "[%s],") + "], dtype=np.uint32)");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("texts")
  void everyLayoutGivesTheSameMatrices(String text) {
    for (SavedForm form : SavedForm.values()) {
      if (form.keepsBrackets() || !text.contains(",")) {
        GeneratingMatrices read = ((Input.Net) Reading.read(form.save(text))).matrices();
        assertThat(columns(read, read.columns())).as("%s", form).isEqualTo(columns(SOBOL, 32));
      }
    }
  }

  @Test
  void aDamagedColumnIsKeptForTheGateToJudge() {
    String text =
        flat(32, v -> String.format(Locale.ROOT, "0x%08x", v >>> 32))
            .replaceFirst("0xc0000000", "0x80000000");
    assertThat(((Input.Net) Reading.read(text)).matrices().column(1, 1)).isEqualTo(Long.MIN_VALUE);
  }

  @Test
  void aMissingColumnIsNotMadeUpFor() {
    Reading.advice(
            flat(32, v -> String.format(Locale.ROOT, "0x%08x", v >>> 32))
                .replaceFirst("0xc0000000,", ""))
        .contains("191 values", "--columns");
  }

  @Test
  void twoDifferentTablesAreBothNamed() {
    String text = source().replaceFirst("0xc0000000,", "0x40000000,");
    Reading.advice(text).contains("'Matrices32', 'Matrices64'", "--array");
    assertThat(Reading.read(text, "array=Matrices64").content())
        .contains("Matrices64", "2^52 points in 6");
  }

  @Test
  void matricesThatAreSoundInEitherBitOrderNeedTheFormat() {
    Random random = new Random(1);
    String text = rows(v -> "" + (random.nextLong() >>> 32), " ", "%s\n");
    Reading.advice(text).contains("--format dnet", "--format col");
    long top = ((Input.Net) Reading.read(text, "format=dnet")).matrices().column(0, 0);
    long lowest = ((Input.Net) Reading.read(text, "format=col")).matrices().column(0, 0);
    assertThat(top)
        .isEqualTo(new Random(1).nextLong() & -1L << 32)
        .isEqualTo(Long.reverse(lowest) << 32);
  }

  private static long[] columns(GeneratingMatrices matrices, int count) {
    return IntStream.range(0, matrices.dimension() * count)
        .mapToLong(i -> matrices.column(i / count, i % count))
        .toArray();
  }

  private static String flat(int count, LongFunction<String> spelling) {
    long[] columns = columns(SOBOL, count);
    return IntStream.range(0, columns.length)
        .mapToObj(i -> spelling.apply(columns[i]) + (i % 6 == 5 ? ",\n" : ", "))
        .collect(joining());
  }

  private static String rows(LongFunction<String> spelling, String separator, String frame) {
    return IntStream.range(0, SOBOL.dimension())
        .mapToObj(
            axis ->
                IntStream.range(0, 32)
                    .mapToObj(c -> spelling.apply(SOBOL.column(axis, c)))
                    .collect(joining(separator)))
        .map(frame::formatted)
        .collect(joining());
  }
}
