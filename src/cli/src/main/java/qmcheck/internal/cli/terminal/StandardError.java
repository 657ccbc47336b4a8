package qmcheck.internal.cli.terminal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;

/**
 * Restores the standard error stream that the launcher redirected.
 *
 * <p>The JVM warns of the incubating Vector API at every start, and has no switch against it. So
 * the launcher gives it /dev/null as descriptor 2 and passes the real stream as another, whose
 * number is in {@code qmcheck.stderr}. Opening /dev/fd instead would fail for a socket, and would
 * write over standard output where both go to one file.
 */
final class StandardError {
  private StandardError() {}

  static OutputStream recover() {
    Integer number = Integer.getInteger("qmcheck.stderr");
    if (number == null) {
      return new FileOutputStream(FileDescriptor.err);
    }
    OutputStream stream = new FileOutputStream(descriptor(number));
    System.setErr(new PrintStream(stream, true, StandardCharsets.UTF_8));
    return stream;
  }

  private static FileDescriptor descriptor(int number) {
    try {
      FileDescriptor descriptor = new FileDescriptor();
      Field field = FileDescriptor.class.getDeclaredField("fd");
      field.setAccessible(true);
      field.setInt(descriptor, number);
      return descriptor;
    } catch (ReflectiveOperationException | RuntimeException unknownJava) {
      return FileDescriptor.out; // An error in the wrong stream is better than none.
    }
  }
}
