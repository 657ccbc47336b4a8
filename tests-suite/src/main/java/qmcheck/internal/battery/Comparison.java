package qmcheck.internal.battery;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import qmcheck.internal.keyfigure.FigureRanking;
import qmcheck.internal.keyfigure.Recommendation;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.KeyFigure;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Verdict;

/** Sets several runs side by side. */
public final class Comparison {
  private Comparison() {}

  public static Result of(List<Result> members, String command) {
    Set<String> ids = new HashSet<>();
    List<Finding> findings = new ArrayList<>();
    for (Result member : members) {
      String name = member.subject().name();
      String id = name;
      for (int copy = 2; !ids.add(id); copy++) {
        id = name + " (" + copy + ")";
      }
      findings.add(
          new Finding.Draft(member.verdict().status(), member.headline())
              .finish(id, name, member.setup().command()));
    }

    List<Result.Setting> shared =
        members.get(0).setup().settings().stream()
            .filter(
                setting -> members.stream().allMatch(m -> m.setup().settings().contains(setting)))
            .toList();
    Result.Subject subject =
        new Result.Subject(
            String.join(", ", findings.stream().map(Finding::id).toList()), "", null);
    List<KeyFigure> ranked = FigureRanking.of(members);
    List<String> names = findings.stream().map(Finding::id).toList();
    return new Result(
        Result.Kind.COMPARE,
        verdict(members),
        headline(members),
        subject,
        new Result.Setup(command, shared),
        List.of(),
        Recommendation.of(members, names),
        ranked,
        findings,
        members);
  }

  /** Returns the worst verdict. Only a failure is worse than a source that was not judged. */
  private static Verdict verdict(List<Result> members) {
    Verdict worst = members.stream().map(Result::verdict).max(Verdict::compareTo).orElseThrow();
    return worst != Verdict.FAIL && number(members, Verdict.SKIPPED) > 0 ? Verdict.SKIPPED : worst;
  }

  private static String headline(List<Result> members) {
    String all = "Of " + count(members.size(), "generator");
    long unjudged = number(members, Verdict.SKIPPED);
    if (unjudged == members.size()) {
      return all + ", none could be judged.";
    }
    return format(
        "%s, %d passed, %d passed with warnings and %d failed.%s",
        all,
        number(members, Verdict.PASS),
        number(members, Verdict.WARN),
        number(members, Verdict.FAIL),
        members.stream()
            .filter(member -> member.verdict() == Verdict.SKIPPED)
            .map(member -> " " + member.subject().name() + " could not be judged.")
            .collect(Collectors.joining()));
  }

  private static long number(List<Result> members, Verdict verdict) {
    return members.stream().filter(member -> member.verdict() == verdict).count();
  }
}
