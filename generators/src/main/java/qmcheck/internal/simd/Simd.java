package qmcheck.internal.simd;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/**
 * Says when a kernel on jdk.incubator.vector should take over from its scalar version. Both give
 * the same bits, so the switch shows only in the time.
 *
 * <p>Vector code is a thousand times slower until the JIT has optimized it, and some processors
 * never run it well. So the scalar version starts the work, while a background thread warms up the
 * vector kernel on a tiny problem until a round allocates nothing. That shows on a processor of any
 * speed that the vectors are in registers.
 */
public final class Simd {
  /** Whether the modules are there and the JVM can compile it to vector instructions. */
  public static final boolean AVAILABLE =
      present("jdk.incubator.vector") && present("jdk.management") && optimizing();

  /** A warm-up takes a core for about this long, so it would only slow a shorter job. */
  private static final double MIN_WORK_SECONDS = 0.5;

  /** So many rounds make a kernel hot. After them the thread mostly waits for the compiler. */
  private static final int ROUNDS_UNTIL_HOT = 100;

  private static final int MAX_ROUNDS = 5000;
  private static final long PAUSE_NANOS = 2_000_000;

  private final Supplier<Runnable> warmUp;
  private volatile boolean ready;
  private double expectedSeconds;
  private boolean started;

  /** Takes the factory of a warm-up round, which is called only where the module is available. */
  public Simd(Supplier<Runnable> warmUp) {
    this.warmUp = warmUp;
  }

  /** Records work that is about to start, and returns whether the warm-up has started. */
  public synchronized boolean expect(double scalarSeconds) {
    expectedSeconds += scalarSeconds;
    if (AVAILABLE && !started && expectedSeconds >= MIN_WORK_SECONDS) {
      started = true;
      Thread thread = new Thread(this::runWarmUp, "qmcheck-warm-up");
      thread.setDaemon(true);
      thread.start();
    }
    return started;
  }

  public boolean ready() {
    return ready;
  }

  private void runWarmUp() {
    Runnable kernel = warmUp.get();
    for (int round = 0; round < ROUNDS_UNTIL_HOT; round++) {
      kernel.run();
    }
    if (!(ManagementFactory.getThreadMXBean() instanceof ThreadMXBean threads)) {
      return;
    }
    for (int round = 0; round < MAX_ROUNDS && !ready; round++) {
      LockSupport.parkNanos(PAUSE_NANOS);
      long allocated = threads.getCurrentThreadAllocatedBytes();
      kernel.run();
      // The count is negative where an application has turned it off.
      ready = allocated >= 0 && threads.getCurrentThreadAllocatedBytes() == allocated;
    }
  }

  private static boolean present(String module) {
    return ModuleLayer.boot().findModule(module).isPresent();
  }

  // HotSpot says "emulated-client" or "interpreted" here when it runs without its C2 compiler.
  private static boolean optimizing() {
    String mode = System.getProperty("java.vm.info", "");
    return System.getProperty("java.vm.name", "").contains("Server VM")
        && !mode.contains("emulated-client")
        && !mode.contains("interpreted");
  }
}
