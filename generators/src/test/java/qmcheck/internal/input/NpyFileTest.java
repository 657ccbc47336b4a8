package qmcheck.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NpyFileTest {
  private static final double[][] POINTS = {{0, .125}, {.25, .375}, {.5, 1}};

  @ParameterizedTest
  @ValueSource(strings = {"<f8", ">f8", "<f4", ">f4"})
  void readsEitherTypeInEitherOrder(String type) {
    byte[] byRows = npy(type, false, "3, 2", 0, .125, .25, .375, .5, 1);
    assertThat(Reading.points(Reading.read(byRows))).isDeepEqualTo(POINTS);
    assertThat(Reading.points(Reading.read(Reading.gzip(byRows)))).isDeepEqualTo(POINTS);
    assertThat(Reading.points(Reading.read(npy(type, true, "3, 2", 0, .25, .5, .125, .375, 1))))
        .isDeepEqualTo(POINTS);
  }

  @Test
  void readsOtherShapes() {
    assertThat(Reading.points(Reading.read(npy("<f8", false, "2,", .5, .25))))
        .isDeepEqualTo(new double[][] {{.5}, {.25}});
    byte[] axes = npy("<f8", false, "2, 3", 0, .25, .5, .125, .375, 1);
    assertThat(Reading.points(Reading.read(axes, Reading.options("transpose"))))
        .isDeepEqualTo(POINTS);
    byte[] sets = npy("<f8", true, "2, 1, 2", .1, .2, .3, .4);
    Reading.advice(sets).contains("2 point sets", "--set");
    assertThat(Reading.points(Reading.read(sets, Reading.options("set=2"))))
        .isDeepEqualTo(new double[][] {{.2, .4}});
  }

  @Test
  void faultsAreNamed() {
    Reading.refusal(npy("<i8", false, "1, 1", 0)).hasMessageContaining("'<i8'");
    Reading.refusal(npy("<f8", false, "0, 2")).hasMessageContaining("shape '(0, 2)'");
    Reading.refusal(npy("<f8", false, "", .5)).hasMessageContaining("shape '()'");
    Reading.refusal(npy("<f8", true, "2, 2", 0, 7, 0, 0))
        .hasMessageContaining("row 2, column 1 holds 7.0");
    Reading.refusal(npy("<f8", false, "1, 1", 0, 0))
        .hasMessageContaining("goes on after its array");
    Reading.refusal(npy("<f8", false, "99999999999, 64"))
        .hasMessageContaining("limit of 16,777,216 points");
    byte[] whole = npy("<f8", false, "2, 2", 0, 0, 0, 0);
    for (int length = 4; length < whole.length; length++) {
      Reading.refusal(Arrays.copyOf(whole, length)).hasMessageContaining("cut short");
    }
  }

  static byte[] npy(String type, boolean fortran, String shape, double... values) {
    String header =
        "{'descr': '"
            + type
            + "', 'fortran_order': "
            + (fortran ? "True" : "False")
            + ", 'shape': ("
            + shape
            + "), }  \n";
    ByteBuffer bytes =
        ByteBuffer.allocate(10 + header.length() + values.length * (type.charAt(2) - '0'));
    bytes.put("\u0093NUMPY\1\0".getBytes(ISO_8859_1)).order(ByteOrder.LITTLE_ENDIAN);
    bytes.putShort((short) header.length()).put(header.getBytes(ISO_8859_1));
    bytes.order(type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    for (double value : values) {
      if (type.endsWith("4")) {
        bytes.putFloat((float) value);
      } else {
        bytes.putDouble(value);
      }
    }
    return bytes.array();
  }
}
