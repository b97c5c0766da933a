package ndprove.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import ndprove.elab.context.Context;
import ndprove.kernel.Variable;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/** {@code cases}: a split in the clause's own patterns, or else a {@code with}. */
record Cases(StepText step) {
  State run(State before) {
    StepText.Cut named = step.cut(step.rest(), "in");
    StepText.Cut patterned = step.cut(named.before(), "as");
    State start = new Introduction(before, step).upTo(patterned.before().text());
    String equation = step.name(named.after());
    if (equation != null) {
      Variables.requireNew(equation, List.of(), start, step);
    }
    Span subject = patterned.before();
    CasePatterns patterns = patterns(start, subject);
    // The equation speaks of the variable, so no part may take over its name.
    CasePatterns naming =
        equation == null ? patterns : new CasePatterns(start, step, patterns.subject(), null);
    List<CasePatterns.Case> cases = naming.of(step.alternatives(patterned.after()));
    return split(
        Lifting.toClause(start, patterns.subject().value(), step), subject, cases, equation);
  }

  CasePatterns patterns(State state, Span subject) {
    return new CasePatterns(
        state, step, Written.of(state, subject, null).typed(), variableOf(state, subject));
  }

  private static @Nullable String variableOf(State state, Span subject) {
    Context.Local local =
        Parser.expression(subject) instanceof Expression.Name name
            ? state.context().local(name.text())
            : null;
    return local != null && local.value() instanceof Variable ? local.name() : null;
  }

  /** The goal must own its clause. Without any case, the clause becomes an absurd one. */
  State split(State state, Span subject, List<CasePatterns.Case> cases, @Nullable String equation) {
    ProofClause clause = state.place().clause();
    String variable = variableOf(state, subject);
    boolean inPlace =
        variable != null
            && equation == null
            && clause.rewrites().isEmpty()
            && clause.words().contains(variable);
    List<ProofClause> clauses = new ArrayList<>();
    List<Pending> goals = new ArrayList<>();
    for (CasePatterns.Case one :
        cases.isEmpty() ? List.of(new CasePatterns.Case("()", List.of())) : cases) {
      Pending goal =
          state
              .offspring(goals.size())
              .retiring(variable == null || equation != null ? List.of() : List.of(variable))
              .binding(one.names());
      String right = cases.isEmpty() ? null : goal.hole();
      if (right != null) {
        goals.add(equation == null ? goal : goal.binding(List.of(equation)));
      }
      if (inPlace) {
        ProofClause freed =
            clause.freeing(one.names().stream().filter(name -> !name.equals(variable)).toList());
        UnaryOperator<String> refine =
            text -> Texts.replace(text, name -> name.equals(variable) ? one.pattern() : null);
        String patterns = refine.apply("_ " + freed.patterns()).substring(2);
        clauses.add(
            freed
                .withLeft(patterns, freed.withPatterns().stream().map(refine).toList())
                .withRight(right));
      } else {
        clauses.add(clause.branch(List.of(one.pattern()), one.names(), right));
      }
    }
    String scrutinee =
        Written.of(state, subject, null).text() + (equation == null ? "" : " in " + equation);
    return state.replaceClause(
        inPlace ? clauses : List.of(clause.branching(scrutinee, clauses)), goals);
  }
}
