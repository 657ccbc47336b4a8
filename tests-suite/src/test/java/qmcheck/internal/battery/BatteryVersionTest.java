package qmcheck.internal.battery;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import qmcheck.internal.check.BatterySizes;
import qmcheck.internal.check.Check;
import qmcheck.internal.check.Declaration;
import qmcheck.internal.result.Build;

/** A pass can be cited only if a version stands for one list of checks, sizes and thresholds. */
class BatteryVersionTest {
  @Test
  void theChecksSizesAndThresholdsAreThoseRecordedForThisVersion() throws Exception {
    String name = "version-" + Build.BATTERY_VERSION + ".txt";
    String actual = describe();
    Path written =
        Files.writeString(Files.createDirectories(Path.of("target")).resolve(name), actual);

    try (InputStream recorded = getClass().getResourceAsStream(name)) {
      assertThat(
              recorded == null ? "" : new String(recorded.readAllBytes(), StandardCharsets.UTF_8))
          .as("Raise Build.BATTERY_VERSION, and add %s to this test's resources", written)
          .isEqualToNormalizingNewlines(actual);
    }
  }

  private static String describe() throws ReflectiveOperationException {
    Map<String, List<String>> checks = new LinkedHashMap<>();
    Map<String, List<String>> sizes = new TreeMap<>();
    for (BatteryDefinition battery : BatteryDefinition.values()) {
      for (Check check : battery.checks()) {
        add(checks, check.id() + (check.canFail() ? " (can fail)" : ""), battery.word());
        Declaration declared = check.declaration();
        declared
            .sizes()
            .forEach(
                size ->
                    add(
                        sizes,
                        check.id() + ", " + size.name(),
                        size.in(battery.sizes()).toString()));
        declared
            .thresholds()
            .forEach(
                limit ->
                    sizes.put(
                        check.id() + ", " + limit.name(), List.of(Double.toString(limit.value()))));
      }
      for (Method size : BatterySizes.class.getDeclaredMethods()) {
        if (size.getModifiers() == Modifier.PUBLIC) {
          add(sizes, size.getName(), values(size, battery.sizes()));
        }
      }
    }
    return Stream.concat(checks.entrySet().stream(), sizes.entrySet().stream())
        .map(line -> line.getKey() + ": " + String.join("; ", line.getValue()) + "\n")
        .collect(Collectors.joining());
  }

  /** A size that depends on the dimension is taken in a few. */
  private static String values(Method size, BatterySizes sizes)
      throws ReflectiveOperationException {
    if (size.getParameterCount() == 0) {
      return size.invoke(sizes).toString();
    }
    List<Object> values = new ArrayList<>();
    for (int dimension : new int[] {1, 32, 1000, 21_201}) {
      values.add(size.invoke(sizes, dimension));
    }
    return values.toString();
  }

  private static void add(Map<String, List<String>> lines, String key, String value) {
    lines.computeIfAbsent(key, absent -> new ArrayList<>()).add(value);
  }
}
