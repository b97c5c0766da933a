package ndprove.shell;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import ndprove.session.Session;
import ndprove.session.entry.Language;
import ndprove.session.output.Line;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.SourceFile;
import org.jspecify.annotations.Nullable;

/** Where entries come from and where answers go: a terminal, or plain streams. */
interface Console extends Closeable {
  /** The next entry, or nothing at the end of the input. */
  Optional<SourceFile> read(Session session);

  void show(List<Line> lines);

  void report(Diagnostic diagnostic);

  /** Whether a person is there, who reads the errors and can answer a question. */
  boolean isInteractive();

  boolean confirm(String question);

  int width();

  /** Has Ctrl-C run this from now on, except while an entry is being typed. */
  void onInterrupt(Runnable action);

  /** Says what is being worked on, where a line can be drawn again. It may come on any thread. */
  default void showProgress(String activity) {}

  default void clearProgress() {}

  /** Forgets entries that have been read and not yet run. */
  default void discardPending() {}

  @Override
  default void close() throws IOException {}

  static String prompt(Session session) {
    return session.theorem().orElse(session.language() == Language.CURRY ? "curry" : "") + "> ";
  }

  static boolean isYes(@Nullable String answer) {
    return answer != null && List.of("y", "yes").contains(answer.strip().toLowerCase(Locale.ROOT));
  }
}
