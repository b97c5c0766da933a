package ndprove.session.entry;

import java.util.Locale;
import java.util.Optional;

/** The entries that start with a colon. Where a prefix fits several, it means the first. */
public enum Command {
  HELP("[TOPIC]", "explain a step, a command, or how to type a symbol"),
  TYPE("EXPRESSION", "show the type of an expression"),
  VALUES("EXPRESSION", "list the results of an ND value"),
  TREE("[EXPRESSION]", "draw a choice tree; in a goal x ∈ t, mark the path to x"),
  PRINT("NAME", "show a definition"),
  SEARCH(
      "[WORD…]",
      "find lemmas by name or by the constants they mention; alone, by fit with the goal"),
  HINT("", "list the steps that make progress on the goal, best first"),
  GOALS("", "show all open goals"),
  FOCUS("NUMBER", "work on another goal"),
  LOAD("FILE", "check an .agda or .curry file and bring its names into scope"),
  RELOAD("", "load the file again"),
  HOLES("", "list the holes of the loaded file"),
  PROVE("NAME", "open a proof of a hole, given by its definition's name or its number"),
  WRITE(
      "[FILE.agda]",
      "write the proofs of holes into the loaded file (for Curry, into PROOF- files), or into another"),
  ASSUMPTIONS("NAME", "list the postulates that a definition rests on"),
  SAVE("FILE.ndt", "save the session as a transcript"),
  EXPORT("FILE.agda", "write the definitions and theorems as an Agda module"),
  CURRY("", "read Curry: declarations, expressions with their lazy values, and properties"),
  AGDA("", "read Agda again"),
  QUIT("", "leave the shell");

  private final String argument;
  private final String summary;

  Command(String argument, String summary) {
    this.argument = argument;
    this.summary = summary;
  }

  /** The command that a word such as {@code :type} or {@code :t} stands for. */
  public static Optional<Command> named(String word) {
    if (word.equals(":?")) {
      return Optional.of(HELP);
    }
    for (Command command : values()) {
      if (word.length() > 1 && command.word().startsWith(word)) {
        return Optional.of(command);
      }
    }
    return Optional.empty();
  }

  public String word() {
    return ":" + name().toLowerCase(Locale.ROOT);
  }

  public String usage() {
    return (word() + " " + argument).strip();
  }

  public String summary() {
    return summary;
  }

  public boolean needsArgument() {
    return !argument.isEmpty() && !argument.startsWith("[");
  }

  public boolean takesArgument() {
    return !argument.isEmpty();
  }

  public boolean takesFile() {
    return argument.contains("FILE");
  }
}
