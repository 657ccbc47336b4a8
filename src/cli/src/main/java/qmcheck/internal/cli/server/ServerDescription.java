package qmcheck.internal.cli.server;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import qmcheck.api.Claims;
import qmcheck.generators.InputException;
import qmcheck.internal.cli.declared.ClaimWords;
import qmcheck.internal.cli.declared.DeclaredLimits;
import qmcheck.internal.cli.process.Words;

/**
 * A server's reply to {@code describe}.
 *
 * @param seekable whether it answers {@code seek}
 * @param eager whether {@code open} computes the whole set
 * @param threads whether it answers {@code threads}
 * @param integrand whether it is no generator, and answers {@code values}
 * @param notes what it has to tell the user
 */
record ServerDescription(
    String name,
    String description,
    CoordinateType type,
    DeclaredLimits limits,
    boolean seekable,
    boolean eager,
    boolean threads,
    boolean integrand,
    Claims claims,
    List<String> notes) {

  private static final String PROTOCOL = "1";
  private static final Set<String> FLAGS = Set.of("seek", "eager", "threads", "integrand");
  private static final Set<String> KEYS =
      Set.of(
          "protocol",
          "type",
          "name",
          "description",
          "min-dim",
          "max-dim",
          "min-points",
          "max-points");

  /** Reads the words after {@code ok}. An unknown one is refused, as it may be a mistyped claim. */
  static ServerDescription parse(String reply) {
    Map<String, String> values = new HashMap<>();
    List<String> others = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    List<String> words = Words.split(reply);
    for (String word : words) {
      String[] parts = word.split("=", 2);
      if (parts.length == 2 && KEYS.contains(parts[0])) {
        values.put(parts[0], parts[1]);
      } else if (parts.length == 2 && parts[0].equals("note")) {
        notes.add(parts[1]);
      } else if (!FLAGS.contains(word)) {
        others.add(word);
      }
    }
    String protocol = values.get("protocol");
    if (!PROTOCOL.equals(protocol)) {
      throw invalid(
          (protocol == null ? "It names no protocol" : "It speaks protocol " + protocol)
              + (", and this qmcheck needs protocol=" + PROTOCOL));
    }
    DeclaredLimits limits =
        new DeclaredLimits(
            (int) number(values, "min-dim", 1, Integer.MAX_VALUE),
            (int) number(values, "max-dim", Integer.MAX_VALUE, Integer.MAX_VALUE),
            number(values, "min-points", 1, Long.MAX_VALUE),
            number(values, "max-points", Long.MAX_VALUE, Long.MAX_VALUE));
    if (limits.minDimension() > limits.maxDimension() || limits.minSize() > limits.maxSize()) {
      throw invalid("A least dimension or size is above the greatest");
    }
    return new ServerDescription(
        values.getOrDefault("name", ""),
        values.getOrDefault("description", ""),
        type(values.get("type")),
        limits,
        words.contains("seek"),
        words.contains("eager"),
        words.contains("threads"),
        words.contains("integrand"),
        claims(others),
        List.copyOf(notes));
  }

  private static CoordinateType type(@Nullable String word) {
    return Arrays.stream(CoordinateType.values())
        .filter(type -> type.name().equalsIgnoreCase(word))
        .findFirst()
        .orElseThrow(() -> invalid("It needs type=float64, type=float32 or type=uint32"));
  }

  /** A limit such as 2^64 is lowered to the greatest that qmcheck can ask for. */
  private static long number(Map<String, String> values, String key, long absent, long greatest) {
    String text = values.getOrDefault(key, Long.toString(absent));
    if (!text.matches("0*[1-9]\\d*")) {
      throw invalid(key + " must be a whole number from 1, not '" + text + "'");
    }
    return new BigInteger(text).min(BigInteger.valueOf(greatest)).longValueExact();
  }

  private static Claims claims(List<String> words) {
    try {
      return ClaimWords.add(Claims.none(), words);
    } catch (InputException e) {
      throw invalid("It has a word that is not understood: " + e.getMessage());
    }
  }

  private static InputException invalid(String problem) {
    return new InputException(
        "The server's reply to describe cannot be used. "
            + problem
            + ". See docs/reference/protocol.md");
  }
}
