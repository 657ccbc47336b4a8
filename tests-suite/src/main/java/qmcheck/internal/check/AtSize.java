package qmcheck.internal.check;

import java.util.List;
import qmcheck.internal.result.Symptom;

/**
 * What a check found in the set of another size than the sample's. Its cause is sought there.
 *
 * @param context the run on that set
 * @param observations all that the checks saw there
 */
public record AtSize(CheckContext context, Observation seen, List<Observation> observations)
    implements Symptom {}
