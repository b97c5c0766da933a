package ndprove.cli;

import java.util.List;

/** Every command, by its name. */
final class Commands {
  static final List<String> NAMES =
      List.of("check", "replay", "verify", "translate", "library", "lsp");

  private Commands() {}

  /** The command with this name, or the one that runs when none is named. */
  static Action named(String name) {
    return switch (name) {
      case "check" -> new CheckCommand();
      case "replay" -> new ReplayCommand();
      case "verify" -> new VerifyCommand();
      case "translate" -> new TranslateCommand();
      case "library" -> new LibraryCommand();
      case "lsp" -> new LspCommand();
      default -> new ShellCommand();
    };
  }
}
