package qmcheck.internal.papers;

import java.util.ArrayList;
import java.util.List;
import qmcheck.internal.check.speed.Timing;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Text;
import qmcheck.internal.source.InProcessGenerator;

/** The time to generate points: Morokoff and Caflisch (1994), section 8. */
final class TimingExperiment {
  static final List<Experiment> ALL =
      List.of(
          new Experiment(
              "discrepancies.table-1", "Discrepancies, Table 1: timings", TimingExperiment::run));

  private static final int[] DIMENSIONS = {5, 10, 20, 40};
  private static final int BLOCKS = 4_000;

  /** The paper's seconds for 100,000 points, by sequence and dimension. */
  private static final double[][] PRINTED = {
    {0.361, 0.720, 1.45, 2.88},
    {2.69, 3.47, 4.31, 5.29},
    {2.35, 2.73, 3.52, 5.12},
    {13.1, 11.8, 13.7, 20.5}
  };

  private TimingExperiment() {}

  private static void run(ExperimentResult out, Workload work) {
    out.leaveUnjudged(
        "The timings are shown and not judged: they belong to a machine and a program, and the paper's were an Alliant FX/80 and its authors' own code.");
    int sobol = Sequence.ALL.indexOf(Sequence.SOBOL);
    List<List<String>> rows = new ArrayList<>();
    for (int k = 0; k < DIMENSIONS.length; k++) {
      int s = DIMENSIONS[k];
      List<Timing> timings =
          Sequence.ALL.stream()
              .map(
                  sequence ->
                      Timing.of(
                          new InProcessGenerator(sequence.fromOrigin()), s, 0, work.scaled(BLOCKS)))
              .toList();
      for (int i = 0; i < timings.size(); i++) {
        rows.add(
            List.of(
                Integer.toString(s),
                Sequence.ALL.get(i).label(),
                Text.format("%,d", Math.round(PRINTED[i][k] * 1e4)),
                Text.number(timings.get(i).median()),
                Text.number(PRINTED[i][k] / PRINTED[sobol][k], 2),
                Text.number(timings.get(i).median() / timings.get(sobol).median(), 2)));
      }
    }
    out.show(
        new Evidence.Table(
            "Nanoseconds for one point",
            "The paper's are from its rows for N = 100,000. Ours are medians over up to 4,000 blocks, after a warm-up.",
            List.of("s", "Sequence", "Paper", "Ours", "Paper, over Sobol'", "Ours, over Sobol'"),
            rows));
  }
}
