package ndprove.cli;

import java.io.PrintStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Reads any command line with picocli, and shows the help. */
final class FullParser {
  static final String EXIT_STATUS =
      "0 everything holds; 1 something is rejected, refuted or open;"
          + " 2 wrong usage or an unreadable file; 3 a limit was hit, or an internal error.";

  private FullParser() {}

  /** The command, filled in; or null if it was help that was asked for. */
  static @Nullable Action parse(Arguments arguments, PrintStream out) {
    Action action = Commands.named(arguments.command());
    CommandLine parser = new CommandLine(action);
    parser.setCommandName(("ndprove " + arguments.command()).strip());
    parser
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOverwrittenOptionsAllowed(true);
    try {
      parser.parseArgs(arguments.rest().toArray(String[]::new));
    } catch (CommandLine.ParameterException wrong) {
      List<String> meant =
          wrong instanceof CommandLine.UnmatchedArgumentException unknown
              ? unknown.getSuggestions()
              : List.of();
      if (arguments.command().isEmpty() && !arguments.rest().isEmpty()) {
        requireNoMisspeltCommand(arguments.rest().get(0));
      }
      throw new UsageException(
          wrong.getMessage()
              + (meant.isEmpty() ? "" : "; did you mean " + String.join(" or ", meant) + "?")
              + "\nSee `"
              + parser.getCommandName()
              + " --help`.");
    }
    if (parser.isVersionHelpRequested()) {
      out.println(Main.version());
      return null;
    }
    if (!parser.isUsageHelpRequested()) {
      return action;
    }
    if (arguments.command().isEmpty()) {
      for (String name : Commands.NAMES) {
        parser.addSubcommand(name, Commands.named(name));
      }
    }
    parser
        .getCommandSpec()
        .usageMessage()
        .abbreviateSynopsis(true)
        .sortOptions(false)
        .footer("%nExit status: " + EXIT_STATUS);
    parser.usage(out, CommandLine.Help.Ansi.OFF);
    return null;
  }

  private static void requireNoMisspeltCommand(String word) {
    if (word.chars().allMatch(Character::isLetter)) {
      throw new UsageException(
          "there is no command "
              + word
              + "; the commands are "
              + String.join(", ", Commands.NAMES));
    }
  }
}
