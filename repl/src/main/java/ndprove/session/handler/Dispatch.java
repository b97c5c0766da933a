package ndprove.session.handler;

import java.util.Arrays;
import java.util.List;
import ndprove.elab.error.Suggestions;
import ndprove.session.entry.Command;
import ndprove.session.entry.EntryShape;
import ndprove.session.turn.Turn;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;

/** Hands an entry to whatever runs its kind. */
public final class Dispatch {
  private Dispatch() {}

  public static void run(Turn turn) {
    EntryShape shape = turn.shape();
    if (shape.isEmpty()) {
      turn.leaveNoTrace();
    } else if (shape.isCommand()) {
      command(turn);
    } else if (ProofEntries.claims(shape, turn.state())) {
      new ProofEntries(turn).run();
    } else if (shape.isDeclaration()) {
      new DeclarationEntries(turn).run();
    } else {
      new Queries(turn).evaluate(turn.whole());
    }
  }

  private static void command(Turn turn) {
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
      case RELOAD -> new Loading(turn).reload(forced);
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
