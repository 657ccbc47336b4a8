package qmcheck.internal.check;

import java.time.InstantSource;
import java.util.concurrent.locks.LockSupport;

/** Waits for the time of day to change, which shows a generator that seeds itself from it. */
public record WallClock(InstantSource time) {
  /** The clock that counts seconds may lag by a tick of the kernel. */
  private static final long COARSE_CLOCK_MILLIS = 20;

  /** A longer wait means that the clock was set back. */
  private static final long LONGEST_WAIT_MILLIS = 2000;

  public void awaitNextSecond() {
    awaitSecondAfter(time.millis());
  }

  public void awaitSecondAfter(long millis) {
    long due = millis - millis % 1000 + 1000 + COARSE_CLOCK_MILLIS;
    for (long left = due - time.millis();
        left > 0 && left <= LONGEST_WAIT_MILLIS;
        left = due - time.millis()) {
      LockSupport.parkNanos(left * 1_000_000);
    }
  }
}
