package qmcheck.internal.papers;

import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.primes.Primes;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.jspecify.annotations.Nullable;
import qmcheck.api.Generator;
import qmcheck.generators.Generators;
import qmcheck.internal.experiment.SkippedSequence;

/** The sequences that Morokoff and Caflisch compare, with the initial points that they skip. */
enum Sequence {
  RANDOM("random"),
  HALTON("Halton"),
  SOBOL("Sobol'"),
  FAURE("Faure");

  static final List<Sequence> ALL = List.of(values());
  static final List<Sequence> QUASI_RANDOM = List.of(HALTON, SOBOL, FAURE);

  private final String label;

  Sequence(String label) {
    this.label = label;
  }

  String label() {
    return label;
  }

  Generator fromOrigin() {
    return Generators.builtIn(name().toLowerCase(Locale.ROOT));
  }

  Generator afterSkip() {
    return new SkippedSequence(
        fromOrigin(),
        switch (this) {
          case RANDOM -> s -> 0;
          case HALTON -> s -> 200;
          case SOBOL -> s -> 1;
          case FAURE -> Sequence::faureSkip;
        });
  }

  /** Returns p⁴ − 1, where p is the base. */
  static long faureSkip(int dimension) {
    return ArithmeticUtils.pow((long) Primes.nextPrime(dimension), 4) - 1;
  }

  /** Returns how our points are known to differ from the paper's. */
  @Nullable String difference() {
    return this == SOBOL
        ? "Our Sobol' points use Joe and Kuo's direction numbers, which are newer than the paper's."
        : null;
  }
}
