package qmcheck.internal.cli;

import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;
import qmcheck.generators.Randomization;
import qmcheck.internal.battery.BatteryDefinition;
import qmcheck.internal.input.Format;
import qmcheck.internal.result.Verdict;

/** The words that an option takes: they are parsed, shown in help, and completed by the shell. */
abstract class Choices<T> implements ITypeConverter<T>, Iterable<String> {
  private final List<T> values;
  private final Function<T, String> word;

  Choices(List<T> values, Function<T, String> word) {
    this.values = values;
    this.word = word;
  }

  @Override
  public T convert(String text) {
    return values.stream()
        .filter(value -> word.apply(value).equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(
            () ->
                new TypeConversionException(
                    "'" + text + "' is not one of " + String.join(", ", this)));
  }

  @Override
  public Iterator<String> iterator() {
    return values.stream().map(word).iterator();
  }

  static final class Batteries extends Choices<BatteryDefinition> {
    Batteries() {
      super(List.of(BatteryDefinition.values()), BatteryDefinition::word);
    }
  }

  static final class Thresholds extends Choices<Verdict> {
    Thresholds() {
      super(List.of(Verdict.WARN, Verdict.FAIL), Verdict::word);
    }
  }

  static final class Randomizations extends Choices<Randomization> {
    Randomizations() {
      super(List.of(Randomization.values()), Randomization::word);
    }
  }

  static final class Answers extends Choices<String> {
    Answers() {
      super(List.of("yes", "no"), Function.identity());
    }
  }

  static final class Formats extends Choices<Format> {
    Formats() {
      super(List.of(Format.values()), Format::word);
    }
  }
}
