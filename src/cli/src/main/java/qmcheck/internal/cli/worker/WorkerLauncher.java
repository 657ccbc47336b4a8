package qmcheck.internal.cli.worker;

import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import qmcheck.generators.InputException;
import qmcheck.internal.cli.process.Child;

/** Starts a worker JVM and waits for it to connect. No plugin code has run by then. */
final class WorkerLauncher {
  private static final List<String> DEFAULT_OPTIONS =
      List.of("-Xms64m", "-Xmx1g", "-XX:+ExitOnOutOfMemoryError", "-Djava.awt.headless=true");

  private static final String VECTOR_MODULE = "jdk.incubator.vector";
  private static final Duration START_TIMEOUT = Duration.ofMinutes(2);
  private static final int POLL_MILLIS = 50;

  /** The least that any system allows in a socket's address is 104 bytes. */
  private static final int MAX_ADDRESS_BYTES = 100;

  private WorkerLauncher() {}

  static Connection launch(Workers workers, Runnable onSlowness) {
    try (ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
      // A temporary folder is closed to other users, so none of them can take the worker's place.
      Path folder = Files.createTempDirectory("qmcheck");
      Path socket = folder.resolve("socket");
      try {
        boolean fits =
            socket.toString().getBytes(StandardCharsets.UTF_8).length < MAX_ADDRESS_BYTES;
        server.bind(fits ? UnixDomainSocketAddress.of(socket) : null);
        socket = ((UnixDomainSocketAddress) server.getLocalAddress()).getPath();
        List<String> arguments = List.of(socket.toString(), workers.timeout().toString());
        Child child = workers.supervisor().startJava(options(workers), WorkerMain.class, arguments);
        Wire wire = new Wire(accept(server, child), workers.timeout());
        return new Connection(child, wire, workers.timeout(), onSlowness);
      } finally {
        Files.deleteIfExists(socket);
        Files.deleteIfExists(folder);
      }
    } catch (IOException e) {
      throw new InputException(
          "The worker JVM could not be started. It needs a socket in the temporary folder "
              + (System.getProperty("java.io.tmpdir") + " (java.io.tmpdir): " + e),
          e);
    }
  }

  private static List<String> options(Workers workers) {
    List<String> options = new ArrayList<>(DEFAULT_OPTIONS);
    if (workers.jvmOptions().stream().noneMatch(option -> option.matches("-XX:\\+Use\\w+GC"))) {
      options.add("-XX:+UseSerialGC");
    }
    if (ModuleLayer.boot().findModule(VECTOR_MODULE).isPresent()) {
      options.add("--add-modules=" + VECTOR_MODULE);
    }
    options.addAll(workers.jvmOptions());
    return options;
  }

  private static SocketChannel accept(ServerSocketChannel server, Child child) throws IOException {
    try (Selector selector = Selector.open()) {
      server.configureBlocking(false).register(selector, SelectionKey.OP_ACCEPT);
      long start = System.nanoTime();
      while (child.isAlive() && System.nanoTime() - start < START_TIMEOUT.toNanos()) {
        selector.select(key -> {}, POLL_MILLIS);
        SocketChannel channel = server.accept();
        if (channel != null) {
          return channel;
        }
      }
    }
    throw new InputException(
        "The worker JVM did not start"
            + child.closeAndReadTail().map(text -> ":\n" + text).orElse(""));
  }
}
