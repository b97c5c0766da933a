package ndprove.session;

import java.util.Arrays;
import java.util.List;
import ndprove.elab.Suggestions;
import ndprove.session.entry.Command;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;

/** Reads an entry that starts with a colon, and hands it to whoever runs that command. */
final class Commands {
  private Commands() {}

  static void run(Turn turn) {
    SourceFile entry = turn.entry();
    String text = entry.text().stripTrailing();
    int start = text.indexOf(':');
    int end = start;
    while (end < text.length() && !Character.isWhitespace(text.charAt(end))) {
      end++;
    }
    Span word = entry.span(start, end);
    Span argument =
        entry.span(text.length() - text.substring(end).stripLeading().length(), text.length());
    boolean forced = word.text().endsWith("!");
    Command command = commandOf(word, argument);
    Queries queries = new Queries(turn);
    switch (command) {
      case HELP -> queries.help(argument);
      case TYPE -> queries.type(argument);
      case VALUES -> queries.values(argument);
      case TREE -> queries.tree(argument);
      case PRINT -> queries.print(argument);
      case SEARCH -> new LemmaSearch(turn).run(argument);
      case ASSUMPTIONS -> queries.assumptions(argument);
      case GOALS -> new ProofEntries(turn).goals();
      case FOCUS -> new ProofEntries(turn).focus(argument);
      case LOAD -> new Loading(turn).load(argument);
      case RELOAD -> new Loading(turn).reload();
      case HOLES -> new HoleEntries(turn).list();
      case PROVE -> new HoleEntries(turn).prove(argument);
      case WRITE -> new Saving(turn, command, forced).write(argument);
      case SAVE -> new Saving(turn, command, forced).save(argument);
      case EXPORT -> new Saving(turn, command, forced).export(argument);
      case QUIT -> turn.quit();
    }
  }

  private static Command commandOf(Span word, Span argument) {
    String name =
        word.text().endsWith("!")
            ? word.text().substring(0, word.text().length() - 1)
            : word.text();
    Command command = Command.named(name).orElse(null);
    if (command == null) {
      List<String> known = Arrays.stream(Command.values()).map(Command::word).toList();
      throw new DiagnosticException(
          Diagnostic.error(
                  ErrorKind.PARSE, word, "there is no command " + name + "; :help lists them")
              .withDetails(Suggestions.of(name, known)));
    }
    boolean given = argument.start() < argument.end();
    if (given ? !command.takesArgument() : command.needsArgument()) {
      throw new DiagnosticException(
          ErrorKind.PARSE,
          given ? argument : word,
          "this command is written `" + command.usage() + "`");
    }
    return command;
  }
}
