package ndprove.elab.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import ndprove.elab.context.Context;
import ndprove.elab.context.Notations;
import ndprove.elab.core.Origin;
import ndprove.elab.core.RecordFields;
import ndprove.elab.core.Typed;
import ndprove.elab.error.IrrelevanceErrors;
import ndprove.elab.error.PatternErrors;
import ndprove.elab.match.AxiomK;
import ndprove.elab.scope.Spelling;
import ndprove.elab.state.Elaboration;
import ndprove.elab.unify.Blockers;
import ndprove.kernel.Binder;
import ndprove.kernel.Constant;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Matching;
import ndprove.kernel.Naturals;
import ndprove.kernel.Substitution;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/**
 * Checks one left-hand side, by solving equations between the written patterns and the values that
 * they have to match. Each constructor against a variable splits that variable.
 */
public final class LeftHandSideChecker {
  private record Equation(Expression pattern, Typed subject, boolean irrelevant) {}

  private final Elaboration elaboration;
  private final FunctionHeader header;
  private final Splitting splitting;
  private final List<Equation> equations = new ArrayList<>();

  public LeftHandSideChecker(Elaboration elaboration, FunctionHeader header) {
    this.elaboration = elaboration;
    this.header = header;
    this.splitting = new Splitting(header);
  }

  public LeftHandSide check(SourceClause clause) {
    PatternQueue written = new PatternQueue(clause.patterns(), clause.span());
    WithParent inherited = header.inherited();
    int expected = inherited == null ? 0 : inherited.withs().size();
    if (clause.withPatterns().size() != expected) {
      throw new DiagnosticException(
          ErrorKind.PARSE,
          clause.span(),
          "this clause needs "
              + expected
              + " with-pattern"
              + (expected == 1 ? "" : "s")
              + " after `|`, and has "
              + clause.withPatterns().size());
    }
    if (inherited != null) {
      repeat(inherited, written, clause.withPatterns());
    }
    do {
      if (header.takesMorePatterns()) {
        introduce(written);
      }
    } while (splitOne());
    if (!written.isEmpty()) {
      throw tooMany(written);
    }
    return finish(clause.span());
  }

  /** For a {@code rewrite} or a {@code with p ← e}, which has no clauses of its own. */
  public LeftHandSide check(Expression pattern, Typed subject) {
    require(pattern, subject, false);
    solve();
    return finish(null);
  }

  /** For a {@code rewrite}: the slot holds the one constructor of its type. */
  public LeftHandSide matchOnly(int slot, Span span) {
    Global type = Objects.requireNonNull(splitting.matching().dataTypeOf(slot));
    Constant constructor = type.constant().asData().constructors().get(0);
    split(
        slot,
        constructor,
        Collections.nCopies(constructor.asConstructor().fields(), Binder.ANONYMOUS),
        span);
    return finish(null);
  }

  private DiagnosticException tooMany(PatternQueue written) {
    if (written.isAtDot()
        && Evaluator.whnf(splitting.matching().target()) instanceof Global type
        && RecordFields.isRecord(type.constant())) {
      return new DiagnosticException(
          ErrorKind.SCOPE,
          written.span(),
          "this is not a field that is in scope",
          "To define the fields of " + type.constant() + " by name, add: open " + type.constant());
    }
    return !header.takesMorePatterns()
        ? new DiagnosticException(
            ErrorKind.TYPE,
            written.span(),
            "this clause has more patterns than the one with the `with`")
        : new DiagnosticException(
            ErrorKind.TYPE,
            written.span(),
            "there is no argument for this pattern",
            "After the patterns before it, the type is "
                + current().show(splitting.matching().target())
                + ".");
  }

  private void introduce(PatternQueue written) {
    while (Evaluator.whnf(splitting.matching().target()) instanceof Value.Pi pi
        && (!written.isEmpty() || pi.binder().hidden())) {
      require(
          written.next(pi.binder()), splitting.introduce(pi.binder()), pi.binder().irrelevant());
    }
  }

  private void repeat(WithParent parent, PatternQueue written, List<Expression> withPatterns) {
    for (int index = 0; index < parent.arguments().size(); index++) {
      Binder binder = parent.binders().get(index);
      require(written.next(binder), parent.arguments().get(index), binder.irrelevant());
    }
    for (int index = 0; index < withPatterns.size(); index++) {
      require(withPatterns.get(index), parent.withs().get(index), false);
    }
  }

  private void require(Expression pattern, Typed subject, boolean irrelevant) {
    insert(equations.size(), pattern, subject, irrelevant);
  }

  /** Gives the position after the equations that the pattern has added. */
  private int insert(int position, Expression written, Typed subject, boolean irrelevant) {
    Expression pattern = Notations.resolvePattern(written, header.outer());
    if (pattern instanceof Expression.As as) {
      equations.add(
          position,
          new Equation(new Expression.As(as.span(), as.name(), as.name()), subject, irrelevant));
      return insert(position + 1, as.pattern(), subject, irrelevant);
    }
    if (pattern instanceof Expression.Underscore) {
      return position;
    }
    equations.add(position, new Equation(pattern, subject, irrelevant));
    return position + 1;
  }

  private void solve() {
    boolean progress = true;
    while (progress) {
      progress = splitOne();
    }
  }

  /** Takes the first pattern apart that can be. It throws if there are some and none can. */
  private boolean splitOne() {
    DiagnosticException firstFailure = null;
    for (int index = 0; index < equations.size(); index++) {
      if (needsSplit(equations.get(index).pattern())) {
        try {
          takeApart(index);
          return true;
        } catch (DiagnosticException failure) {
          firstFailure = firstFailure == null ? failure : firstFailure;
        }
      }
    }
    if (firstFailure != null) {
      throw firstFailure;
    }
    return false;
  }

  private boolean needsSplit(Expression pattern) {
    if (pattern instanceof Expression.Name name) {
      return name.isQualified() || Notations.isConstructor(name, header.outer());
    }
    return !(pattern instanceof Expression.Dot
        || pattern instanceof Expression.Absurd
        || pattern instanceof Expression.As);
  }

  private void takeApart(int index) {
    Equation before = equations.get(index);
    try {
      takeApart(index, before.pattern(), before.subject(), header.outer());
    } catch (DiagnosticException inOuterNames) {
      if (index >= equations.size() || equations.get(index) != before) {
        // The split has been made, so the error is in a pattern inside this one.
        throw inOuterNames;
      }
      // Naming the pattern variables costs time, so it is done only to say what went wrong.
      takeApart(index, before.pattern(), before.subject(), current());
    }
  }

  private void takeApart(int index, Expression pattern, Typed subject, Context context) {
    ConstructorPatterns patterns =
        new ConstructorPatterns(
            elaboration, Blockers.isBlocked(subject.type()) ? current() : context);
    Global type = patterns.dataTypeFor(pattern, subject.type());
    ConstructorPatterns.Reading reading = patterns.read(pattern, type);
    Constant constructor = reading.constructor();
    if (equations.get(index).irrelevant()) {
      throw IrrelevanceErrors.match(pattern.span());
    }
    Value value = Naturals.expose(Evaluator.whnf(subject.value()));
    Value[] fields = new Value[reading.fields().size()];
    if (value instanceof Variable variable) {
      Matching.Outcome outcome =
          splitting.matching().suppose(splitting.slotOf(variable), constructor);
      if (expandRecordIn(outcome, pattern.span())) {
        return;
      }
      int firstSlot = splitting.matching().slots().length;
      adopt(outcome, splitting.slotOf(variable), constructor, reading.binders(), pattern.span());
      fields =
          Arrays.copyOfRange(
              splitting.matching().slots(), firstSlot, splitting.matching().slots().length);
      type = (Global) Evaluator.whnf(equations.get(index).subject().type());
    } else if (value instanceof Global known && known.constant() == constructor) {
      fields = known.fields();
    } else if (type.constant().asData().eta()) {
      Arrays.setAll(fields, field -> Evaluator.project(value, constructor, field));
    } else {
      throw new DiagnosticException(
          ErrorKind.TYPE,
          pattern.span(),
          "this pattern does not fit: the value here is already known to be "
              + context.show(subject.value()));
    }
    equations.remove(index);
    int position = index;
    Value rest = Types.ofConstructor(constructor, type);
    for (int field = 0; field < fields.length; field++) {
      Value.Pi pi = (Value.Pi) Evaluator.whnf(rest);
      Value fieldType = fields[field] instanceof Variable variable ? variable.type() : pi.domain();
      position =
          insert(
              position,
              reading.fields().get(field),
              new Typed(fields[field], fieldType),
              constructor.ignoresField(field));
      rest = pi.instantiate(fields[field]);
    }
  }

  /** An index such as {@code fst p} can be solved once the record p has been taken apart. */
  private boolean expandRecordIn(Matching.Outcome outcome, Span span) {
    if (outcome instanceof Matching.Undecided stuck) {
      for (Value side : List.of(stuck.left(), stuck.right())) {
        for (Value part = Evaluator.whnf(side);
            part instanceof Value.Projection field;
            part = field.subject()) {
          Definition.Constructor constructor = field.constructor().asConstructor();
          if (field.subject() instanceof Variable whole
              && splitting.matching().variables().contains(whole)
              && constructor.type().asData().eta()) {
            split(
                splitting.slotOf(whole),
                field.constructor(),
                Collections.nCopies(constructor.fields(), Binder.ANONYMOUS),
                span);
            return true;
          }
        }
      }
    }
    return false;
  }

  private void split(int slot, Constant constructor, List<Binder> binders, Span span) {
    adopt(splitting.matching().suppose(slot, constructor), slot, constructor, binders, span);
  }

  private void adopt(
      Matching.Outcome outcome, int slot, Constant constructor, List<Binder> binders, Span span) {
    if (!(outcome instanceof Matching.Possible possible)) {
      throw PatternErrors.cannotSplit(outcome, constructor, span, current());
    }
    if (!elaboration.options().axiomK()) {
      Global type = Objects.requireNonNull(splitting.matching().dataTypeOf(slot));
      Value dropped = AxiomK.neededBy(splitting.matching(), type, constructor);
      if (dropped != null) {
        throw PatternErrors.needsK(dropped, span, current());
      }
    }
    splitting.split(slot, constructor, binders, possible);
    Substitution step = possible.refinement();
    equations.replaceAll(
        equation ->
            new Equation(
                equation.pattern(), equation.subject().refine(step), equation.irrelevant()));
  }

  private Expression.@Nullable Name nameBoundBy(Expression pattern) {
    if (pattern instanceof Expression.As as) {
      return as.name();
    }
    return pattern instanceof Expression.Name name && !needsSplit(name) ? name : null;
  }

  private Context current() {
    List<Context.Local> bound = bound();
    return splitting.outer(bound).define(bound);
  }

  private List<Context.Local> bound() {
    List<Context.Local> bound = new ArrayList<>();
    for (Equation equation : equations) {
      Expression.Name name = nameBoundBy(equation.pattern());
      if (name != null) {
        bound.add(
            new Context.Local(
                name.text(),
                equation.subject().value(),
                equation.subject().type(),
                Spelling.PLAIN,
                equation.irrelevant()));
      }
    }
    return bound;
  }

  /** Variables that are written outside {@code clause} come from a `...`, and may be shadowed. */
  private LeftHandSide finish(@Nullable Span clause) {
    List<Context.Local> bound = bound();
    Context outer = splitting.outer(bound);
    Context context = outer.define(bound);
    Map<String, Typed> seen = new HashMap<>();
    for (Equation equation : equations) {
      Expression.Name name = nameBoundBy(equation.pattern());
      if (name != null) {
        if (clause == null || name.span().start() >= clause.start()) {
          PatternErrors.checkRepeat(
              name, seen.put(name.text(), equation.subject()), equation.subject());
        }
      } else if (equation.pattern() instanceof Expression.Dot dot) {
        checkDot(dot, equation.subject(), equation.irrelevant(), context);
      } else {
        refute(equation, context);
      }
    }
    boolean isLambda = Origin.of(header.function()).role() == Origin.Role.PATTERN_LAMBDA;
    return splitting.finish(outer, isLambda ? context : context.startTerm(), bound);
  }

  private void refute(Equation equation, Context context) {
    if (Blockers.hasUnsolved(equation.subject().type())) {
      elaboration.solver().catchUp();
    }
    int slot =
        Evaluator.whnf(equation.subject().value()) instanceof Variable variable
            ? splitting.slotOf(variable)
            : -1;
    if (slot < 0 || !splitting.refute(slot)) {
      throw PatternErrors.notEmpty(
          splitting.matching(),
          slot,
          equation.subject().type(),
          equation.pattern().span(),
          context);
    }
    if (!elaboration.options().axiomK()) {
      Global type = Objects.requireNonNull(splitting.matching().dataTypeOf(slot));
      Value dropped = AxiomK.neededToRefute(splitting.matching(), type);
      if (dropped != null) {
        throw PatternErrors.needsK(dropped, equation.pattern().span(), context);
      }
    }
  }

  private void checkDot(Expression.Dot dot, Typed forced, boolean irrelevant, Context context) {
    if (irrelevant) {
      elaboration.check(
          dot.inner(), forced.type(), context.ofArgument(Binder.ANONYMOUS.withIrrelevance(true)));
      return;
    }
    Value written = elaboration.check(dot.inner(), forced.type(), context);
    try {
      elaboration.unify(forced.value(), written, dot.span(), context);
    } catch (DiagnosticException different) {
      throw new DiagnosticException(
          Diagnostic.error(
                  ErrorKind.TYPE,
                  dot.span(),
                  "this dot pattern is not the value that matching forces")
              .withMismatch(context.printer().mismatch(forced.value(), written)));
    }
  }
}
