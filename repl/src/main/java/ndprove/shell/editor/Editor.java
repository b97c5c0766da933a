package ndprove.shell.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import ndprove.files.UserFolders;
import ndprove.session.Session;
import ndprove.session.entry.EntrySplitter;
import ndprove.session.entry.PromptMode;
import ndprove.syntax.source.SourceDecoder;
import org.jline.keymap.KeyMap;
import org.jline.reader.Binding;
import org.jline.reader.LineReader;
import org.jline.reader.Reference;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.reader.impl.history.DefaultHistory;
import org.jline.terminal.Terminal;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;

/** JLine's line reader, made fit for Agda's text. */
public final class Editor extends LineReaderImpl {
  private static final int HISTORY_ENTRIES = 5000;
  private static final long PASTE_MILLISECONDS = 5;
  private static final String NEW_LINE = "new-line";

  private final Supplier<Session> session;
  private boolean drawingStandIns;
  private String drawn = "";

  public Editor(Terminal terminal, Path historyFile, boolean color, Supplier<Session> session)
      throws IOException {
    super(terminal, "ndprove", new HashMap<>());
    this.session = session;
    // Event expansion would turn {!!} into the previous line, and eat the backslash of \x → x.
    option(Option.DISABLE_EVENT_EXPANSION, true);
    option(Option.HISTORY_IGNORE_SPACE, false);
    option(Option.HISTORY_REDUCE_BLANKS, false);
    option(Option.COMPLETE_MATCHER_TYPO, false);
    option(Option.COMPLETE_MATCHER_CAMELCASE, false);
    option(Option.INSERT_TAB, false);
    option(Option.DISABLE_HIGHLIGHTER, !color);
    setVariable(SECONDARY_PROMPT_PATTERN, "%P | ");
    setVariable(HISTORY_SIZE, HISTORY_ENTRIES);
    setVariable(HISTORY_FILE_SIZE, HISTORY_ENTRIES);
    if (canKeep(historyFile)) {
      setVariable(HISTORY_FILE, historyFile);
    }
    if (!color) {
      setVariable(COMPLETION_STYLE_STARTING, "");
      setVariable(COMPLETION_STYLE_LIST_STARTING, "");
      setVariable(COMPLETION_STYLE_DESCRIPTION, "");
      setVariable(COMPLETION_STYLE_LIST_DESCRIPTION, "");
      setVariable(COMPLETION_STYLE_LIST_BACKGROUND, "");
    }
    setHistory(new EntryHistory());
    setParser(new EntryParser(session));
    setCompleter(new Completion(session));
    setHighlighter((reader, text) -> Highlighting.ofEntry(text));
    getWidgets().put(NEW_LINE, this::newLine);
    KeyMap<Binding> keys = Objects.requireNonNull(getKeyMaps().get(LineReader.MAIN));
    // JLine's own widgets for these would not end a backslash name.
    keys.bind(new Reference(SELF_INSERT), ")", "]", "}");
    keys.bind(new Reference(NEW_LINE), KeyMap.alt('\r'), KeyMap.alt('\n'));
  }

  /** A history that cannot be written is kept in memory, rather than warned of at each entry. */
  private static boolean canKeep(Path historyFile) {
    try {
      UserFolders.createPrivate(historyFile.resolveSibling(""));
      Files.write(historyFile, new byte[0], StandardOpenOption.CREATE, StandardOpenOption.APPEND);
      return true;
    } catch (IOException unwritable) {
      return false;
    }
  }

  private boolean newLine() {
    buf.write('\n');
    return true;
  }

  @Override
  protected boolean selfInsert() {
    expandBefore(getLastBinding().codePointAt(0));
    return super.selfInsert();
  }

  private void expandBefore(int typed) {
    if (session.get().mode().hasSymbols()) {
      Expansion.onTyping(buf.upToCursor(), typed).ifPresent(this::replace);
    }
  }

  @Override
  protected boolean acceptLine() {
    expandBefore('\n');
    String text = buf.toString();
    // Where a terminal does not mark a paste, an indented line that is already waiting gives it
    // away.
    if (text.endsWith("\n") && peekCharacter(PASTE_MILLISECONDS) == ' ') {
      return newLine();
    }
    // So does any line after an entry with a transcript's mark, which may be its recorded output.
    if (EntrySplitter.isMarked(text) && peekCharacter(PASTE_MILLISECONDS) >= 0) {
      return newLine();
    }
    PromptMode mode = session.get().mode();
    String expanded = mode.hasSymbols() ? Expansion.ofLetters(text) : text;
    if (!expanded.equals(text) && !EntrySplitter.isUnfinished(text, mode)) {
      buf.clear();
      buf.write(expanded);
    }
    return super.acceptLine();
  }

  @Override
  protected boolean expandOrComplete() {
    String before = buf.upToCursor();
    Optional<Expansion.Replacement> symbol = Expansion.onRequest(before);
    if (symbol.isPresent()) {
      replace(symbol.get());
      return true;
    }
    if (before.indexOf('\n') >= 0 && before.substring(before.lastIndexOf('\n')).isBlank()) {
      buf.write("  ");
      return true;
    }
    return completeWord();
  }

  @Override
  public boolean beginPaste() {
    String pasted = doReadStringUntil(BRACKETED_PASTE_END);
    buf.write(SourceDecoder.normalize(pasted.replace("\r\n", "\n").replace('\r', '\n')));
    return true;
  }

  private void replace(Expansion.Replacement replacement) {
    buf.backspace(replacement.length());
    buf.write(replacement.symbol());
  }

  /**
   * JLine redraws only what differs, and compares UTF-16 units: from 𝕃 to 𝔹 it would send half a
   * character. So a frame with stand-ins for such characters goes out first, in the same flush, and
   * both changes then cover whole characters.
   */
  @Override
  protected void redisplay(boolean flush) {
    lock.lock();
    try {
      if (!skipRedisplay && maySplitCharacter()) {
        drawingStandIns = true;
        super.redisplay(false);
        drawingStandIns = false;
      }
      super.redisplay(flush);
    } finally {
      drawingStandIns = false;
      lock.unlock();
    }
  }

  /** That takes two different characters of this kind, and a change other than at the end. */
  private boolean maySplitCharacter() {
    String before = drawn;
    drawn = super.getDisplayedBufferWithPrompts(new ArrayList<>()).toString();
    long rows = drawn.lines().count() + drawn.length() / Math.max(1, size.getColumns());
    boolean scrolls = rows + 2 > size.getRows();
    return (scrolls || !(drawn.startsWith(before) || before.startsWith(drawn)))
        && (before + drawn)
                .codePoints()
                .filter(Character::isSupplementaryCodePoint)
                .distinct()
                .count()
            > 1;
  }

  @Override
  public AttributedString getDisplayedBufferWithPrompts(List<AttributedString> secondaryPrompts) {
    AttributedString frame = super.getDisplayedBufferWithPrompts(secondaryPrompts);
    if (!drawingStandIns) {
      return frame;
    }
    AttributedStringBuilder standIns = new AttributedStringBuilder(frame.length());
    int from = 0;
    for (int at = 0; at + 1 < frame.length(); at++) {
      if (Character.isHighSurrogate(frame.charAt(at))) {
        standIns.append(frame, from, at);
        standIns.append(" ".repeat(frame.subSequence(at, at + 2).columnLength()));
        from = at + 2;
      }
    }
    return standIns.append(frame, from, frame.length()).toAttributedString();
  }

  /** Keeps an entry without the blank line that ended it, so that it can be edited further. */
  private static final class EntryHistory extends DefaultHistory {
    @Override
    public void add(Instant time, String line) {
      if (!line.isBlank()) {
        super.add(time, line.stripTrailing());
      }
    }
  }
}
