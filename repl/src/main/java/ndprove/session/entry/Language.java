package ndprove.session.entry;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What the prompt reads declarations and expressions as. */
public enum Language {
  AGDA(Command.AGDA, "reading Agda; :curry switches to Curry"),
  CURRY(Command.CURRY, "reading Curry; :agda switches back");

  private final Command command;
  private final String announcement;

  Language(Command command, String announcement) {
    this.command = command;
    this.announcement = announcement;
  }

  Language after(@Nullable Command named) {
    return Arrays.stream(values()).filter(each -> each.command == named).findFirst().orElse(this);
  }

  /** The entry that switches to this language. */
  public String entry() {
    return command.word();
  }

  public String announcement() {
    return announcement;
  }
}
