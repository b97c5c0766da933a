package ndprove.elab;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import ndprove.elab.admit.AdmissionLog;
import ndprove.elab.context.Context;
import ndprove.elab.core.Origin;
import ndprove.elab.core.Typed;
import ndprove.elab.declaration.DeclarationChecker;
import ndprove.elab.module.ModuleChecker;
import ndprove.elab.scope.Importer;
import ndprove.elab.state.Elaboration;
import ndprove.elab.state.Watch;
import ndprove.elab.term.ExpressionChecker;
import ndprove.kernel.Constant;
import ndprove.kernel.Step;
import ndprove.kernel.Value;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/** Joins the parts of the elaborator, by giving each recursive call to the part that does it. */
final class RecursiveElaboration extends Elaboration {
  private final ExpressionChecker expressions = new ExpressionChecker(this);
  private final ModuleChecker modules = new ModuleChecker(this);
  private final @Nullable Observer observer;

  RecursiveElaboration(
      TopLevel start, Importer importer, Watch watch, List<Diagnostic> parseErrors) {
    super(start.module(), start.builtins(), start.options(), importer, watch);
    absurdLambdas().addAll(start.absurdLambdas());
    this.observer = watch instanceof Observer given ? given : null;
    for (Diagnostic diagnostic : parseErrors) {
      log().report(diagnostic);
    }
  }

  @Override
  public Value check(Expression expression, Value type, Context context) {
    return expressions.check(expression, type, context);
  }

  @Override
  public Typed infer(Expression expression, Context context, boolean insert) {
    return expressions.infer(expression, context, insert);
  }

  @Override
  public Value checkType(Expression expression, Context context) {
    return expressions.checkType(expression, context);
  }

  @Override
  public Context checkWhere(Declaration.@Nullable Where where, Context context) {
    return modules.checkWhere(where, context);
  }

  @Override
  public Context openLocally(Declaration.ModuleStatement declaration, Context context) {
    return modules.openLocally(declaration, context);
  }

  @Override
  public void checkDeclarations(List<Declaration> declarations, Context context, boolean local) {
    new DeclarationChecker(this, context, local).check(declarations);
  }

  @Override
  public void noteUse(Expression.Name name, Context context) {
    if (observer != null) {
      observer.used(name, context);
    }
  }

  @Override
  protected void reached(Span boundary, Context context) {
    if (observer != null) {
      observer.reached(boundary, () -> soFar(context.withScope(context.scope().snapshot())));
    }
  }

  /** Ends the run; {@code context} is that after the last declaration. */
  Outcome outcome(Context context) {
    requireAdmitted();
    return soFar(context);
  }

  private Outcome soFar(Context context) {
    return new Outcome(
        new TopLevel(module(), context, builtins(), options(), absurdLambdas()),
        log().diagnostics(),
        log().holes(),
        log().undetermined(),
        defined(),
        admissions().groups(),
        admissions().accelerations(),
        boundaries());
  }

  // A local definition that failed would be assumed, and its parent admitted all the same.
  private void requireAdmitted() {
    if (!log().isClean()) {
      return;
    }
    Set<Constant> constants = new LinkedHashSet<>(defined());
    for (AdmissionLog.Group group : admissions().groups()) {
      for (Step step : group.steps()) {
        constants.add(step.constant());
      }
    }
    for (Constant constant : constants) {
      if (!constant.isAdmitted() || Origin.of(constant).hasFailed()) {
        error(
            ErrorKind.INTERNAL,
            Origin.of(constant).span(),
            constant + " was not admitted by the kernel");
      }
    }
  }
}
