package qmcheck.internal.diagnosis.causes;

import qmcheck.internal.check.contract.ThreadsCheck;
import qmcheck.internal.diagnosis.Cause;

final class ThreadRace extends Cause {
  ThreadRace() {
    super(
        "thread-race",
        "a race between threads",
        "Threads use something that they share before it is ready, most often a table that is built on first use. Named if one thread alone, in another fresh process, gets the right points.",
        "Publish a shared table only once it is complete, or build it under a lock. Keep all else in the stream.");
    follows(
        ThreadsCheck.ThreadsInterfere.class,
        "One thread alone gets the right points, so the threads race for state that they share.");
  }
}
