package ndprove.elab.clause;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import ndprove.elab.admit.Zonker;
import ndprove.elab.context.Context;
import ndprove.elab.core.Equality;
import ndprove.elab.core.Origin;
import ndprove.elab.core.Typed;
import ndprove.elab.match.Closing;
import ndprove.elab.match.Parts;
import ndprove.elab.pattern.FunctionHeader;
import ndprove.elab.pattern.LeftHandSide;
import ndprove.elab.pattern.LeftHandSideChecker;
import ndprove.elab.pattern.SourceClause;
import ndprove.elab.pattern.WithParent;
import ndprove.elab.scope.Reference;
import ndprove.elab.scope.Spelling;
import ndprove.elab.state.Elaboration;
import ndprove.kernel.Constant;
import ndprove.kernel.Conversion;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Term;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.kernel.Visibility;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.ClauseStep;
import ndprove.syntax.tree.Expression;

/** Elaborates {@code with} and {@code rewrite} into functions of their own. */
record WithFunctions(Elaboration elaboration) {

  /** The value of a clause from the step at {@code index} on. */
  Value check(LeftHandSide left, SourceClause clause, int index) {
    ClauseStep step = clause.steps().get(index);
    if (step instanceof ClauseStep.With) {
      Context context = elaboration.checkWhere(clause.where(), left.context());
      return branch(left.withContexts(left.outer(), context), clause, index);
    }
    WithAbstraction.Scrutinee scrutinee =
        step instanceof ClauseStep.Invert invert
            ? scrutinee(invert.scrutinee(), invert.equation() != null, left.context())
            : equation(((ClauseStep.Rewrite) step).equation(), left.context());
    return refine(left, clause, index, scrutinee);
  }

  /** The {@code with} steps from {@code first} on, and the clauses under them. */
  private Value branch(LeftHandSide left, SourceClause clause, int first) {
    List<WithAbstraction.Scrutinee> scrutinees = new ArrayList<>();
    List<ClauseStep.With> steps = new ArrayList<>();
    List<Visibility> visibilities = new ArrayList<>();
    for (ClauseStep step : clause.steps().subList(first, clause.steps().size())) {
      ClauseStep.With with = (ClauseStep.With) step;
      steps.add(with);
      Argument written = ClauseStep.With.asArgument(with.scrutinee());
      visibilities.add(written.visibility());
      scrutinees.add(scrutinee(written.expression(), with.equation() != null, left.context()));
    }
    Span span = steps.get(0).scrutinee().span();
    if (clause.right() != null || clause.branches().isEmpty()) {
      throw new DiagnosticException(
          ErrorKind.PARSE,
          span,
          "a `with` has no right-hand side of its own, and is followed by clauses such as `... | pattern = …`");
    }
    WithAbstraction abstraction = abstraction(left, scrutinees, span);
    WithAbstraction.Opened opened = abstraction.open();
    Context outer = opened.carry(left.outer());
    List<Typed> withs = new ArrayList<>();
    Iterator<Typed> variables = opened.scrutinees().iterator();
    for (ClauseStep.With step : steps) {
      withs.add(variables.next());
      if (step.equation() != null) {
        outer = outer.define(step.equation().text(), variables.next(), Spelling.PLAIN);
      }
    }
    WithParent head = left.head().refine(opened.renaming()).with(withs);
    Constant function = declare(abstraction, opened, head, left.context(), span);
    int earlier = left.head().withs().size();
    List<SourceClause> branches =
        clause.branches().stream()
            .map(branch -> branch.alignedWith(earlier, visibilities))
            .toList();
    new ClauseChecker(elaboration)
        .define(new FunctionHeader(function, outer, opened.matching(), head), branches, span);
    return Evaluator.apply(function.value(), abstraction.arguments());
  }

  /** A {@code rewrite} or a {@code with p ← e}, and then the rest of the clause. */
  private Value refine(
      LeftHandSide left, SourceClause clause, int index, WithAbstraction.Scrutinee scrutinee) {
    ClauseStep step = clause.steps().get(index);
    Context context = left.context();
    WithAbstraction abstraction = abstraction(left, List.of(scrutinee), step.span());
    if (scrutinee.form() == WithAbstraction.Form.EQUATION && !abstraction.changesAnything()) {
      warnIdle(scrutinee.typed().type(), step.span(), left);
    }
    WithAbstraction.Opened opened = abstraction.open();
    WithParent head = left.head().refine(opened.renaming());
    Constant function =
        declare(abstraction, opened, head.with(opened.scrutinees()), context, step.span());
    Context inner = opened.carry(context);
    Context around = opened.carry(left.outer());
    if (step instanceof ClauseStep.Invert invert && invert.equation() != null) {
      inner = inner.define(invert.equation().text(), opened.scrutinees().get(1), Spelling.PLAIN);
      around = around.define(invert.equation().text(), opened.scrutinees().get(1), Spelling.PLAIN);
    }
    FunctionHeader header = new FunctionHeader(function, inner, opened.matching(), head);
    LeftHandSide refined =
        step instanceof ClauseStep.Invert invert
            ? new LeftHandSideChecker(elaboration, header)
                .check(invert.pattern(), opened.scrutinees().get(0))
            : new LeftHandSideChecker(elaboration, header)
                .matchOnly(opened.firstScrutinee() + opened.scrutinees().size() - 1, step.span());
    if (clause.hasWith()) {
      // Later with-clauses bind the clause's own variables again, but not those of this step.
      Context now = refined.context();
      refined =
          refined.withContexts(
              around
                  .refine(now.variables(), now.binders(), refined.refinement())
                  .define(refined.bound()),
              now);
    }
    ClauseChecker clauses = new ClauseChecker(elaboration);
    Value body = clauses.rightSide(left.absurd() ? refined.asAbsurd() : refined, clause, index + 1);
    clauses.compile(
        header,
        List.of(clauses.keep(header, clause.span(), refined, body)),
        List.of(),
        step.span());
    return Evaluator.apply(function.value(), abstraction.arguments());
  }

  private WithAbstraction.Scrutinee scrutinee(
      Expression expression, boolean remembered, Context context) {
    Typed typed =
        withContractedIndices(withFewestVariables(elaboration.infer(expression, context, true)));
    if (remembered) {
      equality(expression.span());
    }
    if (context.isModuleParameter(Evaluator.whnf(typed.value()))) {
      throw new DiagnosticException(
          ErrorKind.TYPE,
          expression.span(),
          "`with` cannot abstract over a variable of the enclosing module or of a parent clause",
          "Make it an argument of this function.");
    }
    return new WithAbstraction.Scrutinee(
        typed, remembered ? WithAbstraction.Form.REMEMBERED : WithAbstraction.Form.PLAIN);
  }

  // A variable that only the folded type mentions would seem to come before the scrutinee.
  private static Typed withFewestVariables(Typed scrutinee) {
    Value unfolded = Evaluator.whnf(scrutinee.type());
    Set<Variable> kept = new HashSet<>();
    Occurrences.collectVariables(unfolded, kept);
    Set<Variable> written = new HashSet<>();
    Occurrences.collectVariables(scrutinee.type(), written);
    return kept.containsAll(written) ? scrutinee : new Typed(scrutinee.value(), unfolded);
  }

  // Matching can solve an index `f`, but not the `λ x → f x` that inference tends to find.
  private static Typed withContractedIndices(Typed scrutinee) {
    if (!(Evaluator.whnf(scrutinee.type()) instanceof Global family
        && family.constant().definition() instanceof Definition.Data)) {
      return scrutinee;
    }
    Value contracted = Parts.map(family, Closing::contracted);
    return contracted == family ? scrutinee : new Typed(scrutinee.value(), contracted);
  }

  private WithAbstraction.Scrutinee equation(Expression expression, Context context) {
    Typed typed = elaboration.infer(expression, context, true);
    Equality equality = equality(expression.span());
    elaboration.solver().settle();
    Value type = Evaluator.whnf(typed.type());
    if (!(type instanceof Global global) || global.constant() != equality.type()) {
      throw new DiagnosticException(
          ErrorKind.TYPE,
          expression.span(),
          type instanceof Value.Pi
              ? "`rewrite` needs an equation, and this still lacks an argument"
              : "`rewrite` needs a proof of an equation",
          "It has type " + context.show(typed.type()) + ".");
    }
    // A hypothesis whose sides are equal is only matched: abstracting one side would break its
    // uses.
    boolean reflexive =
        elaboration.options().axiomK()
            && typed.value() instanceof Variable
            && Conversion.equal(
                global.argument(global.argumentCount() - 2),
                global.argument(global.argumentCount() - 1));
    return new WithAbstraction.Scrutinee(
        typed, reflexive ? WithAbstraction.Form.PLAIN : WithAbstraction.Form.EQUATION);
  }

  private Equality equality(Span span) {
    Reference equality = elaboration.builtins().equality();
    if (equality == null) {
      Diagnostic diagnostic =
          Diagnostic.error(
              ErrorKind.BUILTIN,
              span,
              "this needs a type of equations",
              "Add `open import eq`, or {-# BUILTIN EQUALITY _≡_ #-} after your own _≡_.");
      throw elaboration.log().unlessScopeIncomplete(diagnostic);
    }
    return new Equality(equality.get());
  }

  private WithAbstraction abstraction(
      LeftHandSide left, List<WithAbstraction.Scrutinee> scrutinees, Span span) {
    elaboration.solver().settle();
    Reference equality = elaboration.builtins().equality();
    for (WithAbstraction.Scrutinee scrutinee : scrutinees) {
      if (scrutinee.form() == WithAbstraction.Form.REMEMBERED
          && !(Types.sortOf(scrutinee.typed().type()) instanceof Value.Sort)) {
        throw new DiagnosticException(
            ErrorKind.UNSOLVED,
            span,
            "an equation cannot be stated for this, as its type is not known");
      }
    }
    return new WithAbstraction(
        left.context(),
        left.target(),
        scrutinees,
        equality == null ? null : new Equality(equality.get()));
  }

  private void warnIdle(Value equation, Span span, LeftHandSide left) {
    Value[] sides = ((Global) Evaluator.whnf(equation)).arguments();
    // Matching may still solve a variable, which is a change of its own.
    if (!(Evaluator.whnf(sides[sides.length - 2]) instanceof Variable)) {
      Context context = left.context();
      elaboration.warn(
          ErrorKind.TYPE,
          span,
          "this rewrite changes nothing: "
              + context.show(sides[sides.length - 2])
              + " is in neither the goal nor a hypothesis",
          "goal: " + context.show(left.target()));
    }
  }

  private Constant declare(
      WithAbstraction abstraction,
      WithAbstraction.Opened opened,
      WithParent head,
      Context context,
      Span span) {
    Context around = abstraction.around(context);
    Constant function =
        elaboration.newConstant("with-" + elaboration.owner(), Origin.Role.WITH, around, span);
    elaboration.block().declare(function, around, abstraction.type());
    List<Variable> variables = opened.matching().variables();
    Term parent = Closing.over(variables, head.call());
    List<Term> scrutinees = new ArrayList<>();
    boolean closed = Zonker.isClosed(parent);
    for (Typed with : head.withs()) {
      scrutinees.add(Closing.over(variables, with.value()));
      closed &= Zonker.isClosed(scrutinees.get(scrutinees.size() - 1));
    }
    if (closed) {
      Origin.of(function).display(new Origin.Display(variables.size(), parent, scrutinees));
    }
    return function;
  }
}
