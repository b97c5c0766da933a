package ndprove.cli;

import java.io.BufferedOutputStream;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** The standard streams of a run, in UTF-8 whatever the locale, and which of them are terminals. */
public record Streams(
    InputStream in,
    PrintStream out,
    PrintStream error,
    boolean outIsTerminal,
    boolean errorIsTerminal) {
  static Streams standard() {
    String terminals = terminals();
    return new Streams(
        System.in,
        open(new StandardOutput()),
        open(new FileOutputStream(FileDescriptor.err)),
        terminals.contains("1"),
        terminals.contains("2"));
  }

  boolean inIsTerminal() {
    return in == System.in && terminals().contains("0");
  }

  // Java cannot tell the streams apart, so the launcher lists the descriptors that are terminals.
  private static String terminals() {
    String listed = System.getProperty("ndprove.terminals");
    return listed != null ? listed : hasTerminal() ? "012" : "";
  }

  private static PrintStream open(OutputStream stream) {
    return new PrintStream(new BufferedOutputStream(stream), true, StandardCharsets.UTF_8);
  }

  // From Java 22 on there may be a console without a terminal.
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasTerminal() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }
}
