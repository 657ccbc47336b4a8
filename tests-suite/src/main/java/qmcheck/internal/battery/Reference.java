package qmcheck.internal.battery;

import static qmcheck.internal.result.Text.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import qmcheck.internal.check.Check;
import qmcheck.internal.check.Declaration;
import qmcheck.internal.check.Need;
import qmcheck.internal.diagnosis.Cause;
import qmcheck.internal.diagnosis.causes.Causes;
import qmcheck.internal.gate.GateDeclarations;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Text;

/** The manual's entry for each check and cause, made from their declarations. */
public final class Reference {
  /** One labelled paragraph of an entry. */
  public record Item(String label, String text) {}

  /** What {@code qmcheck explain} prints for an id. */
  public record Entry(String id, String title, String group, String meaning, List<Item> items) {}

  private Reference() {}

  public static List<Entry> checks() {
    return declarations().stream().map(Reference::entry).toList();
  }

  /** Returns the id of the entry for a finding's id. */
  public static String entryId(String finding) {
    return finding.startsWith(IntegrateDeclarations.ESTIMATE + ".")
        ? IntegrateDeclarations.ESTIMATE
        : finding;
  }

  public static List<Entry> causes() {
    List<Declaration> checks = declarations();
    return Causes.ALL.stream()
        .sorted(Comparator.comparing(Cause::id))
        .map(cause -> entry(cause, checks))
        .toList();
  }

  private static List<Declaration> declarations() {
    return Stream.of(
            BatteryDefinition.THOROUGH.checks().stream().map(Check::declaration),
            GateDeclarations.all().stream(),
            IntegrateDeclarations.all().stream())
        .flatMap(some -> some)
        .toList();
  }

  private static Entry entry(Declaration check) {
    List<Item> items = new ArrayList<>();
    check
        .rules()
        .forEach(rule -> add(items, rule.status() == Status.FAIL ? "Fails" : "Warns", rule.when()));
    check
        .thresholds()
        .forEach(
            limit ->
                add(
                    items,
                    "Threshold",
                    format("%s: %s. %s.", limit.name(), amount(limit.value()), limit.source())));
    check
        .sizes()
        .forEach(
            size ->
                add(
                    items,
                    "Size",
                    format(
                        "%s: %s, %s and %s in quick, standard and thorough.",
                        size.name(),
                        amount(size.quick()),
                        amount(size.standard()),
                        amount(size.thorough()))));
    add(items, "Needs", sentence(check.needs().stream().map(Need::words), "; "));
    List<String> batteries =
        Stream.of(BatteryDefinition.values())
            .filter(battery -> battery.checkIds().contains(check.id()))
            .map(BatteryDefinition::word)
            .toList();
    add(
        items,
        "Only in",
        batteries.size() == BatteryDefinition.values().length ? "" : String.join(", ", batteries));
    add(items, "With exec:", sentence(Stream.of(check.forProgram()), ""));
    add(items, "Cannot see", check.blindSpots());
    add(
        items,
        "Causes",
        Causes.ALL.stream()
            .filter(cause -> explains(cause, check))
            .map(Cause::id)
            .collect(Collectors.joining(", ")));
    add(items, "Usual mend", check.mend());
    return new Entry(check.id(), check.title(), check.aspect().title(), check.meaning(), items);
  }

  private static Entry entry(Cause cause, List<Declaration> checks) {
    List<Item> items = new ArrayList<>();
    add(
        items,
        "Seen by",
        checks.stream()
            .filter(check -> explains(cause, check))
            .map(Declaration::id)
            .collect(Collectors.joining(", ")));
    add(items, "Usual mend", cause.remedy());
    return new Entry(cause.id(), capitalized(cause.title()), "Causes", cause.paragraph(), items);
  }

  private static boolean explains(Cause cause, Declaration check) {
    return check.symptoms().stream().anyMatch(cause::canExplain);
  }

  private static void add(List<Item> items, String label, String text) {
    if (!text.isEmpty()) {
      items.add(new Item(label, text));
    }
  }

  private static String sentence(Stream<String> parts, String separator) {
    String text = parts.collect(Collectors.joining(separator));
    return text.isEmpty() ? "" : capitalized(text) + ".";
  }

  private static String capitalized(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** A large power of two is written as one. */
  private static String amount(Number number) {
    long whole = number.longValue();
    if ((double) whole != number.doubleValue()) {
      return Text.number(number.doubleValue());
    }
    return whole > 1 << 16 && Long.bitCount(whole) == 1
        ? "2^" + Long.numberOfTrailingZeros(whole)
        : format("%,d", whole);
  }
}
