package qmcheck.internal.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Symptom;

/**
 * All that is fixed about a check. The run, {@code qmcheck explain}, the reference pages and the
 * record of the battery's version are all made from it.
 *
 * @param id the stable name that {@code --only} and result.json use
 * @param title what the check looks at, in a few words
 * @param meaning what it does, for a reader who knows no theory
 * @param symptoms the kinds of symptom that it reports
 * @param blindSpots what it cannot see
 * @param mend the remedy if no cause is found; empty for a check that only informs
 * @param forProgram what it loses on a program that is started for each stream, or nothing
 */
public record Declaration(
    String id,
    String title,
    Aspect aspect,
    String meaning,
    List<Rule> rules,
    List<Threshold> thresholds,
    List<Size<?>> sizes,
    List<Need> needs,
    List<Class<? extends Symptom>> symptoms,
    String blindSpots,
    String mend,
    String forProgram) {

  private static final String FALSE_ALARM = "Chance of a false alarm";

  /** When the check gives a status. */
  public record Rule(Status status, String when) {}

  /** A number that decides a status, with its derivation or its calibration. */
  public record Threshold(String name, double value, String source) {}

  public static Builder of(String id, String title, Aspect aspect, String meaning) {
    return new Builder(id, title, aspect, meaning);
  }

  /** Returns whether the check may fail a generator. One that may not can only warn or inform. */
  public boolean canFail() {
    return rules.stream().anyMatch(rule -> rule.status == Status.FAIL);
  }

  /** Returns whether chance can trip it. */
  public boolean isStatistical() {
    return thresholds.stream().anyMatch(threshold -> threshold.name.equals(FALSE_ALARM));
  }

  /** Collects the parts of a declaration. */
  public static final class Builder {
    private final String id;
    private final String title;
    private final Aspect aspect;
    private final String meaning;
    private final List<Rule> rules = new ArrayList<>();
    private final List<Threshold> thresholds = new ArrayList<>();
    private final List<Class<? extends Symptom>> symptoms = new ArrayList<>();
    private List<Size<?>> sizes = List.of();
    private List<Need> needs = List.of();
    private String blindSpots = "";
    private String mend = "";
    private String forProgram = "";

    private Builder(String id, String title, Aspect aspect, String meaning) {
      this.id = id;
      this.title = title;
      this.aspect = aspect;
      this.meaning = meaning;
    }

    public Builder fails(String when) {
      rules.add(new Rule(Status.FAIL, when));
      return this;
    }

    public Builder warns(String when) {
      rules.add(new Rule(Status.WARN, when));
      return this;
    }

    public Builder threshold(String name, double value, String source) {
      thresholds.add(new Threshold(name, value, source));
      return this;
    }

    /** Declares a bound that takes one share of the false-alarm budget. */
    public Builder statistical(String bound) {
      return threshold(FALSE_ALARM, FalseAlarms.PER_CHECK, bound);
    }

    public Builder sizes(Size<?>... all) {
      sizes = List.of(all);
      return this;
    }

    /** They are asked for in this order, and the first that is missing is the reason for a skip. */
    public Builder needs(Need... all) {
      needs = List.of(all);
      return this;
    }

    @SafeVarargs
    public final Builder reports(Class<? extends Symptom>... kinds) {
      Collections.addAll(symptoms, kinds);
      return this;
    }

    public Builder cannotSee(String what) {
      blindSpots = what;
      return this;
    }

    public Builder mend(String remedy) {
      mend = remedy;
      return this;
    }

    public Builder forProgram(String loss) {
      forProgram = loss;
      return this;
    }

    public Declaration build() {
      return new Declaration(
          id,
          title,
          aspect,
          meaning,
          List.copyOf(rules),
          List.copyOf(thresholds),
          sizes,
          needs,
          List.copyOf(symptoms),
          blindSpots,
          mend,
          forProgram);
    }
  }
}
