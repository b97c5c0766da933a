package ndprove.kernel;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.Set;

/** The typing rules for terms. A term is evaluated only after it has been checked. */
final class TermChecker {
  /** Decides which constants may be used, and hears of each call. */
  interface References {
    void use(Constant constant);

    void call(Global call);
  }

  /**
   * The values and types of the bound variables.
   *
   * @param unusable the irrelevant variables, counted from the outermost, that have been bound
   *     since the innermost irrelevant argument began
   * @param inIrrelevant whether there is such an argument around this place
   */
  record Scope(
      Environment values,
      Environment types,
      int size,
      Set<Integer> unusable,
      boolean inIrrelevant) {
    static final Scope EMPTY = new Scope(Environment.EMPTY, Environment.EMPTY, 0, Set.of(), false);

    Scope extend(Variable variable, Binder binder) {
      Set<Integer> all = unusable;
      if (binder.irrelevant()) {
        all = new HashSet<>(unusable);
        all.add(size);
      }
      return new Scope(
          values.extend(variable), types.extend(variable.type()), size + 1, all, inIrrelevant);
    }

    /** The scope of an argument. In an irrelevant one, every variable so far may be used. */
    Scope ofArgument(Binder binder) {
      return binder.irrelevant() ? new Scope(values, types, size, Set.of(), true) : this;
    }
  }

  private record Typed(Value value, Value type) {}

  private final References references;

  TermChecker(References references) {
    this.references = references;
  }

  /** Checks that the term is a type, and gives its value. */
  Value checkType(Term term, Scope scope) {
    return inferSort(term, scope).value();
  }

  /** Checks the term against a type, and gives its value. */
  Value check(Term term, Value expected, Scope scope) {
    // λ x → b : (x : A) → B   if   x : A ⊢ b : B
    if (term instanceof Term.Lambda lambda) {
      if (!(Evaluator.whnf(expected) instanceof Value.Pi pi)) {
        throw new Refusal(Refusal.Reason.TYPE, "a λ stands where no function is expected");
      }
      Variable bound = new Variable(lambda.binder().name(), pi.domain());
      check(lambda.body(), pi.instantiate(bound), scope.extend(bound, pi.binder()));
      return Evaluator.evaluate(term, scope.values());
    }
    // t : B   if   t : A and A is convertible with B
    Typed actual = infer(term, scope);
    if (!Conversion.equal(actual.type(), expected)) {
      boolean sorts =
          Universes.isSort(Evaluator.whnf(expected))
              && Universes.isSort(Evaluator.whnf(actual.type()));
      throw new Refusal(
          sorts ? Refusal.Reason.UNIVERSE : Refusal.Reason.TYPE,
          "a term does not have the type that is expected of it",
          expected,
          actual.type());
    }
    return actual.value();
  }

  private Typed infer(Term term, Scope scope) {
    if (term instanceof Term.Bound bound) {
      if (!scope.unusable().isEmpty()
          && scope.unusable().contains(scope.size() - 1 - bound.index())) {
        throw new Refusal(
            Refusal.Reason.TYPE, "an irrelevant variable is used where its value matters");
      }
      return new Typed(scope.values().get(bound.index()), scope.types().get(bound.index()));
    }
    if (term instanceof Term.Call call) {
      Constant constant = call.constant();
      references.use(constant);
      Typed result = apply(new Typed(constant.value(), constant.type()), call.spine(), scope);
      references.call((Global) result.value());
      return result;
    }
    if (term instanceof Term.Apply apply) {
      return apply(infer(apply.function(), scope), apply.spine(), scope);
    }
    if (term instanceof Term.Pi pi) {
      return inferPi(pi, scope);
    }
    if (term instanceof Term.Project project) {
      return inferProjection(project, scope);
    }
    if (term instanceof Term.Literal literal) {
      return inferLiteral(literal.value());
    }
    if (term instanceof Term.Lambda) {
      throw new Refusal(Refusal.Reason.TYPE, "a λ stands where its type cannot be known");
    }
    if (term instanceof Term.Embedded) {
      throw new Refusal(Refusal.Reason.UNSOLVED, "a term holds a metavariable or a free variable");
    }
    return inferUniverse(term, scope);
  }

  // f a : B[a/x]   if   f : (x : A) → B and a : A
  private Typed apply(Typed function, Term[] arguments, Scope scope) {
    Value type = function.type();
    Value[] values = new Value[arguments.length];
    for (int index = 0; index < arguments.length; index++) {
      if (!(Evaluator.whnf(type) instanceof Value.Pi pi)) {
        throw new Refusal(Refusal.Reason.TYPE, "something that is not a function is applied");
      }
      values[index] = check(arguments[index], pi.domain(), scope.ofArgument(pi.binder()));
      type = pi.instantiate(values[index]);
    }
    return new Typed(Evaluator.apply(function.value(), values), type);
  }

  // (x : A) → B : Set (a ⊔ b)   if   A : Set a and x : A ⊢ B : Set b;  Setω if b mentions x
  private Typed inferPi(Term.Pi pi, Scope scope) {
    Typed domain = inferSort(pi.domain(), scope);
    Variable bound = new Variable(pi.binder().name(), domain.value());
    Typed codomain = inferSort(pi.codomain(), scope.extend(bound, pi.binder()));
    return new Typed(
        new Value.Pi(pi.binder(), domain.value(), scope.values(), pi.codomain()),
        Universes.ofFunction(domain.type(), bound, codomain.type()));
  }

  private Typed inferSort(Term term, Scope scope) {
    Typed type = infer(term, scope);
    Value sort = Evaluator.whnf(type.type());
    if (!Universes.isSort(sort)) {
      throw new Refusal(Refusal.Reason.TYPE, "something that is not a type is used as one");
    }
    return new Typed(type.value(), sort);
  }

  // r.i : Aᵢ[r.0, …]   if   r : D ps, where D has no indices and one constructor, with fields As
  private Typed inferProjection(Term.Project project, Scope scope) {
    references.use(project.constructor());
    Typed subject = infer(project.subject(), scope);
    Value type =
        Evaluator.whnf(subject.type()) instanceof Global owner
            ? Types.ofField(owner, subject.value(), project.constructor(), project.field())
            : null;
    if (type == null) {
      throw new Refusal(Refusal.Reason.TYPE, "a field is selected from a value that lacks it");
    }
    if (project.constructor().ignoresField(project.field()) && !scope.inIrrelevant()) {
      throw new Refusal(Refusal.Reason.TYPE, "an irrelevant field is used where its value matters");
    }
    return new Typed(
        Evaluator.project(subject.value(), project.constructor(), project.field()), type);
  }

  // n : N   if   N has the shape of the naturals
  private Typed inferLiteral(Value.Natural literal) {
    references.use(literal.type());
    if (literal.number().signum() < 0 || !Naturals.hasShape(literal.type())) {
      throw new Refusal(Refusal.Reason.BUILTIN, "a numeral is not of a type of natural numbers");
    }
    return new Typed(literal, literal.type().value());
  }

  // Set a : Set (1 + a);  Setωᵢ : Setωᵢ₊₁;  n + max as : Level
  private Typed inferUniverse(Term term, Scope scope) {
    Value levelType = Universes.LEVEL.value();
    if (term instanceof Term.Sort sort) {
      Value value = new Value.Sort(check(sort.level(), levelType, scope));
      return new Typed(value, Universes.above(value));
    }
    if (term instanceof Term.Omega omega) {
      Value value = new Value.Omega(notNegative(omega.rank()));
      return new Typed(value, Universes.above(value));
    }
    Term.Level level = (Term.Level) term;
    Term[] terms = level.operands();
    Value[] operands = new Value[terms.length];
    for (int index = 0; index < operands.length; index++) {
      operands[index] = check(terms[index], levelType, scope);
    }
    return new Typed(new Value.Level(notNegative(level.offset()), operands), levelType);
  }

  private static BigInteger notNegative(BigInteger level) {
    if (level.signum() < 0) {
      throw new Refusal(Refusal.Reason.UNIVERSE, "a level is negative");
    }
    return level;
  }
}
