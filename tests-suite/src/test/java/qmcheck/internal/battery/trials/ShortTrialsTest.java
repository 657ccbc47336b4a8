package qmcheck.internal.battery.trials;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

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

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("rareKinds")
  void norDoKindsThatFewTrialsMeet(String recipe) {
    Trials.assertHolds(Recipe.parse(recipe));
  }

  static Stream<String> rareKinds() throws IOException {
    try (InputStream in = ShortTrialsTest.class.getResourceAsStream("rare-kinds.txt")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"));
    }
  }
}
