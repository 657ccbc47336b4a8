package qmcheck.internal.cli.process;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Starts child processes. None outlives {@link #close} or, thanks to {@link Reaper}, this JVM. */
public final class Supervisor implements AutoCloseable {
  /** They are meant for qmcheck's own JVM, and would lift a worker's bound on memory. */
  private static final List<String> JVM_VARIABLES =
      List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  private final Set<Child> children = new HashSet<>();
  private @Nullable Process reaper;

  /** Starts a program with no input. The caller reads its standard output. */
  public Child startProgram(List<String> command) throws IOException {
    Child child = startServer(command);
    child.closeInput();
    return child;
  }

  /** Starts a program whose standard input and output are the caller's. Its errors are kept. */
  public Child startServer(List<String> command) throws IOException {
    Process process = start(new ProcessBuilder(ProcessTree.asRoot(command)));
    return register(new Child(process, process.getErrorStream(), this));
  }

  /** Starts one of qmcheck's classes in a JVM of its own. All that it prints is kept. */
  public Child startJava(List<String> options, Class<?> main, List<String> arguments)
      throws IOException {
    Process process = start(java(options, main, arguments).redirectErrorStream(true));
    process.getOutputStream().close();
    return register(new Child(process, process.getInputStream(), this));
  }

  @Override
  public void close() {
    running().forEach(Child::close);
    synchronized (this) {
      if (reaper != null) {
        reaper.destroyForcibly().onExit().join();
        reaper = null;
      }
    }
  }

  synchronized void release(Child child) {
    if (children.remove(child)) {
      notifyReaper(-child.pid());
    }
  }

  private synchronized List<Child> running() {
    return List.copyOf(children);
  }

  private synchronized Process start(ProcessBuilder builder) throws IOException {
    if (reaper == null) {
      reaper =
          java(List.of("-Xint", "-Xmx32m", "-XX:+UseSerialGC"), Reaper.class, List.of())
              .redirectOutput(Redirect.DISCARD)
              .redirectError(Redirect.DISCARD)
              .start();
    }
    Process process = builder.start();
    notifyReaper(process.pid());
    return process;
  }

  private synchronized Child register(Child child) {
    children.add(child);
    child.watch();
    return child;
  }

  private void notifyReaper(long signedPid) {
    if (reaper == null) {
      return;
    }
    try {
      OutputStream pipe = reaper.getOutputStream();
      pipe.write((signedPid + "\n").getBytes(StandardCharsets.US_ASCII));
      pipe.flush();
    } catch (IOException ignored) {
      // Someone has killed the reaper. The children still end at close().
    }
  }

  private static ProcessBuilder java(List<String> options, Class<?> main, List<String> arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-XX:-UsePerfData"); // A killed JVM would leave its file of counters behind.
    // The launcher names its class-data archive here. A JVM that it does not fit must not say so.
    command.addAll(List.of("-Xlog:disable", System.getProperty("qmcheck.sharing", "-Xshare:auto")));
    command.addAll(Words.split(System.getProperty("qmcheck.paging", "")));
    command.addAll(options);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(arguments);
    ProcessBuilder builder = new ProcessBuilder(ProcessTree.asRoot(command));
    JVM_VARIABLES.forEach(builder.environment()::remove);
    return builder;
  }
}
