package ndprove.proof.clause;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import ndprove.elab.scope.Scope;
import ndprove.proof.expression.Inlining;
import ndprove.proof.expression.Syntax;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.ClauseStep;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;

/**
 * Removes from a clause and its with-clauses what steps write to be safe, and a person would leave
 * out. Clauses that have nothing to remove stay equal to what they were.
 */
record Trimming(Scope scope) {
  /** Drops the implicit arguments that a recursive call passes on first. */
  List<Declaration.Clause> recursiveCalls(List<Declaration.Clause> clauses) {
    String function = Syntax.names(clauses.get(0).left()).get(0);
    UnaryOperator<Expression> drop =
        part -> {
          if (!(part instanceof Expression.Application call)
              || !function.equals(Syntax.nameOf(call.head()))) {
            return part;
          }
          List<Argument> arguments =
              call.arguments().stream().dropWhile(Trimming::isImplicitVariable).toList();
          return arguments.isEmpty() || !arguments.get(0).hidden()
              ? Trees.apply(call.head(), arguments)
              : part;
        };
    return clauses.stream()
        .map(clause -> inTerms(clause, term -> Syntax.everywhere(term, drop)))
        .toList();
  }

  /** Drops the implicit patterns that nothing uses, from the end of each run of them. */
  List<Declaration.Clause> patterns(List<Declaration.Clause> clauses) {
    Set<String> used = new HashSet<>();
    clauses.forEach(clause -> used.addAll(namesUsedIn(clause)));

    UnaryOperator<Expression> drop =
        part ->
            part instanceof Expression.Application call
                ? Trees.apply(call.head(), withoutIdle(call.arguments(), used))
                : part instanceof Expression.Sequence sequence
                    ? with(sequence, withoutIdle(sequence.items(), used))
                    : part;
    return clauses.stream()
        .map(clause -> inPatterns(clause, pattern -> Syntax.everywhere(pattern, drop)))
        .toList();
  }

  /**
   * Drops those of these lemmas from the {@code where} that the rest of the clause does not use.
   */
  static Declaration.Clause withoutUnused(Set<String> lemmas, Declaration.Clause clause) {
    Declaration.Clause result = clause;
    for (String lemma : clause.where() == null ? Set.<String>of() : lemmas) {
      Declaration.Clause without =
          inWhere(result, where -> where.stream().filter(local -> !defines(local, lemma)).toList());
      result = namesUsedIn(without).contains(lemma) ? result : without;
    }
    return result.where() == null || !result.where().declarations().isEmpty()
        ? result
        : new Declaration.Clause(
            clause.span(),
            clause.left(),
            clause.withPatterns(),
            clause.steps(),
            clause.right(),
            null);
  }

  private static boolean defines(Declaration local, String name) {
    Expression left =
        local instanceof Declaration.Signature signature
            ? signature.name()
            : local instanceof Declaration.Clause clause ? clause.left() : null;
    return left != null && Syntax.names(left).indexOf(name) == 0;
  }

  private static Set<String> namesUsedIn(Declaration.Clause clause) {
    Set<String> used = new HashSet<>();
    inTerms(
        clause,
        term -> {
          used.addAll(Syntax.names(term));
          return term;
        });
    return used;
  }

  private static List<Argument> withoutIdle(List<Argument> patterns, Set<String> used) {
    Deque<Argument> kept = new ArrayDeque<>();
    for (int index = patterns.size() - 1; index >= 0; index--) {
      Argument pattern = patterns.get(index);
      if (!isImplicitVariable(pattern)
          || used.contains(Syntax.nameOf(pattern.expression()))
          || (!kept.isEmpty() && kept.getFirst().hidden())) {
        kept.addFirst(pattern);
      }
    }
    return List.copyOf(kept);
  }

  private static boolean isImplicitVariable(Argument argument) {
    return argument.hidden()
        && argument.name() == null
        && (argument.expression() instanceof Expression.Name
            || argument.expression() instanceof Expression.Underscore);
  }

  /** Shortens each right-hand side, and the with-patterns before it. */
  List<Declaration.Clause> terms(List<Declaration.Clause> clauses) {
    List<Declaration.Clause> trimmed = new ArrayList<>();
    for (Declaration.Clause clause : clauses) {
      Expression right = clause.right();
      trimmed.add(
          right == null
              ? clause
              : new Declaration.Clause(
                  clause.span(),
                  clause.left(),
                  clause.withPatterns().stream().map(this::bareOperands).toList(),
                  clause.steps(),
                  bareOperands(Syntax.everywhere(right, this::shortened)),
                  clause.where()));
    }
    return trimmed;
  }

  private Expression shortened(Expression term) {
    if (term instanceof Expression.Application call) {
      return Trees.apply(
          call.head(),
          call.arguments().stream()
              .filter(one -> one.name() == null || !one.expression().equals(Trees.UNDERSCORE))
              .toList());
    }
    // `let h = h in` only made a hypothesis of a lemma in the `where`.
    if (term instanceof Expression.Let let
        && let.declarations().size() == 1
        && let.declarations().get(0) instanceof Declaration.Clause only
        && only.left().equals(only.right())) {
      return let.body();
    }
    return term instanceof Expression.Lambda lambda ? contracted(lambda) : term;
  }

  /** {@code f a} for {@code λ x → f a x}. */
  private Expression contracted(Expression.Lambda lambda) {
    List<String> parameters = Inlining.parametersOf(lambda);
    List<Argument> spine = Syntax.spine(lambda.body(), scope);
    if (spine == null || parameters.size() != 1) {
      return lambda;
    }
    Argument last = spine.get(spine.size() - 1);
    Expression function = Syntax.sequence(spine.subList(0, spine.size() - 1));
    return !last.hidden()
            && parameters.get(0).equals(Syntax.nameOf(last.expression()))
            && !Syntax.names(function).contains(parameters.get(0))
        ? function
        : lambda;
  }

  /** An application binds more tightly than any operator, so as an operand it needs no brackets. */
  private Expression bareOperands(Expression term) {
    if (!(term instanceof Expression.Sequence sequence)) {
      return term;
    }
    List<Argument> items = sequence.items();
    List<Argument> bare = new ArrayList<>();
    for (int index = 0; index < items.size(); index++) {
      boolean isOperand =
          (index == 0 || Syntax.isOperatorWord(items.get(index - 1), scope))
              && (index == items.size() - 1 || Syntax.isOperatorWord(items.get(index + 1), scope));
      List<Argument> spine = isOperand ? Syntax.spine(items.get(index).expression(), scope) : null;
      bare.addAll(spine == null ? List.of(items.get(index)) : spine);
    }
    return with(sequence, bare);
  }

  private static Expression with(Expression.Sequence sequence, List<Argument> items) {
    return items.equals(sequence.items()) ? sequence : Syntax.sequence(items);
  }

  private static Declaration.Clause inPatterns(
      Declaration.Clause clause, UnaryOperator<Expression> change) {
    return new Declaration.Clause(
        clause.span(),
        change.apply(clause.left()),
        clause.withPatterns().stream().map(change).toList(),
        clause.steps(),
        clause.right(),
        clause.where());
  }

  /** Changes each term and type of the clause and of its {@code where}. */
  private static Declaration.Clause inTerms(
      Declaration.Clause clause, UnaryOperator<Expression> change) {
    List<ClauseStep> steps = new ArrayList<>();
    for (ClauseStep step : clause.steps()) {
      if (step instanceof ClauseStep.With with) {
        steps.add(
            new ClauseStep.With(with.span(), change.apply(with.scrutinee()), with.equation()));
      } else if (step instanceof ClauseStep.Rewrite rewrite) {
        steps.add(Trees.rewrite(change.apply(rewrite.equation())));
      } else {
        steps.add((ClauseStep.Invert) step);
      }
    }
    Expression right = clause.right() == null ? null : change.apply(clause.right());
    return inWhere(
        new Declaration.Clause(
            clause.span(), clause.left(), clause.withPatterns(), steps, right, clause.where()),
        where -> where.stream().map(local -> inTerms(local, change)).toList());
  }

  private static Declaration inTerms(Declaration local, UnaryOperator<Expression> change) {
    return local instanceof Declaration.Signature signature
        ? Trees.signature(signature.name().text(), change.apply(signature.type()))
        : local instanceof Declaration.Clause clause ? inTerms(clause, change) : local;
  }

  static Declaration.Clause inWhere(
      Declaration.Clause clause, UnaryOperator<List<Declaration>> change) {
    Declaration.Where where = clause.where();
    return where == null
        ? clause
        : new Declaration.Clause(
            clause.span(),
            clause.left(),
            clause.withPatterns(),
            clause.steps(),
            clause.right(),
            new Declaration.Where(where.span(), null, change.apply(where.declarations())));
  }
}
