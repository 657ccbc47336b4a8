package qmcheck.internal.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import qmcheck.internal.result.Text;

/**
 * What the first screen says of how a source was called, and of what kept it from being examined.
 */
public final class SourceNotes {
  /** A message that quotes its request in words could otherwise fill the screen. */
  private static final int MOST_REFUSALS = 3;

  private SourceNotes() {}

  public static List<String> of(SampledSource source) {
    ObservedGenerator observed = source.observed();
    List<String> notes = new ArrayList<>(observed.notes());
    // The note on the sample's size quotes the refusal that ended the sample.
    Optional<PluginFault> quoted = source.firstDrawIfMade().flatMap(draw -> draw.sample().fault());
    observed.refusals().stream()
        .filter(refused -> quoted.filter(refused::resembles).isEmpty())
        .limit(MOST_REFUSALS)
        .forEach(refused -> notes.add(note(refused)));
    if (source.ifFound(FarPointReader.class).filter(FarPointReader::slowSeek).isPresent()) {
      notes.add(
          "The seek was given up as too slow: it takes over a tenth of a second longer for a late"
              + " index than for the first. Points were examined only as far as they were drawn one"
              + " by one.");
    }
    source
        .takeCloseFailure()
        .ifPresent(fault -> notes.add(fault.sentence() + " when a stream was closed."));
    return notes;
  }

  private static String note(ObservedGenerator.Refused refused) {
    return Text.format(
        "When asked for %s, the generator %s. That was taken as a limit, and what lies beyond it"
            + " was not examined. If no limit was meant, it is a bug.",
        refused.request(), refused.fault().getMessage().replaceFirst("\\.$", ""));
  }
}
