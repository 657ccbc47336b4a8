package qmcheck.internal.papers;

import java.util.function.BiConsumer;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.Finding;

/** One figure or table of a paper, or a few that share their data. */
record Part(String id, String title, BiConsumer<PartResult, ParallelRunner> experiment) {

  Finding run(String command, ParallelRunner runner) {
    PartResult comparison = new PartResult();
    ParallelRunner labelled =
        new ParallelRunner(
            runner.threads(), (stage, done, total) -> runner.progress().update(id, done, total));
    experiment.accept(comparison, labelled);
    return comparison.draft().finish(id, title, command + " --only " + id);
  }
}
