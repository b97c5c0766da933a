package ndprove.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** A step of the build: writes the man page and the shell completion from the commands' options. */
public final class Manuals {
  private Manuals() {}

  /** Takes the folder to write into. */
  public static void main(String[] arguments) throws IOException {
    CommandLine program = new CommandLine(Commands.named("")).setCommandName("ndprove");
    Commands.NAMES.forEach(name -> program.addSubcommand(name, Commands.named(name)));
    write(Path.of(arguments[0], "man", "man1", "ndprove.1"), manPage(program.getCommandSpec()));
    completeInLowerCase(program);
    write(
        Path.of(arguments[0], "bash-completion", "completions", "ndprove"),
        AutoComplete.bash("ndprove", program));
  }

  // picocli would offer the constants of an enum, such as JSON, which nobody starts to type.
  private static void completeInLowerCase(CommandLine command) {
    CommandSpec spec = command.getCommandSpec();
    for (OptionSpec option : List.copyOf(spec.options())) {
      if (option.type().isEnum()) {
        List<String> values = new ArrayList<>();
        option.completionCandidates().forEach(each -> values.add(each.toLowerCase(Locale.ROOT)));
        spec.remove(option).addOption(option.toBuilder().completionCandidates(values).build());
      }
    }
    command.getSubcommands().values().forEach(Manuals::completeInLowerCase);
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.resolveSibling(""));
    Files.writeString(file, text);
  }

  // picocli's own generator writes AsciiDoc, which would take a Ruby to turn into roff.
  private static String manPage(CommandSpec program) {
    List<OptionSpec> common = CommandSpec.forAnnotatedObject(new CommonOptions()).options();
    List<String> lines = new ArrayList<>(List.of(".TH NDPROVE 1", ".SH NAME"));
    lines.add("ndprove \\- check proofs about non-deterministic programs");
    lines.add(".SH COMMANDS");
    describe(program, common, lines);
    program
        .subcommands()
        .values()
        .forEach(command -> describe(command.getCommandSpec(), common, lines));
    lines.add(".SH OPTIONS OF EVERY COMMAND");
    common.forEach(option -> describe(option, lines));
    lines.addAll(List.of(".SH EXIT STATUS", escaped(FullParser.EXIT_STATUS), ".SH SEE ALSO"));
    lines.add("The manual, in the folder docs of the archive.");
    return String.join("\n", lines) + "\n";
  }

  private static void describe(CommandSpec command, List<OptionSpec> common, List<String> lines) {
    StringBuilder synopsis = new StringBuilder(command.qualifiedName());
    for (PositionalParamSpec parameter : command.positionalParameters()) {
      String label = parameter.paramLabel() + (parameter.isMultiValue() ? "..." : "");
      synopsis.append(parameter.required() ? " " + label : " [" + label + "]");
    }
    lines.add(".SS " + synopsis);
    lines.add(escaped(command.usageMessage().description()));
    for (OptionSpec option : command.options()) {
      if (!option.hidden()
          && common.stream()
              .noneMatch(shared -> shared.longestName().equals(option.longestName()))) {
        describe(option, lines);
      }
    }
  }

  private static void describe(OptionSpec option, List<String> lines) {
    String value = option.arity().max() == 0 ? "" : " " + option.paramLabel();
    lines.add(".TP");
    lines.add(".B " + escaped(String.join(", ", option.names()) + value));
    lines.add(escaped(option.description()));
  }

  private static String escaped(String... text) {
    return "\\&" + String.join(" ", text).replace("\\", "\\e").replace("-", "\\-");
  }
}
