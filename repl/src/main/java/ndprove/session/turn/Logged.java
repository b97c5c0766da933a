package ndprove.session.turn;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import ndprove.session.entry.Language;
import ndprove.session.transcript.Exchange;
import org.jspecify.annotations.Nullable;

/**
 * An entry that succeeded, as the history keeps it.
 *
 * @param defines the names that it brought into being
 * @param file for {@link Kind#LOAD}, the file, so that its path can be written from anywhere
 */
public record Logged(
    Kind kind, Exchange exchange, List<String> defines, @Nullable Path file, Language language) {
  /** What an entry did to the state. */
  public enum Kind {
    QUERY,
    LOAD,
    DECLARATION,
    OPENING,
    STEP,
    CLOSING
  }

  /** Whether the entry means the same whichever language the prompt reads. */
  boolean isNeutral() {
    return kind != Kind.QUERY && kind != Kind.DECLARATION;
  }

  public boolean changesState() {
    return kind != Kind.QUERY;
  }

  /** With the path of a loaded file as seen from a folder, or absolute if there is none. */
  Exchange seenFrom(@Nullable Path folder) {
    if (file == null) {
      return exchange;
    }
    boolean related = folder != null && Objects.equals(folder.getRoot(), file.getRoot());
    Path path = folder != null && related ? folder.relativize(file) : file;
    return new Exchange(
        ":load " + path.toString().replace(File.separatorChar, '/'), exchange.output());
  }
}
