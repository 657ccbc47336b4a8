package qmcheck.internal.battery.trials;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import qmcheck.internal.result.Finding;

/**
 * Holds the battery to its properties on generators composed at random. Its name keeps it out of
 * the default run. System properties steer it:
 *
 * <ul>
 *   <li>{@code firstTrial} and {@code trials}: which trials run
 *   <li>{@code collect}: list all violations by kind, instead of stopping to shrink the first
 *   <li>{@code shrink}: when collecting, shrink one recipe of each kind that this pattern finds
 *   <li>{@code verbose}: print each trial as it ends, with its processor time and violations
 *   <li>{@code recipe}: run these recipes instead, with semicolons between, and print the findings
 * </ul>
 */
class Trials {
  private static final int FIRST = Integer.getInteger("firstTrial", 1);
  private static final int COUNT = Integer.getInteger("trials", 5000);
  private static final boolean COLLECT = Boolean.getBoolean("collect");
  private static final boolean VERBOSE = Boolean.getBoolean("verbose");
  private static final Pattern SHRUNK = Pattern.compile(System.getProperty("shrink", "^$"));
  private static final String RECIPES = System.getProperty("recipe", "");

  private record Case(Recipe recipe, Violation violation) {}

  private final Map<String, List<Case>> byKind = new TreeMap<>();
  private final Map<String, Integer> unread = new TreeMap<>();
  private int witnesses;

  @Test
  void noPropertyIsBroken() {
    List<Recipe> recipes =
        RECIPES.isEmpty()
            ? LongStream.range(FIRST, FIRST + COUNT).mapToObj(RandomRecipes::of).toList()
            : Arrays.stream(RECIPES.split(";")).map(Recipe::parse).toList();
    int broken = 0;
    for (Recipe recipe : recipes) {
      assertThat(recipe.isValid()).as("the parts of %s suit each other", recipe).isTrue();
      Trial trial = new Trial(recipe);
      long before = processorMillis();
      List<Violation> violations = Property.allViolations(trial);
      if (VERBOSE) {
        System.out.printf("%d ms: %s%n", processorMillis() - before, recipe);
        violations.forEach(
            one -> System.out.print(("! " + one.kind() + "\n" + one.detail()).indent(2)));
      }
      if (violations.isEmpty()) {
        tallyWitnesses(trial);
      } else if (!COLLECT && RECIPES.isEmpty()) {
        fail(describe(shrunk(new Case(recipe, violations.get(0)))));
      } else {
        broken++;
      }
      for (Violation violation : violations) {
        byKind
            .computeIfAbsent(violation.kind(), kind -> new ArrayList<>())
            .add(new Case(recipe, violation));
      }
      if (!RECIPES.isEmpty()) {
        System.out.println(recipe + "\nRecognised as: " + trial.result().subject().recognisedAs());
        Trial.suspects(trial.result()).forEach(f -> System.out.println("  " + Trial.quote(f)));
      }
    }
    System.out.printf(
        "%d of %d trials broke a property, in %d s of processor time.%n"
            + "The others gave %d witnesses. Those of a form that is not recounted: %s%n",
        broken, recipes.size(), processorMillis() / 1000, witnesses, unread);
    byKind.forEach(Trials::print);

    assertThat(byKind.keySet()).isEmpty();
  }

  /** Runs one trial, and fails with a shrunk recipe if it breaks a property. */
  static void assertHolds(long number) {
    assertHolds(RandomRecipes.of(number));
  }

  static void assertHolds(Recipe recipe) {
    List<Violation> violations = Property.allViolations(new Trial(recipe));

    assertThat(violations)
        .withFailMessage(() -> describe(shrunk(new Case(recipe, violations.get(0)))))
        .isEmpty();
  }

  private static long processorMillis() {
    return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO).toMillis();
  }

  /** Shows when a reworded witness is no longer recounted. */
  private void tallyWitnesses(Trial trial) {
    for (Finding finding : Trial.suspects(trial.result())) {
      String witness = finding.witness();
      if (witness != null && trial.recipe().hasFixedPoints()) {
        witnesses++;
        if (!Witnesses.canRead(witness)) {
          unread.merge(finding.id(), 1, Integer::sum);
        }
      }
    }
  }

  private static void print(String kind, List<Case> cases) {
    List<Case> sorted =
        cases.stream().sorted(Comparator.comparingInt(one -> one.recipe.parts().size())).toList();
    Case simplest = sorted.get(0);
    System.out.printf(
        "%n%d × %s%n",
        cases.size(), describe(SHRUNK.matcher(kind).find() ? shrunk(simplest) : simplest));
    sorted.stream().skip(1).limit(4).forEach(one -> System.out.println("  Also: " + one.recipe));
  }

  private static Case shrunk(Case found) {
    String kind = found.violation.kind();
    Recipe small = Shrinker.shrink(found.recipe, kind);
    return Property.allViolations(new Trial(small)).stream()
        .filter(violation -> violation.kind().equals(kind))
        .findFirst()
        .map(violation -> new Case(small, violation))
        .orElse(found);
  }

  private static String describe(Case found) {
    return found.violation.kind()
        + "\n"
        + found.violation.detail().indent(2)
        + "  mvn test -pl tests-suite -am -Dsurefire.failIfNoSpecifiedTests=false -Dtest=Trials"
        + " -Drecipe="
        + found.recipe;
  }
}
