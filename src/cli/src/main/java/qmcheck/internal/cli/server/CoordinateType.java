package qmcheck.internal.cli.server;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;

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
    DoubleBuffer doubles = data.asDoubleBuffer();
    for (int i = first, at = 0; i < end; i++) {
      double[] row = rows[i];
      if (this == FLOAT64) {
        doubles.get(row);
        continue;
      }
      for (int j = 0; j < row.length; j++, at += bytes) {
        row[j] =
            this == FLOAT32 ? data.getFloat(at) : Integer.toUnsignedLong(data.getInt(at)) * 0x1p-32;
      }
    }
  }
}
