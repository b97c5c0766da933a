package ndprove.elab;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import ndprove.elab.clause.ClauseChecker;
import ndprove.elab.context.Context;
import ndprove.elab.context.Hole;
import ndprove.elab.context.Notations;
import ndprove.elab.core.Origin;
import ndprove.elab.core.Typed;
import ndprove.elab.error.CascadingError;
import ndprove.elab.pattern.FunctionHeader;
import ndprove.elab.pattern.SourceClause;
import ndprove.elab.pattern.WithParent;
import ndprove.elab.scope.Importer;
import ndprove.elab.scope.Spelling;
import ndprove.elab.state.Elaboration;
import ndprove.elab.state.Watch;
import ndprove.elab.unify.MetaSolver;
import ndprove.elab.unify.MetaVariable;
import ndprove.elab.variable.Generalised;
import ndprove.kernel.Binder;
import ndprove.kernel.Constant;
import ndprove.kernel.Global;
import ndprove.kernel.Matching;
import ndprove.kernel.Value;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/** Elaborates pieces of a definition in a context, and adds no name to the top level. */
public final class Probe {
  private final Elaboration elaboration;
  private final Context context;

  /** The context is the top level's own, or that of one of its holes. */
  public Probe(TopLevel topLevel, Context context, Importer importer) {
    this(new RecursiveElaboration(topLevel, importer, Watch.NONE, List.of()), context);
    elaboration.hold();
  }

  private Probe(Elaboration elaboration, Context context) {
    this.elaboration = elaboration;
    this.context = context;
  }

  /** A probe of another place, which shares its unknowns and its holes with this one. */
  public Probe at(Context other) {
    return new Probe(elaboration, other);
  }

  /** A complete expression and its type, or a {@link DiagnosticException}. */
  public static Typed evaluate(
      TopLevel topLevel, Context context, Importer importer, Expression expression) {
    Probe probe = new Probe(topLevel, context, importer);
    Typed typed = probe.infer(expression, false);
    probe.finish();
    return typed;
  }

  public MetaSolver solver() {
    return elaboration.solver();
  }

  /** {@code insert} says whether implicit arguments after the last given one become unknowns. */
  public Typed infer(Expression expression, boolean insert) {
    return strictly(() -> elaboration.infer(expression, context, insert));
  }

  public Value check(Expression expression, Value type) {
    return strictly(() -> elaboration.check(expression, type, context));
  }

  public Value checkType(Expression expression) {
    return strictly(() -> elaboration.checkType(expression, context));
  }

  /** The type as in a signature, where declared variables are generalised. */
  public Value checkSignature(Expression expression) {
    return strictly(() -> Generalised.ofType(elaboration, expression, context));
  }

  /** Checks a {@code where} block, and gives the context below it. */
  public Context declare(List<Declaration> declarations) {
    Declaration.Where where = new Declaration.Where(Span.NOWHERE, null, declarations);
    return strictly(() -> elaboration.checkWhere(where, context));
  }

  /** The same for a definition that has no clauses yet, and so is only assumed for now. */
  public Context assume(Declaration.Signature signature) {
    Expression.Name name = signature.name();
    Context inside =
        declare(List.of(new Declaration.Postulate(signature.span(), name, signature.type())));
    Origin.of(inside.scope().lookup(name.text()).get(0).constant()).fail();
    return inside;
  }

  /**
   * Checks clauses that take the place of one whose right-hand side is open. Each has a pattern for
   * each of the {@code variables}, which are local names of the context.
   */
  public void continueClause(
      String function, List<String> variables, List<Declaration.Clause> clauses, Value type) {
    Context outer = context.unbind(variables);
    Constant rest = elaboration.newConstant(function, Origin.Role.FUNCTION, outer, Span.NOWHERE);
    elaboration.block().declare(rest, outer, type);
    List<Typed> arguments = new ArrayList<>();
    for (String variable : variables) {
      Context.Local local = Objects.requireNonNull(context.local(variable));
      arguments.add(new Typed(local.value(), local.type()));
    }
    WithParent parent =
        new WithParent(
            new Global(rest, outer.arguments()),
            Collections.nCopies(arguments.size(), Binder.ANONYMOUS),
            arguments,
            List.of());
    FunctionHeader header =
        new FunctionHeader(rest, outer, Matching.start(outer.variables(), type), parent);
    List<SourceClause> nested =
        SourceClause.nest(clauses, Notations.ofClause(outer, function, Spelling.PLAIN));
    perform(() -> new ClauseChecker(elaboration).define(header, nested, Span.NOWHERE));
  }

  /** Gives a hole its value, which unification may have found already. */
  public void fill(Hole hole, Value value) {
    if (hole.value() instanceof Value.Flexible flexible
        && flexible.meta() instanceof MetaVariable meta
        && !meta.isSolved()) {
      perform(() -> solver().fill(meta, value));
    } else {
      unify(hole.value(), value, hole.span());
    }
  }

  /** A new unknown; {@code what} names it if it stays unsolved. */
  public Value fresh(@Nullable Value type, Span span, String what) {
    return elaboration.fresh(context, type, span, what);
  }

  public void unify(Value expected, Value actual, Span span) {
    perform(() -> elaboration.unify(expected, actual, span, context));
  }

  /** The holes met so far. */
  public List<Hole> holes() {
    return elaboration.block().holes();
  }

  /** Solves what can be solved, and leaves the rest open. */
  public void settle() {
    perform(() -> solver().settle());
  }

  /** Throws unless everything is solved, and has the kernel admit any pattern λ. */
  public void finish() {
    for (Hole hole : holes()) {
      throw new DiagnosticException(hole.diagnostic());
    }
    submit();
  }

  /**
   * Has the kernel admit what was declared, with an assumption in the place of each hole.
   *
   * @return how many unknowns and constraints stay open beside the holes
   */
  public int submit() {
    perform(elaboration::release);
    return elaboration.log().undetermined().size();
  }

  private void perform(Runnable action) {
    strictly(
        () -> {
          action.run();
          return context;
        });
  }

  private <T> T strictly(Supplier<T> action) {
    T result;
    try {
      result = action.get();
    } catch (CascadingError consequence) {
      throw new DiagnosticException(consequence.diagnostic());
    }
    for (Diagnostic diagnostic : elaboration.log().diagnostics()) {
      if (diagnostic.isError()) {
        throw new DiagnosticException(diagnostic);
      }
    }
    return result;
  }
}
