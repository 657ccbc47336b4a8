package qmcheck.internal.cli.process;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A process and all that it has started.
 *
 * <p>A process whose parent has died is no longer anyone's descendant. On Linux each root therefore
 * leads a session of its own, which its descendants stay in.
 */
final class ProcessTree {
  private static final Optional<Path> SETSID =
      Files.exists(Path.of("/proc/self/stat")) ? Executables.find("setsid") : Optional.empty();

  /** A process may start another while it is being killed, so the session is swept again. */
  private static final int MAX_SWEEPS = 100;

  private ProcessTree() {}

  /** Returns the command that starts this one as the root of a tree. It keeps its process id. */
  static List<String> asRoot(List<String> command) {
    List<String> words = new ArrayList<>();
    SETSID.ifPresent(setsid -> words.add(setsid.toString()));
    words.addAll(command);
    return words;
  }

  /** Kills the tree. Its root may have exited already. */
  static void kill(ProcessHandle root) {
    if (!ProcessHandle.of(root.pid()).orElse(root).equals(root)) {
      return; // The tree is gone, and another process has reused its id.
    }
    List<ProcessHandle> descendants = root.isAlive() ? root.descendants().toList() : List.of();
    root.destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    for (int sweep = 0; SETSID.isPresent() && sweep < MAX_SWEEPS; sweep++) {
      List<ProcessHandle> members =
          ProcessHandle.allProcesses().filter(other -> runsIn(root.pid(), other)).toList();
      if (members.isEmpty()) {
        return;
      }
      members.forEach(ProcessHandle::destroyForcibly);
    }
  }

  private static boolean runsIn(long session, ProcessHandle process) {
    try {
      Path file = Path.of("/proc", Long.toString(process.pid()), "stat");
      String stat = Files.readString(file, StandardCharsets.ISO_8859_1);
      // proc(5): "pid (name) state parent group session ...", where the name may hold anything.
      String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ", 5);
      return !fields[0].equals("Z") && fields[3].equals(Long.toString(session));
    } catch (IOException | IndexOutOfBoundsException gone) {
      return false;
    }
  }
}
