package qmcheck.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.assertj.core.api.AbstractStringAssert;
import org.assertj.core.api.AbstractThrowableAssert;
import qmcheck.generators.InputException;
import qmcheck.internal.sobol.DirectionTable;
import qmcheck.internal.sobol.DirectionTable.Row;

/** Reads files that the tests hold in memory. In a text, ~ stands for a line feed. */
final class Reading {
  private Reading() {}

  static byte[] bytes(String text) {
    return text.replace('~', '\n').getBytes(UTF_8);
  }

  static Input read(byte[] bytes, ReadOptions options) {
    return Inputs.read(new ByteArrayInputStream(bytes), "file", options);
  }

  /** Returns options that are written as "set=2 transpose". */
  static ReadOptions options(String text) {
    Map<String, String> given = new HashMap<>();
    for (String option : text.split(" ", -1)) {
      String[] parts = option.split("=", 2);
      given.put(parts[0], parts.length > 1 ? parts[1] : "");
    }
    return new ReadOptions(given);
  }

  static Input read(String text, String options) {
    return read(bytes(text), options(options));
  }

  static Input read(byte[] bytes) {
    return read(bytes, ReadOptions.DEFAULT);
  }

  static Input read(String text) {
    return read(bytes(text));
  }

  static double[][] points(Input input) {
    return ((Input.Points) input).points();
  }

  static DirectionTable table(Input input) {
    return ((Input.SobolTable) input).table();
  }

  static List<String> rows(DirectionTable table) {
    return table.rows().stream().map(Row::toString).toList();
  }

  static AbstractThrowableAssert<?, ?> refusal(byte[] bytes) {
    return assertThatThrownBy(() -> read(bytes).generator()).isInstanceOf(InputException.class);
  }

  /** Asserts on a refusal as the command line words it, and that a Java caller sees no option. */
  static AbstractStringAssert<?> advice(byte[] bytes) {
    Throwable error = refusal(bytes).hasMessageNotContaining(" --").actual();
    return assertThat(OptionAdviceException.withAdvice(error));
  }

  static AbstractStringAssert<?> advice(String text) {
    return advice(bytes(text));
  }

  static AbstractThrowableAssert<?, ?> refusal(String text) {
    return refusal(bytes(text));
  }

  static byte[] gzip(byte[] bytes) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }
}
