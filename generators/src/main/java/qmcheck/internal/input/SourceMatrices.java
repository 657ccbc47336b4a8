package qmcheck.internal.input;

import java.nio.LongBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import qmcheck.internal.input.code.ArrayValue;
import qmcheck.internal.input.code.IntegerArray;

/** The columns of Sobol' matrices in one array of a source file. */
record SourceMatrices(SourceFile file, IntegerArray array, MatrixOrder order) {

  /**
   * Returns the matrices among these arrays. Copies in 32 and in 64 bits, as pbrt has them, count
   * as one. A single matrix beside other arrays is more likely a list of bit masks.
   */
  static Optional<SourceMatrices> find(SourceFile file, List<IntegerArray> arrays) {
    Map<LongBuffer, SourceMatrices> found = new LinkedHashMap<>();
    for (IntegerArray array : arrays) {
      long[] bits = bits(array.values());
      MatrixOrder.of(bits)
          .filter(
              order -> order.dimension() > 1 || (arrays.size() == 1 && file.holdsOnlyIntegers()))
          .ifPresent(
              order ->
                  found.putIfAbsent(
                      LongBuffer.wrap(order.leadingBits(bits)),
                      new SourceMatrices(file, array, order)));
    }
    if (found.size() > 1) {
      throw file.severalArrays(found.values().stream().map(SourceMatrices::array).toList(), "");
    }
    return found.values().stream().findFirst();
  }

  Input read(ReadOptions options) {
    List<ArrayValue> values = array.values();
    values.stream().filter(value -> value.kind() == ArrayValue.Kind.OTHER).forEach(file::natural);
    long[] bits = bits(values);
    List<IntegerRow> rows =
        IntStream.range(0, order.dimension())
            .mapToObj(axis -> order.matrix(axis, file.name(), bits, i -> values.get(i).line()))
            .toList();
    return IntegerFile.read(rows, List.of(SourceFile.describe(array), order.words()), options);
  }

  /** Java has no unsigned types, so a column whose top bit is set may be written as negative. */
  private static long[] bits(List<ArrayValue> values) {
    boolean ints =
        values.stream()
            .allMatch(v -> v.natural() ? v.value() >>> 32 == 0 : v.value() == (int) v.value());
    return values.stream().mapToLong(v -> ints ? v.value() & 0xffff_ffffL : v.value()).toArray();
  }
}
