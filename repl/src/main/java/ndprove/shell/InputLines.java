package ndprove.shell;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.Arrays;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceDecoder;
import ndprove.syntax.source.SourceFile;
import org.jspecify.annotations.Nullable;

/** The lines of a stream, decoded as files are, and each handed over as soon as it has come. */
final class InputLines {
  private final BufferedInputStream bytes;
  private final String path;
  private @Nullable BufferedReader reader;
  private int number;

  InputLines(InputStream stream, String path) {
    this.bytes = new BufferedInputStream(stream);
    this.path = path;
  }

  /** Null at the end. Throws a {@link DiagnosticException} for a line that is not text. */
  @Nullable String next() {
    try {
      String line = reader().readLine();
      number++;
      int bad = line == null ? -1 : line.indexOf('\uFFFD');
      if (line != null && bad >= 0) {
        throw new DiagnosticException(
            ErrorKind.PARSE,
            SourceFile.excerpt(path, line, number).span(bad, bad + 1),
            "this input is not UTF-8; it may be in a legacy code page",
            "Save it, or set the terminal, as UTF-8.");
      }
      return line == null ? null : SourceDecoder.normalize(line);
    } catch (IOException closed) {
      return null;
    }
  }

  boolean ready() {
    try {
      return reader != null && reader.ready();
    } catch (IOException closed) {
      return false;
    }
  }

  private BufferedReader reader() throws IOException {
    if (reader == null) {
      byte[] start = new byte[4];
      bytes.mark(start.length);
      int count = Math.max(0, bytes.read(start));
      bytes.reset();
      Charset charset = SourceDecoder.charsetOf(Arrays.copyOf(start, count));
      reader = new BufferedReader(new InputStreamReader(bytes, charset));
    }
    return reader;
  }
}
