package qmcheck.internal.cli.server;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;

/** How a server encodes a coordinate, in the machine's byte order. */
enum CoordinateType {
  FLOAT64(Double.BYTES),
  FLOAT32(Float.BYTES),
  /** An unsigned integer, which stands for itself divided by 2^32. */
  UINT32(Integer.BYTES);

  final int bytes;

  CoordinateType(int bytes) {
    this.bytes = bytes;
  }

  /** Fills the rows from {@code first} up to {@code end}. Doubles keep their raw bits. */
  void decode(ByteBuffer data, double[][] rows, int first, int end) {
    if (this == FLOAT64) {
      DoubleBuffer doubles = data.asDoubleBuffer();
      Arrays.stream(rows, first, end).forEach(doubles::get);
      return;
    }
    IntBuffer integers = data.asIntBuffer();
    int[] words = new int[rows[first].length];
    for (int i = first; i < end; i++) {
      integers.get(words);
      widen(words, rows[i]);
    }
  }

  private void widen(int[] words, double[] row) {
    if (this == FLOAT32) {
      for (int j = 0; j < words.length; j++) {
        row[j] = Float.intBitsToFloat(words[j]);
      }
    } else {
      for (int j = 0; j < words.length; j++) {
        // Offset to a signed int, whose conversion the JIT compiler vectorizes. Each step is exact.
        row[j] = (words[j] ^ Integer.MIN_VALUE) * 0x1p-32 + 0.5;
      }
    }
  }
}
