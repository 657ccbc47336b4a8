package qmcheck.internal.cli.source;

import java.util.List;
import java.util.Optional;
import qmcheck.generators.InputException;
import qmcheck.internal.input.Input;
import qmcheck.internal.result.Text;
import qmcheck.internal.source.GuardedGenerator;
import qmcheck.internal.source.SourceProfile;

/**
 * A resolved SOURCE. The {@link Sources} that made it closes it.
 *
 * @param name what reports and messages call it
 * @param argument the SOURCE that selects this one alone
 * @param input the file as it was read, before any randomization
 */
public record Source(
    String name, String argument, GuardedGenerator guarded, Optional<Input> input) {

  /** Two files or two versions of a plugin may have one name, and then go by their arguments. */
  public String nameAmong(List<Source> all) {
    return all.stream().filter(other -> other.name.equals(name)).count() == 1 ? name : argument;
  }

  public int defaultDimension() {
    return guarded.profile().defaultDimension(input.isPresent());
  }

  /** Returns the dimension, or refuses it if this source does not have it. */
  public int checkDimension(int dimension) {
    SourceProfile profile = guarded.profile();
    if (dimension > profile.maxDimension()) {
      throw refusal(dimension, "at most " + Text.count(profile.maxDimension(), "dimension"));
    }
    if (dimension < profile.minDimension()) {
      throw refusal(dimension, "at least " + Text.count(profile.minDimension(), "dimension"));
    }
    return dimension;
  }

  /** Returns the number of points, or refuses it if this source does not have so many. */
  public long checkSize(long size) {
    long limit = guarded.profile().maxSize();
    if (size > limit) {
      throw refusal(size, "only " + Text.count(limit, "point"));
    }
    return size;
  }

  private InputException refusal(long asked, String has) {
    return new InputException(Text.format("%s has %s, not the %,d asked for", name, has, asked));
  }
}
