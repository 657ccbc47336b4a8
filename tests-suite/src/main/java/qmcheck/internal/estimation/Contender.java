package qmcheck.internal.estimation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import qmcheck.internal.source.GuardedGenerator;

/** A generator in a study, under the name that the report gives it. */
public record Contender(String name, GuardedGenerator generator) {

  /** Numbers the later ones of a name, since a name is the id of a finding. */
  static List<Contender> distinct(List<Contender> contenders) {
    Set<String> taken = new HashSet<>();
    List<Contender> named = new ArrayList<>();
    for (Contender contender : contenders) {
      String name = contender.name;
      for (int number = 2; !taken.add(name); number++) {
        name = contender.name + " (" + number + ")";
      }
      named.add(new Contender(name, contender.generator));
    }
    return named;
  }
}
