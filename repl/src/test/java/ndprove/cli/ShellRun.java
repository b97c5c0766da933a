package ndprove.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;

/** A command line that has been run in this process, with piped input. */
record ShellRun(int status, String out, String error) {
  static ShellRun of(byte[] input, Object... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream error = new ByteArrayOutputStream();
    Streams streams =
        new Streams(
            new ByteArrayInputStream(input),
            new PrintStream(out, true, UTF_8),
            new PrintStream(error, true, UTF_8),
            false,
            false);
    int status =
        Main.run(streams, Arrays.stream(words).map(Object::toString).toArray(String[]::new));
    return new ShellRun(status, out.toString(UTF_8), error.toString(UTF_8));
  }

  static ShellRun piping(String input, Object... words) {
    return of(input.getBytes(UTF_8), words);
  }

  static ShellRun command(Object... words) {
    return piping("", words);
  }
}
