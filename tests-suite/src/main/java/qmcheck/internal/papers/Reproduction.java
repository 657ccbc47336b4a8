package qmcheck.internal.papers;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import qmcheck.generators.InputException;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Text;
import qmcheck.internal.result.Verdict;

/** A choice of the papers' figures and tables, ready to run. */
public final class Reproduction {
  private static final List<Part> PARTS =
      Stream.of(
              ProductParts.ALL,
              PhysicsParts.ALL,
              ShapeParts.ALL,
              KeisterParts.ALL,
              ModifiedParts.ALL,
              HeatParts.ALL,
              BoundParts.ALL,
              DiscrepancyParts.ALL,
              ProjectionParts.ALL,
              TimingPart.ALL)
          .flatMap(List::stream)
          .toList();

  private static final Result.Subject PAPERS =
      new Result.Subject(
          "Five papers on quasi-Monte Carlo",
          "Morokoff and Caflisch on integration (1995), discrepancies (1994) and the heat equation (1993); Caflisch and Moskowitz on modified methods (1994); Papageorgiou and Traub on Keister's integral (1997)",
          null);

  private static final List<String> NOTES =
      List.of(
          "An experiment agrees if every comparison in it does. Where one differs, the reason is given if it is known.",
          "An exact figure must round to the paper's printed digits. A sampled one may also differ by its 99.9% confidence interval, widened by √2 for the paper's own sampling error. Rates are shown with their 95% interval.");

  private final List<Part> parts;
  private final String options;

  private Reproduction(List<Part> parts, String options) {
    this.parts = parts;
    this.options = options;
  }

  /**
   * Selects parts by id, or by paper, which is the word before the dot. No names select them all.
   *
   * @throws InputException if a name selects nothing
   */
  public static Reproduction of(List<String> names) {
    for (String name : names) {
      if (PARTS.stream().noneMatch(part -> selects(name, part))) {
        throw new InputException(
            "There is nothing called '"
                + name
                + "' to reproduce. Choose from "
                + String.join(", ", ids())
                + ", or give the word before a dot for a whole paper.");
      }
    }
    return new Reproduction(
        PARTS.stream()
            .filter(part -> names.isEmpty() || names.stream().anyMatch(name -> selects(name, part)))
            .toList(),
        names.stream().map(name -> " --only " + name).collect(Collectors.joining()));
  }

  public static List<String> ids() {
    return PARTS.stream().map(Part::id).toList();
  }

  /** The command is the line that starts a reproduction, without options. */
  public Result run(String command, List<Result.Setting> settings, ParallelRunner runner) {
    List<Finding> findings = parts.stream().map(part -> part.run(command, runner)).toList();
    return new Result(
        Result.Kind.REPRODUCE,
        Verdict.of(findings),
        headline(findings),
        PAPERS,
        new Result.Setup(command + options, settings),
        NOTES,
        findings,
        List.of());
  }

  private static String headline(List<Finding> findings) {
    long agreeing = findings.stream().filter(finding -> finding.status() == Status.PASS).count();
    long differing = findings.stream().filter(finding -> finding.status() == Status.WARN).count();
    if (agreeing + differing == 0) {
      return "The figures are shown, and none is judged.";
    }
    return Text.format(
        "Of the %s judged, %d agreed with the papers in full and %d differed somewhere.",
        Text.count(agreeing + differing, "experiment"), agreeing, differing);
  }

  private static boolean selects(String name, Part part) {
    return part.id().equals(name) || part.id().startsWith(name + ".");
  }
}
