package ndprove.proof.clause;

import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import ndprove.kernel.Binder;
import ndprove.proof.expression.ExpressionRewriter;
import ndprove.proof.expression.Syntax;
import ndprove.proof.tree.ProofNode;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.ClauseStep;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;
import org.jspecify.annotations.Nullable;

/** A clause as far as the nodes above a goal have written it: all but its right-hand side. */
record PartialClause(
    String function,
    List<Argument> patterns,
    List<Expression> withPatterns,
    Vector<ClauseStep> steps,
    Vector<Declaration> where) {

  static PartialClause of(String function, List<Binder> variables) {
    return new PartialClause(function, List.of(), List.of(), Vector.empty(), Vector.empty())
        .taking(variables);
  }

  PartialClause taking(List<Binder> variables) {
    List<Argument> all =
        Stream.concat(patterns.stream(), variables.stream().map(Syntax::variable)).toList();
    return new PartialClause(function, all, withPatterns, steps, where);
  }

  PartialClause then(ClauseStep step) {
    return new PartialClause(function, patterns, withPatterns, steps.append(step), where);
  }

  PartialClause declaring(List<Declaration> more) {
    return new PartialClause(function, patterns, withPatterns, steps, where.appendAll(more));
  }

  /** With the branch's pattern for the variable. Its names are taken from those that had them. */
  PartialClause splitting(String variable, ProofNode.Alternative branch) {
    return replacing(
        name ->
            name.text().equals(variable)
                ? branch.patterns().get(0)
                : branch.names().contains(name.text()) ? Trees.UNDERSCORE : name);
  }

  /** A clause under this one's {@code with}. */
  PartialClause branch(ProofNode.Alternative branch) {
    PartialClause freed =
        replacing(name -> branch.names().contains(name.text()) ? Trees.UNDERSCORE : name);
    List<Expression> all =
        Stream.concat(freed.withPatterns.stream(), branch.patterns().stream()).toList();
    return new PartialClause(function, freed.patterns, all, Vector.empty(), Vector.empty());
  }

  private PartialClause replacing(Function<Expression.Name, Expression> replacement) {
    ExpressionRewriter rewriter =
        new ExpressionRewriter() {
          @Override
          public Expression rewrite(Expression part) {
            return part instanceof Expression.Name name ? replacement.apply(name) : parts(part);
          }
        };
    List<Expression> withs = withPatterns.stream().map(rewriter::rewrite).toList();
    return new PartialClause(function, rewriter.arguments(patterns), withs, steps, where);
  }

  Declaration.Clause finish(@Nullable Expression right) {
    List<Argument> left = new ArrayList<>(List.of(Argument.explicit(Trees.name(function))));
    left.addAll(patterns);
    return new Declaration.Clause(
        Span.NOWHERE,
        Syntax.sequence(left),
        withPatterns,
        steps.toJavaList(),
        right,
        where.isEmpty() ? null : new Declaration.Where(Span.NOWHERE, null, where.toJavaList()));
  }
}
