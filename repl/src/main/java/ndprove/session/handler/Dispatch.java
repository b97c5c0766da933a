package ndprove.session.handler;

import java.util.Arrays;
import java.util.List;
import ndprove.curry.prompt.IntegerNotation;
import ndprove.elab.context.MessageNotation;
import ndprove.elab.error.Suggestions;
import ndprove.hint.ForeignWords;
import ndprove.session.entry.Command;
import ndprove.session.entry.EntryShape;
import ndprove.session.entry.Language;
import ndprove.session.entry.StepWords;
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
    } else if (turn.language() == Language.CURRY && isCurry(turn)) {
      new CurryEntries(turn).run();
    } else if (!new IntegerEntries(turn).run()) {
      if (turn.state().proof() != null || shape.isTheorem()) {
        new WhereFunctions(turn).around(() -> agda(turn));
      } else {
        agda(turn);
      }
    }
  }

  /** A word from Lean or Coq that means nothing here is answered with ours. */
  private static void rejectForeignWord(Turn turn) {
    EntryShape shape = turn.shape();
    String word = shape.word(0);
    boolean defines = shape.isDeclaration() && !shape.opensAsInLean();
    if (!defines && !StepWords.contains(word) && !turn.state().context().means(word)) {
      rejectIfForeign(turn.entry().span(shape.start(0), shape.end(0)));
    }
  }

  private static void rejectIfForeign(Span word) {
    String advice = ForeignWords.adviceOn(word.text()).orElse(null);
    if (advice != null) {
      throw new DiagnosticException(ErrorKind.TACTIC, word, advice);
    }
  }

  private static void agda(Turn turn) {
    rejectForeignWord(turn);
    if (ProofEntries.claims(turn)) {
      MessageNotation.use(IntegerNotation::respelling, new ProofEntries(turn)::run);
    } else if (turn.shape().isDeclaration()) {
      new DeclarationEntries(turn).run();
    } else {
      new Queries(turn).evaluate(turn.whole());
    }
  }

  /** Theorems and steps are the same in both languages, and the terms in a proof are Agda. */
  private static boolean isCurry(Turn turn) {
    EntryShape shape = turn.shape();
    if (turn.state().proof() == null) {
      CurryEntries curry = new CurryEntries(turn);
      boolean isStrayStep =
          StepWords.contains(shape.word(0))
              && !curry.isDeclaration()
              && !curry.reads(turn.entry().span(shape.start(0), shape.end(0)));
      return !shape.isTheorem() && !ProofEntries.isReserved(shape) && !isStrayStep;
    }
    if (shape.word(1).equals("::") && new CurryEntries(turn).isDeclaration()) {
      return true;
    }
    return !ProofEntries.claims(turn)
        && shape.signatureNames().isEmpty()
        && (new CurryEntries(turn).isDeclaration() || new CurryEntries(turn).reads(turn.whole()));
  }

  private static void type(Turn turn, Span text) {
    // In a proof, a name that both languages have is wanted as the steps see it.
    boolean inCurry =
        turn.language() == Language.CURRY
            && (turn.state().proof() == null
                || (turn.inside(turn.state(), turn.entry()).failed()
                    && new CurryEntries(turn).reads(text)));
    if (inCurry) {
      new CurryEntries(turn).type(text);
    } else if (!new IntegerEntries(turn).run()) {
      new Queries(turn).type(text);
    }
  }

  private static void values(Turn turn, Span text) {
    if (turn.language() == Language.CURRY
        && (turn.state().proof() == null || new CurryEntries(turn).reads(text))) {
      new CurryEntries(turn).evaluate(text);
    } else if (!new IntegerEntries(turn).run()) {
      new Queries(turn).values(text);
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
      case TYPE -> type(turn, argument);
      case VALUES -> values(turn, argument);
      case TREE -> queries.tree(argument);
      case PRINT -> queries.print(argument);
      case SEARCH -> new LemmaSearch(turn).run(argument);
      case ASSUMPTIONS -> queries.assumptions(argument);
      case HINT -> new ProofEntries(turn).hint();
      case GOALS -> new ProofEntries(turn).goals();
      case FOCUS -> new ProofEntries(turn).focus(argument);
      case LOAD -> new Loading(turn).load(argument);
      case RELOAD -> new Loading(turn).reload(forced);
      case HOLES -> new HoleEntries(turn).list();
      case PROVE -> new HoleEntries(turn).prove(argument);
      case WRITE -> new Saving(turn, command, forced).write(argument);
      case SAVE -> new Saving(turn, command, forced).save(argument);
      case EXPORT -> new Saving(turn, command, forced).export(argument);
      case CURRY -> turn.switchTo(Language.CURRY);
      case AGDA -> turn.switchTo(Language.AGDA);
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
      rejectIfForeign(word);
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
