package qmcheck.internal.keyfigure;

import static qmcheck.internal.result.Text.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import qmcheck.internal.result.KeyFigure;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Verdict;

/** Says in one sentence which member of a comparison to prefer, and for what. Time has no say. */
public final class Recommendation {
  /** What each figure is a reason to prefer a generator for, from the weightiest. */
  private static final List<Map.Entry<Figure, String>> PURPOSES =
      List.of(
          Map.entry(Figure.EQUIVALENT_POINTS, "accurate integrals"),
          Map.entry(Figure.WEIGHTED, "an even cover of the cube"),
          Map.entry(Figure.WORST_PAIR, "even pairs of dimensions"));

  private final List<Result> members;
  private final List<String> names;
  private final List<KeyFigure> ranked;
  private final List<Integer> usable;

  private Recommendation(List<Result> members, List<String> names, List<KeyFigure> ranked) {
    this.members = members;
    this.names = names;
    this.ranked = ranked;
    this.usable =
        IntStream.range(0, members.size())
            .filter(i -> List.of(Verdict.PASS, Verdict.WARN).contains(members.get(i).verdict()))
            .boxed()
            .toList();
  }

  /** Returns the sentence, unless the members have no key figures. */
  public static Optional<String> of(
      List<Result> members, List<String> names, List<KeyFigure> ranked) {
    return ranked.isEmpty() || members.size() < 2
        ? Optional.empty()
        : Optional.of(new Recommendation(members, names, ranked).sentence());
  }

  private String sentence() {
    if (usable.isEmpty()) {
      return "Use none of them: none passes.";
    }
    List<Integer> failed =
        IntStream.range(0, members.size())
            .filter(i -> members.get(i).verdict() == Verdict.FAIL)
            .boxed()
            .toList();
    if (usable.size() == 1) {
      return format("Prefer %s, the only one that is usable.", names(usable, "and"));
    }
    return choice()
        + (failed.isEmpty()
            ? "."
            : format(
                "; avoid %s, which fail%s.", names(failed, "and"), failed.size() == 1 ? "s" : ""));
  }

  private String choice() {
    List<Map.Entry<Figure, String>> compared =
        PURPOSES.stream()
            .filter(
                purpose -> usable.stream().filter(i -> place(purpose.getKey(), i) > 0).count() > 1)
            .toList();
    if (compared.isEmpty()) {
      return "They were measured at different sizes or dimensions, so none can be preferred";
    }
    List<Integer> chosen = usable;
    for (Map.Entry<Figure, String> purpose : compared) {
      chosen = best(chosen, i -> order(purpose.getKey(), i));
    }
    chosen = best(chosen, i -> members.get(i).verdict() == Verdict.PASS ? 0 : 1);
    chosen = best(chosen, i -> hasErrorBars(i) ? 0 : 1);
    if (chosen.size() == usable.size()) {
      return format("Take any of %s: they differ by no more than noise", names(usable, "and"));
    }
    int first = chosen.get(0);
    List<String> leads = new ArrayList<>();
    String others = "";
    for (Map.Entry<Figure, String> purpose : compared) {
      List<Integer> best = best(usable, i -> order(purpose.getKey(), i));
      if (!best.contains(first) && others.isEmpty()) {
        others = format(", and %s for %s", names(best, "or"), purpose.getValue());
      } else if (best.contains(first)
          && best.size() < usable.size()
          && (leads.isEmpty() || best.equals(chosen))) {
        leads.add(purpose.getValue());
      }
    }
    if (hasErrorBars(first) && !usable.stream().allMatch(this::hasErrorBars)) {
      leads.add("error bars");
    }
    String reason =
        leads.isEmpty()
            ? ", which is as accurate and has no warning"
            : " for " + list(leads, "and");
    return "Prefer " + names(chosen, "or") + reason + others;
  }

  private boolean hasErrorBars(int member) {
    return NextSteps.hasErrorBars(members.get(member).checks());
  }

  private int place(Figure figure, int member) {
    return figure.in(ranked).map(found -> found.ranks().get(member)).orElse(0);
  }

  /** A member without a place comes last. */
  private int order(Figure figure, int member) {
    return place(figure, member) == 0 ? Integer.MAX_VALUE : place(figure, member);
  }

  private static List<Integer> best(List<Integer> candidates, IntUnaryOperator order) {
    int least = candidates.stream().mapToInt(order::applyAsInt).min().orElseThrow();
    return candidates.stream().filter(i -> order.applyAsInt(i) == least).toList();
  }

  private String names(List<Integer> chosen, String conjunction) {
    return list(chosen.stream().map(names::get).toList(), conjunction);
  }

  private static String list(List<String> items, String conjunction) {
    int last = items.size() - 1;
    return last == 0
        ? items.get(0)
        : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
  }
}
