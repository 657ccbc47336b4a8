package qmcheck.internal.recognition;

import static qmcheck.internal.result.Text.format;

import java.util.List;

/** Points that form a balanced net only once the first bits of each coordinate are reversed. */
record BitReversedNet(LinearNet net, int reversedBits) implements Structure {

  @Override
  public List<String> phrases() {
    return List.of(
        format("Reversed bits (%d in each coordinate): %s", reversedBits, net.describe()));
  }

  @Override
  public Structure underlying() {
    return net;
  }
}
