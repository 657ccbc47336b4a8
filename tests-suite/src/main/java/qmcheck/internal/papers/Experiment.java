package qmcheck.internal.papers;

import java.util.function.BiConsumer;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.parallel.Progress;
import qmcheck.internal.result.Finding;

/** One figure or table of a paper, or a few that share their data. */
record Experiment(String id, String title, BiConsumer<ExperimentResult, Workload> body) {
  Finding run(String command, ParallelRunner runner, int divisor) {
    ExperimentResult result = new ExperimentResult();
    Progress labelled = (stage, done, total) -> runner.progress().update(id, done, total);
    body.accept(result, new Workload(new ParallelRunner(runner.threads(), labelled), divisor));
    return result.draft().finish(id, title, command + " --only " + id);
  }
}
