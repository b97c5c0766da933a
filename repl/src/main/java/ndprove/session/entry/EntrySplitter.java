package ndprove.session.entry;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Cuts lines into entries. A blank line ends a block, unless what follows is already there and can
 * only belong to that block, as happens in a file that is pasted whole.
 */
public final class EntrySplitter {
  /** Where lines come from. */
  public interface Lines {
    /** The next line, or null at the end. {@code continuing} says that an entry is unfinished. */
    @Nullable String read(boolean continuing);

    /** Whether a line can be read without waiting. */
    boolean ready();
  }

  /** An entry, and the number of its first line. */
  public record Piece(String text, int firstLine) {}

  private static final int MARK_WIDTH = 2;

  private final Lines lines;
  private final boolean pasted;
  private final List<String> ahead = new ArrayList<>();
  private final CurryLayout curry = new CurryLayout();
  private PromptMode mode = PromptMode.START;
  private int taken;
  private boolean cutShort;

  public EntrySplitter(Lines lines) {
    this(lines, false);
  }

  private EntrySplitter(Lines lines, boolean pasted) {
    this.lines = lines;
    this.pasted = pasted;
  }

  /** The entries of a text that came all at once. */
  public static List<Piece> split(String text) {
    return split(text, PromptMode.START);
  }

  public static List<Piece> split(String text, PromptMode mode) {
    return over(text, mode).remaining();
  }

  /** Whether the last entry of a text waits for another line. */
  public static boolean isUnfinished(String text, PromptMode mode) {
    EntrySplitter splitter = over(text, mode);
    splitter.remaining();
    return splitter.cutShort;
  }

  private static EntrySplitter over(String text, PromptMode mode) {
    Deque<String> rest = new ArrayDeque<>(List.of(text.split("\n", -1)));
    Lines lines =
        new Lines() {
          @Override
          public @Nullable String read(boolean continuing) {
            return rest.poll();
          }

          @Override
          public boolean ready() {
            return !rest.isEmpty();
          }
        };
    EntrySplitter splitter = new EntrySplitter(lines, true);
    splitter.mode = mode;
    return splitter;
  }

  private List<Piece> remaining() {
    List<Piece> pieces = new ArrayList<>();
    for (Optional<Piece> piece = next(mode); piece.isPresent(); piece = next(mode)) {
      pieces.add(piece.get());
    }
    return pieces;
  }

  /** The next entry, or nothing at the end of the input. */
  public Optional<Piece> next(PromptMode current) {
    mode = current;
    while (fill(0, false)) {
      int firstLine = taken + 1;
      String first = ahead.get(0);
      String text;
      if (isMarked(first)) {
        text = gatherMarked();
      } else {
        EntryShape shape = new EntryShape(first);
        text = !shape.isEmpty() && mode.isCurry(shape) ? gatherCurry() : withModuleBody(gather());
      }
      if (!new EntryShape(text).isEmpty()) {
        mode = mode.after(text);
        return Optional.of(new Piece(text, firstLine));
      }
    }
    return Optional.empty();
  }

  /** Whether a line starts an entry as a transcript or the manual writes it. */
  public static boolean isMarked(String line) {
    return line.startsWith("> ");
  }

  /** The entry without its marks. The output that is recorded under it is passed over. */
  private String gatherMarked() {
    StringBuilder entry = new StringBuilder(take().substring(MARK_WIDTH));
    boolean allMarked = false;
    while (peek(0) != null || isUnfinished(entry.toString(), mode)) {
      if (!fill(0, true)) {
        cutShort = true;
        break;
      }
      String line = ahead.get(0);
      if (line.startsWith("| ") || line.equals("|")) {
        allMarked = true;
        entry.append('\n').append(take(), Math.min(MARK_WIDTH, line.length()), line.length());
      } else if (!allMarked
          && !line.isBlank()
          && !isMarked(line)
          && isUnfinished(entry.toString(), mode)) {
        entry.append('\n').append(take());
      } else {
        break;
      }
    }
    for (String line = peek(0); line != null && line.startsWith("  "); line = peek(0)) {
      take();
    }
    return entry.toString().stripTrailing();
  }

  private String gatherCurry() {
    List<String> entry = new ArrayList<>(List.of(take()));
    int more;
    do {
      if (CurryLayout.waits(entry) && !fill(0, true)) {
        cutShort = true;
      }
      more = peek(0) == null ? 0 : curry.following(entry, this::peek);
      for (int count = 0; count < more; count++) {
        entry.add(take());
      }
    } while (more > 0);
    curry.note(entry);
    return String.join("\n", entry).stripTrailing();
  }

  private String gather() {
    List<String> entry = new ArrayList<>(List.of(take()));
    EntryShape shape = new EntryShape(entry.get(0));
    if (shape.isEmpty() || shape.isCommand()) {
      return entry.get(0).stripTrailing();
    }
    int indent = indentOf(entry.get(0));
    boolean declaration = shape.isDeclaration() && !shape.isTheorem();
    // `lemma t : T` is answered at once, unless the clauses of a signature are there already.
    boolean block = shape.startsBlock() && !(shape.opensAsInLean() && peek(0) == null);
    // In a block only an open comment matters, so the text is lexed again only if it may have one.
    boolean hasComment = entry.get(0).contains("{-");
    while (block
        || shape.dangles()
        || chainGoesOn(entry, shape)
        || (peek(0) != null && isDeeper(0, indent, shape))) {
      if (!fill(0, true)) {
        cutShort = true;
        break;
      }
      String line = ahead.get(0);
      if (!shape.endsInComment()) {
        if (line.isBlank() && !(declaration && goesOnAfterBlank(entry, indent))) {
          break;
        }
        if (standsAlone(line) || endsHeader(entry, line, indent)) {
          break;
        }
      }
      entry.add(take());
      hasComment |= line.contains("{-");
      if (!block || hasComment) {
        shape = new EntryShape(String.join("\n", entry));
        block |= shape.startsBlock();
      }
    }
    return String.join("\n", entry).stripTrailing();
  }

  /**
   * The declarations of a file with parameters need those, so they become the body of its module,
   * which is then opened.
   */
  private String withModuleBody(String entry) {
    EntryShape header = new EntryShape(entry);
    if (!header.isModuleHeader() || header.word(2).equals("where")) {
      return entry;
    }
    List<String> body = new ArrayList<>();
    String line = peek(0);
    for (; line != null && !standsAlone(line); line = peek(0)) {
      body.add("  " + take());
    }
    if (new EntryShape(String.join("\n", body)).isEmpty()) {
      return entry;
    }
    cutShort = line == null && !body.get(body.size() - 1).isBlank();
    String name = header.word(1).substring(header.word(1).lastIndexOf('.') + 1);
    String start = entry.substring(0, header.start(1)) + name + entry.substring(header.end(1));
    String opening = name.equals("_") ? "" : "\n" + " ".repeat(indentOf(entry)) + "open " + name;
    return start + "\n" + String.join("\n", body).stripTrailing() + opening;
  }

  /** A chain on one line is whole. Any other waits to see whether the next line is a link. */
  private boolean chainGoesOn(List<String> entry, EntryShape shape) {
    if (!shape.isChain()) {
      return false;
    }
    boolean waits = entry.size() > 1 || !shape.mentions("≡");
    cutShort = waits && !fill(0, true);
    String next = peek(0);
    return next != null && new EntryShape(next).word(0).equals("≡");
  }

  /** Steps may be indented to show a proof's structure, and are still entries of their own. */
  private boolean isDeeper(int index, int indent, EntryShape entry) {
    String line = ahead.get(index);
    EntryShape shape = new EntryShape(line);
    return indentOf(line) > indent
        && !shape.isEmpty()
        && !standsAlone(line)
        && !StepWords.alwaysStarts(shape.word(0))
        && !(StepWords.contains(shape.word(0))
            && (entry.isTheorem() || StepWords.contains(entry.word(0))))
        && !(entry.size() == 1 && StepWords.contains(entry.word(0)));
  }

  private boolean goesOnAfterBlank(List<String> entry, int indent) {
    int index = 0;
    String line = peek(index);
    while (line != null && new EntryShape(line).isEmpty()) {
      line = peek(++index);
    }
    if (line == null || standsAlone(line)) {
      return false;
    }
    return indentOf(line) > indent
        || (pasted && (awaitsClauses(entry, indent, index) || awaitsConstructors(entry, index)));
  }

  /** Whether a clause further on belongs to a signature of this entry. */
  private boolean awaitsClauses(List<String> entry, int indent, int nextIndex) {
    Set<String> undefined = new HashSet<>();
    Set<String> declared = new HashSet<>();
    for (String line : entry) {
      if (indentOf(line) == indent) {
        EntryShape shape = new EntryShape(line);
        undefined.removeIf(name -> isClauseOf(shape, name));
        undefined.addAll(shape.signatureNames());
        declared.addAll(shape.signatureNames());
      }
    }
    EntryShape next = new EntryShape(ahead.get(nextIndex));
    boolean hasPatterns = next.leftSide().size() > 1;
    if (next.word(0).equals("...")
        || (hasPatterns && declared.stream().anyMatch(name -> isClauseOf(next, name)))) {
      return true;
    }
    for (int index = nextIndex; !undefined.isEmpty() && peek(index) != null; index++) {
      EntryShape later = new EntryShape(ahead.get(index));
      if (indentOf(ahead.get(index)) == indent) {
        later.signatureNames().forEach(undefined::remove);
        if (undefined.stream().anyMatch(name -> isClauseOf(later, name))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether a type that this entry only declares is defined further on. */
  private boolean awaitsConstructors(List<String> entry, int nextIndex) {
    Set<String> undefined = new HashSet<>();
    for (String line : entry) {
      EntryShape shape = new EntryShape(line);
      if (isType(shape) && !undefined.remove(shape.word(1)) && !line.contains("where")) {
        undefined.add(shape.word(1));
      }
    }
    for (int index = nextIndex; !undefined.isEmpty() && peek(index) != null; index++) {
      EntryShape later = new EntryShape(ahead.get(index));
      if (isType(later) && undefined.contains(later.word(1))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isType(EntryShape line) {
    return line.word(0).equals("data") || line.word(0).equals("record");
  }

  private static boolean isClauseOf(EntryShape line, String name) {
    if (!line.signatureNames().isEmpty() || line.isTheorem()) {
      return false;
    }
    for (String part : name.split("_", -1)) {
      if (!part.isEmpty() && (line.leftSide().contains(part) || line.word(0).equals(part))) {
        return true;
      }
    }
    return line.word(0).equals(name);
  }

  /** A file's header is followed by declarations that are not indented, and takes none of them. */
  private static boolean endsHeader(List<String> entry, String line, int indent) {
    return entry.get(0).stripLeading().startsWith("module ")
        && !line.isBlank()
        && !line.stripLeading().startsWith("--")
        && indentOf(line) <= indent
        && new EntryShape(String.join("\n", entry)).isModuleHeader();
  }

  static boolean standsAlone(String line) {
    String text = line.stripLeading();
    boolean command =
        line.startsWith(":") && line.length() > 1 && Character.isLetter(line.charAt(1));
    return command || (text.startsWith("theorem ") && new EntryShape(text).isTheorem());
  }

  static int indentOf(String line) {
    return line.length() - line.stripLeading().length();
  }

  /** A line that has come already, if there is one. It never waits. */
  private @Nullable String peek(int index) {
    boolean there = index < ahead.size() || (lines.ready() && fill(index, true));
    return there ? ahead.get(index) : null;
  }

  private boolean fill(int index, boolean continuing) {
    while (ahead.size() <= index) {
      String line = lines.read(continuing);
      if (line == null) {
        return false;
      }
      ahead.add(line);
    }
    return true;
  }

  private String take() {
    taken++;
    return ahead.remove(0);
  }
}
