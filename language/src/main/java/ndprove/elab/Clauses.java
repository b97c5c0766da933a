package ndprove.elab;

import java.util.ArrayList;
import java.util.List;
import ndprove.elab.match.CheckedClause;
import ndprove.elab.match.TreeBuilder;
import ndprove.kernel.Constant;
import ndprove.kernel.Global;
import ndprove.kernel.Value;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.ClauseStep;
import org.jspecify.annotations.Nullable;

/** Checks the clauses of a function, and defines it by their case tree. */
final class Clauses {
  private static final int MOST_MISSING_SHOWN = 12;

  private final Elaboration elaboration;

  Clauses(Elaboration elaboration) {
    this.elaboration = elaboration;
  }

  /** An error in one clause is reported, and the next is checked all the same. */
  void define(Site site, List<SourceClause> clauses, Span span) {
    List<CheckedClause> checked = new ArrayList<>();
    for (SourceClause clause : clauses) {
      elaboration.recover(
          () -> {
            LeftSide left = new LeftSides(elaboration, site).check(clause);
            Value body = rightSide(left, clause, 0);
            if (Origin.of(site.function()).role() != Origin.Role.PATTERN_LAMBDA) {
              elaboration.solver().settle();
            }
            checked.add(keep(site, clause.span(), left, body));
          });
    }
    if (checked.size() < clauses.size()
        || !elaboration.recover(() -> compile(site, checked, clauses, span))) {
      Origin.of(site.function()).fail();
    }
  }

  CheckedClause keep(Site site, Span span, LeftSide left, @Nullable Value body) {
    if (body != null) {
      elaboration.block().clausesOf(site.function()).add(new ClauseRecord(span, left, body));
    }
    return new CheckedClause(left.patterns(), body);
  }

  void compile(Site site, List<CheckedClause> checked, List<SourceClause> clauses, Span span) {
    TreeBuilder.Result result = TreeBuilder.build(site.start(), checked);
    if (result.undecided() != null) {
      throw PatternErrors.undecided(result.undecided(), ErrorKind.COVERAGE, span, site.outer());
    }
    if (!result.missing().isEmpty()) {
      throw missing(site, result.missing(), span);
    }
    for (int number : result.unreachable()) {
      if (number < clauses.size()) {
        elaboration.report(
            Diagnostic.warning(
                ErrorKind.COVERAGE,
                clauses.get(number).span(),
                "this clause is never reached: earlier ones cover its cases"));
      }
    }
    elaboration.block().define(site.function(), result.tree());
  }

  private DiagnosticException missing(Site site, List<List<Value>> cases, Span span) {
    List<ClauseRecord> written = elaboration.block().clausesOf(site.function());
    Constant function = site.function();
    Origin.Role role = Origin.of(function).role();
    List<String> lines = new ArrayList<>();
    for (List<Value> arguments : cases.subList(0, Math.min(cases.size(), MOST_MISSING_SHOWN))) {
      Value[] values = ClauseNames.borrow(written, arguments.toArray(Value.NONE), site.outer());
      String left = site.outer().show(new Global(function, values));
      lines.add(
          role == Origin.Role.PATTERN_LAMBDA
              ? left.replace(ContextNaming.PATTERN_LAMBDA, "").strip() + " → ?"
              : left + " = ?");
    }
    if (cases.size() > lines.size()) {
      lines.add("and " + (cases.size() - lines.size()) + " more");
    }
    String owner =
        role == Origin.Role.FUNCTION
            ? function.name()
            : role == Origin.Role.WITH ? "this `with`" : "this λ";
    return new DiagnosticException(
        Diagnostic.error(
                ErrorKind.COVERAGE,
                span,
                owner
                    + " does not cover every case; add "
                    + (cases.size() == 1 ? "this clause" : "these clauses"))
            .withDetails(lines));
  }

  /** The value of a clause from one of its steps on; null if it is absurd. */
  @Nullable Value rightSide(LeftSide left, SourceClause clause, int step) {
    if (left.absurd()) {
      if (clause.right() != null || step < clause.steps().size()) {
        elaboration.report(
            Diagnostic.warning(
                ErrorKind.TYPE,
                clause.span(),
                "a clause with the pattern () needs no right-hand side; it is ignored"));
      }
      return null;
    }
    if (step < clause.steps().size() && !(clause.steps().get(step) instanceof ClauseStep.With)) {
      return new WithFunctions(elaboration).refine(left, clause, step);
    }
    Context context = left.context();
    if (clause.where() != null) {
      context = new Modules(elaboration).checkWhere(clause.where(), context);
    }
    if (step < clause.steps().size()) {
      return new WithFunctions(elaboration)
          .branch(left.withContexts(left.outer(), context), clause, step);
    }
    if (clause.right() == null) {
      throw new DiagnosticException(
          ErrorKind.PARSE,
          clause.span(),
          "this clause needs `=` and a right-hand side, or an absurd pattern ()");
    }
    return elaboration.expressions.check(clause.right(), left.target(), context);
  }
}
