package qmcheck.internal.cli.process;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A small process that outlives qmcheck to kill what it left running.
 *
 * <p>It reads a process id when a child starts and its negative when the child is gone. Its input
 * ends however qmcheck ends, by SIGKILL too, which no shutdown hook would see.
 */
public final class Reaper {
  private Reaper() {}

  public static void main(String[] arguments) throws IOException {
    Map<Long, ProcessHandle> roots = new ConcurrentHashMap<>();
    // A hook, because Ctrl-C reaches this process too where it has no session of its own.
    Runtime.getRuntime()
        .addShutdownHook(new Thread(() -> roots.values().forEach(ProcessTree::kill)));
    BufferedReader pipe =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.US_ASCII));
    for (String line = pipe.readLine(); line != null; line = pipe.readLine()) {
      long pid = Long.parseLong(line);
      if (pid < 0) {
        roots.remove(-pid);
      } else {
        ProcessHandle.of(pid).ifPresent(root -> roots.put(pid, root));
      }
    }
  }
}
