package qmcheck.internal.battery.trials;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The first of the generated trials. {@link Trials} runs any number of them. */
class ShortTrialsTest {
  private static final int QUICK = 12;
  private static final int ALL = 150;

  @Test
  void theFirstTrialsBreakNoProperty() {
    LongStream.rangeClosed(1, QUICK).forEach(Trials::assertHolds);
  }

  @Test
  @Tag("slow")
  void norDoTheNext() {
    LongStream.rangeClosed(QUICK + 1, ALL).forEach(Trials::assertHolds);
  }
}
