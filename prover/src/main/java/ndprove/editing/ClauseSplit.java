package ndprove.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import ndprove.elab.context.Context;
import ndprove.elab.context.Hole;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.proof.Proof;
import ndprove.syntax.print.SourcePrinter;
import ndprove.syntax.text.DeclaredNames;
import ndprove.syntax.text.Groups;
import ndprove.syntax.token.Lexer;
import ndprove.syntax.token.Token;
import ndprove.syntax.token.TokenKind;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;

/** Replaces the clause around a hole by one clause for each case of a variable. */
record ClauseSplit(EditedFile file, Hole hole, Declaration.Clause clause) {
  static Optional<ClauseSplit> around(EditedFile file, Hole hole) {
    return innermost(file.body(), hole).map(clause -> new ClauseSplit(file, hole, clause));
  }

  private static Optional<Declaration.Clause> innermost(List<Declaration> declarations, Hole hole) {
    for (Declaration declaration : declarations) {
      if (Groups.contains(declaration.span(), hole.span())) {
        Optional<Declaration.Clause> inner = innermost(DeclaredNames.childrenOf(declaration), hole);
        return inner.isEmpty() && declaration instanceof Declaration.Clause clause
            ? Optional.of(clause)
            : inner;
      }
    }
    return Optional.empty();
  }

  /** The variables of data types that the left side binds. */
  List<String> variables() {
    return hole.context().locals().stream()
        .filter(
            local ->
                local.value() instanceof Variable
                    && Evaluator.whnf(local.type()) instanceof Global type
                    && type.constant().definition() instanceof Definition.Data
                    && mentionsOnTheLeft(local.name()).size() == 1)
        .map(Context.Local::name)
        .toList();
  }

  /** The text of the file afterwards. */
  String on(String variable) {
    List<Expression> patterns =
        Proof.ofHole(file.outcome().topLevel(), file.importer(), hole).patternsFor(variable);
    List<String> clauses = new ArrayList<>();
    for (Expression pattern : patterns) {
      clauses.add(replacing(variable, pattern, clause.span().end()));
    }
    if (patterns.isEmpty()) {
      clauses.add(replacing(variable, Trees.ABSURD, endOfPatterns()));
    }
    String margin = "\n" + " ".repeat(clause.span().column() - 1);
    return new StringBuilder(file.source().text())
        .replace(clause.span().start(), clause.span().end(), String.join(margin, clauses))
        .toString();
  }

  /** The clause up to {@code end}, with the pattern wherever the variable is bound or used. */
  private String replacing(String variable, Expression pattern, int end) {
    int start = clause.span().start();
    Value meant = Objects.requireNonNull(hole.context().local(variable)).value();
    TreeSet<Integer> places = new TreeSet<>(mentionsOnTheLeft(variable));
    for (NameUse use : file.uses()) {
      Context.Local local = use.local();
      int place = use.name().span().start();
      if (local != null
          && local.value() == meant
          && local.name().equals(variable)
          && start <= place
          && place < end) {
        places.add(place);
      }
    }
    StringBuilder text = new StringBuilder(file.source().text().substring(start, end));
    for (int place : places.descendingSet()) {
      int from = place - start;
      int to = from + variable.length();
      text.replace(
          from,
          to,
          isEnclosed(text.substring(0, from), text.substring(to))
              ? SourcePrinter.print(pattern)
              : SourcePrinter.printAtom(pattern));
    }
    return text.toString();
  }

  /** As in {@code {n}} and {@code {m = n}}, where a pattern needs no parentheses. */
  private static boolean isEnclosed(String before, String after) {
    return after.startsWith("}") && (before.endsWith("{") || before.endsWith("= "));
  }

  private List<Integer> mentionsOnTheLeft(String variable) {
    int start = clause.span().start();
    List<Token> tokens = Lexer.tokens(file.source().code().substring(start, endOfPatterns()));
    List<Integer> places = new ArrayList<>();
    for (int index = 0; index < tokens.size(); index++) {
      // In {n = n} the first is the name of the argument.
      boolean isLabel =
          index + 1 < tokens.size() && tokens.get(index + 1).kind() == TokenKind.EQUALS;
      if (tokens.get(index).text().equals(variable) && !isLabel) {
        places.add(start + tokens.get(index).start());
      }
    }
    return places;
  }

  private int endOfPatterns() {
    List<Expression> more = clause.withPatterns();
    return (more.isEmpty() ? clause.left() : more.get(more.size() - 1)).span().end();
  }
}
