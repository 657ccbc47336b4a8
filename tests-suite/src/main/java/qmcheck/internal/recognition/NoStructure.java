package qmcheck.internal.recognition;

import java.util.List;

/** No construction that qmcheck knows. */
record NoStructure() implements Structure {

  @Override
  public List<String> phrases() {
    return List.of("no known structure");
  }
}
