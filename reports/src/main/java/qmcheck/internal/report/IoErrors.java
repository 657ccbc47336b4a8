package qmcheck.internal.report;

import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;

/** Describes an I/O failure, whose own message is often only a path. */
final class IoErrors {
  private IoErrors() {}

  static String reason(IOException error) {
    if (error instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (error instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (error instanceof ClosedByInterruptException) {
      return "interrupted";
    }
    String reason =
        error instanceof FileSystemException system ? system.getReason() : error.getMessage();
    if (reason == null || reason.isEmpty()) {
      return error.getClass().getSimpleName();
    }
    return reason.substring(0, 1).toLowerCase(Locale.ROOT) + reason.substring(1);
  }
}
