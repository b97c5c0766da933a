package ndprove.shell.editor;

import java.util.List;
import java.util.function.Supplier;
import ndprove.session.Session;
import ndprove.session.entry.EntrySplitter;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;

/** Tells JLine when an entry is finished, and which word the cursor is in. Nothing is quoted. */
final class EntryParser implements Parser {
  // The characters that end a name in Agda, but for the dot of a qualified one.
  private static final String DELIMITERS = " \t\n(){};@\"";

  private final Supplier<Session> session;

  EntryParser(Supplier<Session> session) {
    this.session = session;
  }

  @Override
  public ParsedLine parse(String line, int cursorInCodePoints, ParseContext context) {
    if (context == ParseContext.ACCEPT_LINE
        && EntrySplitter.isUnfinished(line, session.get().mode())) {
      throw new EOFError(-1, -1, "the entry goes on");
    }
    int length = line.codePointCount(0, line.length());
    int cursor = line.offsetByCodePoints(0, Math.min(cursorInCodePoints, length));
    int start = cursor;
    while (start > 0 && DELIMITERS.indexOf(line.charAt(start - 1)) < 0) {
      start--;
    }
    int blank = line.indexOf(' ');
    if (blank >= 0 && blank < cursor && Completion.isFileCommand(line.substring(0, blank))) {
      start = cursor - line.substring(blank, cursor).stripLeading().length();
    } else if (Expansion.nameAtEnd(line.substring(start, cursor)) != null) {
      start = line.lastIndexOf('\\', cursor - 1);
    }
    return new Word(line, cursor, line.substring(start, cursor));
  }

  @Override
  public boolean isEscapeChar(char character) {
    return false;
  }

  /** {@code word} is the part of a word that ends at the cursor. */
  private record Word(String line, int cursor, String word) implements CompletingParsedLine {
    @Override
    public int wordCursor() {
      return word.length();
    }

    @Override
    public int wordIndex() {
      return 0;
    }

    @Override
    public List<String> words() {
      return List.of(word);
    }

    @Override
    public CharSequence escape(CharSequence candidate, boolean complete) {
      return candidate;
    }

    // JLine deletes this much from a buffer that counts code points.
    @Override
    public int rawWordCursor() {
      return word.codePointCount(0, word.length());
    }

    @Override
    public int rawWordLength() {
      return rawWordCursor();
    }
  }
}
