package ndprove.session.entry;

import java.util.Set;

/** What decides where an entry ends, apart from its text. */
public record PromptMode(Language language, boolean proving) {
  public static final PromptMode START = new PromptMode(Language.AGDA, false);

  /** The mode after this entry if it succeeds, for the lines that were pasted along with it. */
  PromptMode after(String entry) {
    EntryShape shape = new EntryShape(entry);
    Command command =
        shape.isCommand() ? Command.named(entry.strip().split("\\s", 2)[0]).orElse(null) : null;
    boolean opens = shape.isTheorem() || command == Command.PROVE;
    boolean closes = shape.size() == 1 && Set.of("qed", "abort").contains(shape.word(0));
    return new PromptMode(language.after(command), opens || (proving && !closes));
  }

  /** Whether {@code \to} stands for an arrow. In Curry it starts a function. */
  public boolean hasSymbols() {
    return language == Language.AGDA || proving;
  }

  /** Whether the entry that starts with this line is laid out as Curry. */
  boolean isCurry(EntryShape line) {
    boolean isAgda =
        proving
            && !line.word(1).equals("::")
            && (StepWords.contains(line.word(0)) || !line.signatureNames().isEmpty());
    return language == Language.CURRY && !line.isCommand() && !line.isTheorem() && !isAgda;
  }
}
