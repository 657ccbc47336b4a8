package qmcheck.internal.report;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/**
 * Replaces several files in a folder, all or none. They are written and flushed in a hidden folder
 * inside it, and then renamed, which is atomic and needs no space.
 */
final class Staging implements Closeable {
  private static final String PREFIX = ".qmcheck-staging-";
  private static final Duration ABANDONED_AFTER = Duration.ofHours(1);

  private final Path folder;
  private final Path stage;

  private Staging(Path folder) throws IOException {
    this.folder = folder;
    this.stage = Files.createTempDirectory(folder, PREFIX);
  }

  /** Writes a byte in the folder and removes it. Permission bits alone miss too much. */
  static void probe(Path folder) throws IOException {
    ExitDelay.around(
        () -> {
          try (Staging staging = new Staging(folder)) {
            staging.write("probe", new byte[1]);
          }
        });
  }

  /** Gives each named file its bytes, and makes the folder if need be. */
  static void replace(Path folder, Map<String, byte[]> files) throws IOException {
    ExitDelay.around(
        () -> {
          if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
          }
          removeAbandoned(folder);
          try (Staging staging = new Staging(folder)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
              staging.write(file.getKey(), file.getValue());
              staging.keepOld(file.getKey());
            }
            staging.commit(files.keySet());
          }
        });
  }

  /** Replaces files or, failing that, removes them. An interruption leaves them as they are. */
  static void replaceOrRemove(Path folder, Map<String, byte[]> files) throws IOException {
    try {
      replace(folder, files);
    } catch (InterruptedIOException | ClosedByInterruptException e) {
      throw e;
    } catch (IOException e) {
      for (String name : files.keySet()) {
        Files.deleteIfExists(folder.resolve(name));
      }
    }
  }

  /** Gives one file its bytes, and the permissions of another if that exists. */
  static void replace(Path folder, String name, byte[] content, Path permissionsFrom)
      throws IOException {
    ExitDelay.around(
        () -> {
          removeAbandoned(folder);
          try (Staging staging = new Staging(folder)) {
            staging.write(name, content);
            PosixFileAttributeView model =
                Files.getFileAttributeView(permissionsFrom, PosixFileAttributeView.class);
            if (model != null && Files.exists(permissionsFrom)) {
              Files.setPosixFilePermissions(
                  staging.stage.resolve(name), model.readAttributes().permissions());
            }
            staging.commit(List.of(name));
          }
        });
  }

  private void write(String name, byte[] content) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(content);
    try (FileChannel file = FileChannel.open(stage.resolve(name), CREATE_NEW, WRITE)) {
      while (bytes.hasRemaining()) {
        file.write(bytes);
      }
      file.force(true);
    }
  }

  private void keepOld(String name) throws IOException {
    if (Files.exists(folder.resolve(name), NOFOLLOW_LINKS)) {
      Files.copy(folder.resolve(name), old(name), NOFOLLOW_LINKS, COPY_ATTRIBUTES);
    }
  }

  /** A rename can still fail, as on Windows over an open file. The earlier ones are then undone. */
  private void commit(Collection<String> names) throws IOException {
    List<String> moved = new ArrayList<>();
    try {
      for (String name : names) {
        Files.move(stage.resolve(name), folder.resolve(name), ATOMIC_MOVE, REPLACE_EXISTING);
        moved.add(name);
      }
    } catch (IOException e) {
      for (String name : moved) {
        if (Files.exists(old(name), NOFOLLOW_LINKS)) {
          Files.move(old(name), folder.resolve(name), ATOMIC_MOVE, REPLACE_EXISTING);
        } else {
          Files.delete(folder.resolve(name));
        }
      }
      throw e;
    }
  }

  private Path old(String name) {
    return stage.resolve(name + ".old");
  }

  @Override
  public void close() throws IOException {
    remove(stage);
  }

  /** Removes what a killed process left. A younger stage may belong to one that still runs. */
  private static void removeAbandoned(Path folder) {
    Instant abandoned = Instant.now().minus(ABANDONED_AFTER);
    try (DirectoryStream<Path> stages = Files.newDirectoryStream(folder, PREFIX + "*")) {
      for (Path stage : stages) {
        if (Files.isDirectory(stage, NOFOLLOW_LINKS)
            && Files.getLastModifiedTime(stage).toInstant().isBefore(abandoned)) {
          remove(stage);
        }
      }
    } catch (IOException ignored) {
      // Another user's leftovers must not cost this run its report.
    }
  }

  private static void remove(Path stage) throws IOException {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(stage)) {
      for (Path file : files) {
        Files.delete(file);
      }
    }
    Files.delete(stage);
  }
}
