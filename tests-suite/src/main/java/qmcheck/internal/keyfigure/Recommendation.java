package qmcheck.internal.keyfigure;

import static qmcheck.internal.result.Text.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import qmcheck.internal.check.ErrorBars;
import qmcheck.internal.result.KeyFigure;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Text;
import qmcheck.internal.result.Verdict;

/**
 * Says which members of a comparison to prefer, and for what. One is preferred to another only for
 * a figure on which it beats it. Time has no say.
 */
public final class Recommendation {
  /** What each figure is a reason to prefer a generator for, from the weightiest. */
  private static final List<Map.Entry<Figure, String>> PURPOSES =
      List.of(
          Map.entry(Figure.EQUIVALENT_POINTS, "accurate integrals"),
          Map.entry(Figure.WEIGHTED, "an even cover of the cube"),
          Map.entry(Figure.WORST_PAIR, "even pairs of dimensions"));

  private final List<Result> members;
  private final List<String> names;
  private final List<Integer> all;

  private Recommendation(List<Result> members, List<String> names) {
    this.members = members;
    this.names = names;
    this.all = IntStream.range(0, members.size()).boxed().toList();
  }

  /** Returns a few sentences, or none if the members have no key figures. */
  public static List<String> of(List<Result> members, List<String> names) {
    return members.size() < 2 || members.stream().allMatch(run -> run.keyFigures().isEmpty())
        ? List.of()
        : new Recommendation(members, names).sentences();
  }

  private List<String> sentences() {
    List<Integer> usable = where(all, i -> has(i, Verdict.PASS) || has(i, Verdict.WARN));
    if (usable.isEmpty()) {
      return List.of("Use none of them: none passes.");
    }
    if (usable.size() == 1) {
      return List.of(format("Prefer %s, the only one that is usable.", names(usable, "and")));
    }
    List<Integer> failed = where(all, i -> has(i, Verdict.FAIL));
    String end =
        failed.isEmpty()
            ? "."
            : format(
                "; avoid %s, which fail%s.", names(failed, "and"), failed.size() == 1 ? "s" : "");
    List<Integer> compared = comparable(usable);
    if (compared.isEmpty()) {
      return List.of(
          "They were measured at unlike sizes or dimensions, so none can be preferred" + end);
    }
    List<String> sentences = new ArrayList<>();
    List<Integer> chosen = compared;
    for (Map.Entry<Figure, String> purpose : PURPOSES) {
      chosen = chosen.equals(compared) ? best(purpose.getKey(), compared) : chosen;
    }
    sentences.add(choice(chosen, compared) + end);
    sentences.addAll(differences(chosen));
    List<Integer> left = where(usable, i -> !compared.contains(i));
    if (!left.isEmpty()) {
      sentences.add(
          format(
              "This leaves out %s, measured at an unlike size or dimension.", names(left, "and")));
    }
    return sentences;
  }

  /** Returns those that have a place on the weightiest figure on which any have one. */
  private List<Integer> comparable(List<Integer> usable) {
    return PURPOSES.stream()
        .map(purpose -> places(purpose.getKey(), usable))
        .map(places -> where(usable, i -> places.get(i) > 0))
        .filter(placed -> !placed.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private String choice(List<Integer> chosen, List<Integer> compared) {
    if (chosen.equals(compared)) {
      return format("Take any of %s: no figure sets one apart", names(compared, "and"));
    }
    List<String> leads = new ArrayList<>();
    String others = "";
    for (Map.Entry<Figure, String> purpose : PURPOSES) {
      List<Integer> best = best(purpose.getKey(), compared);
      if (best.equals(chosen)) {
        leads.add(purpose.getValue());
      } else if (Collections.disjoint(best, chosen) && others.isEmpty()) {
        others = format(", and %s for %s", names(best, "or"), purpose.getValue());
      }
    }
    return "Prefer " + names(chosen, "or") + " for " + Text.list(leads, "and") + others;
  }

  /** Returns what else a user should know of those that share the lead. */
  private List<String> differences(List<Integer> chosen) {
    List<String> facts = new ArrayList<>();
    for (Map.Entry<Figure, String> purpose : PURPOSES) {
      List<Integer> best = best(purpose.getKey(), chosen);
      if (facts.isEmpty() && !best.equals(chosen)) {
        facts.add(clause(best, "leads", "lead") + " for " + purpose.getValue());
      }
    }
    List<Integer> warned = where(chosen, i -> has(i, Verdict.WARN));
    if (!warned.isEmpty() && !warned.equals(chosen)) {
      facts.add(clause(warned, "has a warning", "have warnings"));
    }
    List<Integer> bars = where(chosen, i -> ErrorBars.areSound(members.get(i).checks()));
    if (!bars.isEmpty() && !bars.equals(chosen)) {
      facts.add("only " + clause(bars, "gives", "give") + " error bars");
    }
    return facts.isEmpty() ? List.of() : List.of("Of these, " + String.join("; ", facts) + ".");
  }

  /** Returns those that nobody is ranked ahead of. */
  private List<Integer> best(Figure figure, List<Integer> among) {
    List<Integer> places = places(figure, among);
    return where(among, i -> places.get(i) <= 1);
  }

  private List<Integer> places(Figure figure, List<Integer> among) {
    return FigureRanking.rank(figure, members, among)
        .map(KeyFigure::ranks)
        .orElse(Collections.nCopies(members.size(), 0));
  }

  private boolean has(int member, Verdict verdict) {
    return members.get(member).verdict() == verdict;
  }

  private static List<Integer> where(List<Integer> candidates, IntPredicate test) {
    return candidates.stream().filter(test::test).toList();
  }

  private String clause(List<Integer> subjects, String singular, String plural) {
    return names(subjects, "and") + " " + (subjects.size() == 1 ? singular : plural);
  }

  private String names(List<Integer> chosen, String conjunction) {
    return Text.list(chosen.stream().map(names::get).toList(), conjunction);
  }
}
