package qmcheck.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.zip.GZIPInputStream;
import qmcheck.generators.InputException;

/**
 * What the first bytes of an input say about it. A byte-order mark stays in the text, where it
 * counts as white space. Numbers are the same in UTF-8 and in every legacy code page.
 *
 * @param bytes the content, decompressed, from its start
 * @param gzipLayers how many times it was gzipped
 */
record DecodedStream(PeekableStream bytes, int gzipLayers, Kind kind, Charset charset) {
  static final int MAX_PEEK = 24;

  private static final int MAGIC_LENGTH = 4;
  private static final int MAX_GZIP_LAYERS = 2;

  /** What the content is, under any gzip. */
  enum Kind {
    NPY,
    ZIP,
    OTHER
  }

  static DecodedStream of(InputStream in, String name) throws IOException {
    InputStream content = in;
    for (int layers = 0; layers <= MAX_GZIP_LAYERS; layers++) {
      PeekableStream bytes = new PeekableStream(content);
      String magic = bytes.peek(MAGIC_LENGTH);
      // Raw points can start with any bytes, so gzip's method and reserved flags are checked too.
      if (!magic.matches("\37\u008b(\10[\0-\37]?)?")) {
        Kind kind =
            magic.equals("\u0093NUM") ? Kind.NPY : magic.equals("PK\3\4") ? Kind.ZIP : Kind.OTHER;
        return new DecodedStream(bytes, layers, kind, charset(magic));
      }
      bytes.alwaysAvailable = true;
      content = new GZIPInputStream(bytes, 1 << 16);
    }
    throw Limits.past(name, MAX_GZIP_LAYERS + " layers of gzip");
  }

  /** Returns up to so many of the next bytes, each as a character, and leaves them unread. */
  String peek(int length) throws IOException {
    return bytes.peek(length);
  }

  /** Returns the stream from its start again, given the bytes that were taken from it. */
  DecodedStream rewound(byte[] consumed) {
    InputStream rest =
        new FilterInputStream(bytes) {
          @Override
          public void close() {} // SequenceInputStream would close the caller's stream.
        };
    InputStream whole = new SequenceInputStream(new ByteArrayInputStream(consumed), rest);
    return new DecodedStream(new PeekableStream(whole), gzipLayers, kind, charset);
  }

  static InputException unreadable(String name, String kind) {
    return new InputException(
        name + " is " + kind + ". qmcheck reads text and NumPy's .npy and .npz, plain or gzipped.");
  }

  static InputException binary(String name, String sign) {
    return new OptionAdviceException(
        unreadable(name, "binary: " + sign),
        "For raw points, give --dim and --format uint32, float32 or float64.");
  }

  /** Without a mark, UTF-16 and UTF-32 show in the zero bytes of the first two characters. */
  private static Charset charset(String magic) {
    if (magic.matches("(?s)(\u00ff\u00fe|[^\0]\0)\0\0")) {
      return Charset.forName("UTF-32LE");
    }
    if (magic.matches("(?s)\0\0(\u00fe\u00ff|\0[^\0])")) {
      return Charset.forName("UTF-32BE");
    }
    if (magic.matches("(?s)\u00ff\u00fe.*|([^\0]\0)+")) {
      return UTF_16LE;
    }
    return magic.matches("(?s)\u00fe\u00ff.*|(\0[^\0])+") ? UTF_16BE : UTF_8;
  }

  static final class PeekableStream extends PushbackInputStream {
    // GZIPInputStream drops the later members of a file if a pipe is empty for a moment.
    private boolean alwaysAvailable;

    PeekableStream(InputStream in) {
      super(in, MAX_PEEK);
    }

    String peek(int length) throws IOException {
      byte[] magic = readNBytes(length);
      unread(magic);
      return new String(magic, ISO_8859_1);
    }

    /** Gives back the bytes that were peeked at without waiting for more. */
    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      return super.read(
          into, offset, pos < buf.length ? Math.min(length, buf.length - pos) : length);
    }

    @Override
    public int available() throws IOException {
      return alwaysAvailable ? 1 : 0;
    }
  }
}
