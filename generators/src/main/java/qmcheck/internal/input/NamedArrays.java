package qmcheck.internal.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import qmcheck.generators.InputException;

/** The arrays that source code or a JSON object assigns to names, of which one is to be read. */
final class NamedArrays {
  private final String file;
  private final ReadOptions options;
  // A name that recurs, as in a list of records, has one row or one set each time.
  private final Map<String, List<BracketGroup>> arrays = new LinkedHashMap<>();
  private boolean inObject;
  private @Nullable String note;

  NamedArrays(String file, ReadOptions options) {
    this.file = file;
    this.options = options;
  }

  boolean isEmpty() {
    return arrays.isEmpty();
  }

  void clear() {
    arrays.clear();
  }

  /** Collects the named arrays of some lines, and returns whether there were any. */
  boolean addAll(BracketGroup outside) {
    boolean found = collect(outside, 0);
    Line word = outside.stray();
    if (!found && word != null && outside.content().words() > 0 && outside.severalPoints()) {
      // As in "Result [[…]]", which a program may print.
      outside.children().stream()
          .filter(BracketGroup::isData)
          .forEach(array -> add(word.text(), array));
      return true;
    }
    return found;
  }

  /** Returns the array to read, as its one or several occurrences, and forgets them all. */
  Optional<List<BracketGroup>> take() {
    Optional<List<BracketGroup>> chosen = isEmpty() ? Optional.empty() : Optional.of(choose());
    clear();
    return chosen;
  }

  Optional<String> note() {
    return Optional.ofNullable(note);
  }

  private boolean collect(BracketGroup parent, int depth) {
    boolean found = false;
    for (BracketGroup group : parent.children()) {
      if (collect(group, depth + 1)) {
        found = true;
      } else if (!group.name().isEmpty() && group.isData()) {
        add(group.name(), group);
        inObject |= depth > 0;
        found = true;
      }
    }
    return found;
  }

  private void add(String name, BracketGroup array) {
    arrays.computeIfAbsent(name, key -> new ArrayList<>()).add(array);
  }

  private List<BracketGroup> choose() {
    String asked = options.array();
    List<String> names = asked == null ? likelyNames() : List.of(asked);
    if (names.size() == 1) {
      List<BracketGroup> chosen = arrays.get(names.get(0));
      if (chosen == null) {
        throw Messages.noSuchArray(file, names.get(0), arrays.keySet());
      }
      note = "the array " + Messages.quote(names.get(0));
      return chosen;
    }
    List<BracketGroup> all = arrays.values().stream().flatMap(List::stream).toList();
    long length = all.get(0).content().numbers();
    boolean rectangle =
        all.stream().allMatch(a -> a.children().isEmpty() && a.content().numbers() == length);
    // Lines such as "p7 = (0.5, 0.25)" are points, but an object's members may as well be axes.
    if (rectangle
        && ((!inObject && all.size() > length)
            || options.has("transpose")
            || options.has("format"))) {
      return all;
    }
    throw new OptionAdviceException(
        new InputException(file + " holds several arrays: " + Messages.some(names) + "."),
        "Choose one with --array."
            + (rectangle
                ? " Use --transpose if each is an axis, or --format points if each is a point."
                : ""));
  }

  /** Returns the arrays with fractions, or else all. */
  private List<String> likelyNames() {
    List<String> fractions =
        arrays.entrySet().stream()
            .filter(named -> named.getValue().stream().anyMatch(a -> a.content().fractions() > 0))
            .map(Map.Entry::getKey)
            .toList();
    return fractions.isEmpty() ? List.copyOf(arrays.keySet()) : fractions;
  }
}
