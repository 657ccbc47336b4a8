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
 * vector kernel on a tiny problem until it has all but stopped allocating. That shows, on a
 * processor of any speed, that the vectors are in registers.
 */
public final class Simd {
  /** Whether the modules are there and the JVM can compile to vector instructions. */
  public static final boolean AVAILABLE =
      present("jdk.incubator.vector") && present("jdk.management") && optimizing();

  /** A warm-up takes a core for about this long, so it would only slow a shorter job. */
  private static final double MIN_WORK_SECONDS = 0.4;

  /**
   * On Java 17 and 25 a round allocates 69 kB or more at first, over a tenth of that while it is
   * partly compiled, and nothing in the end. This share still allows a few stray vectors.
   */
  private static final double COMPILED_SHARE = 0.005;

  /** So many rounds make a kernel hot. After them the thread mostly waits for the compiler. */
  private static final int ROUNDS_UNTIL_HOT = 100;

  private static final int MAX_ROUNDS = 5000;
  private static final long PAUSE_NANOS = 2_000_000;

  private static volatile boolean anyStarted;

  private final Supplier<Runnable> warmUp;
  private volatile boolean ready;
  private double expectedSeconds;
  private boolean started;

  /** Takes the factory of a warm-up round, which is called only where the module is available. */
  public Simd(Supplier<Runnable> warmUp) {
    this.warmUp = warmUp;
  }

  /**
   * Starts the warm-up for a job to come, if that alone repays it or another kernel has paid for
   * most of it by warming up the Vector API. Otherwise the job is not yet counted.
   */
  public void announce(double scalarSeconds) {
    if (scalarSeconds >= MIN_WORK_SECONDS || anyStarted) {
      expect(MIN_WORK_SECONDS);
    }
  }

  /** Records work that is about to start, and returns whether the warm-up has started. */
  public synchronized boolean expect(double scalarSeconds) {
    expectedSeconds += scalarSeconds;
    if (AVAILABLE && !started && expectedSeconds >= MIN_WORK_SECONDS) {
      started = true;
      anyStarted = true;
      Thread thread = new Thread(() -> inTurn(this::runWarmUp), "qmcheck-warm-up");
      thread.setDaemon(true);
      thread.start();
    }
    return started;
  }

  public boolean ready() {
    return ready;
  }

  /** A warm-up that waits for another finds the Vector API compiled, and takes a tenth as long. */
  private static synchronized void inTurn(Runnable warmUp) {
    warmUp.run();
  }

  private void runWarmUp() {
    if (!(ManagementFactory.getThreadMXBean() instanceof ThreadMXBean threads)) {
      return;
    }
    Runnable kernel = warmUp.get();
    kernel.run(); // The first round also loads classes.
    long uncompiled = allocatedBytes(kernel, threads);
    for (int round = 0; round < MAX_ROUNDS && !ready; round++) {
      if (round > ROUNDS_UNTIL_HOT) {
        LockSupport.parkNanos(PAUSE_NANOS);
      }
      ready = allocatedBytes(kernel, threads) <= uncompiled * COMPILED_SHARE;
    }
  }

  private static long allocatedBytes(Runnable kernel, ThreadMXBean threads) {
    long before = threads.getCurrentThreadAllocatedBytes();
    kernel.run();
    return threads.getCurrentThreadAllocatedBytes() - before;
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
