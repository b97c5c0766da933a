package ndprove.elab.core;

import java.math.BigInteger;
import java.util.List;
import ndprove.kernel.Binder;
import ndprove.kernel.CaseTree;
import ndprove.kernel.Constant;
import ndprove.kernel.Environment;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Kernel;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Step;
import ndprove.kernel.Term;
import ndprove.kernel.Types;
import ndprove.kernel.Universes;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * The one function behind every {@code λ ()}. The proof that its domain is empty is an irrelevant
 * argument, so any two absurd λs of one type are equal, as they are in Agda.
 */
public final class AbsurdLambda {
  private static final Term LEVEL = new Term.Call(Universes.LEVEL, Term.NONE);
  private static final Binder IRRELEVANT = Binder.ANONYMOUS.withIrrelevance(true);

  private static final Constant EMPTY = empty();
  private static final Term NOTHING = new Term.Call(EMPTY, Term.NONE);

  /** {@code (b : Level) (B : Set b) → .⊥ → B}. */
  private static final Constant ELIMINATE = eliminate();

  /** {@code (a b : Level) (A : Set a) (B : A → Set b) → .(A → ⊥) → (x : A) → B x}. */
  private static final Constant FUNCTION = function();

  /** The constants, which no module declares. */
  public static final List<Constant> CONSTANTS = List.of(EMPTY, ELIMINATE, FUNCTION);

  private AbsurdLambda() {}

  /** The type of a proof that the domain of this function type is empty. */
  public static Value refutationType(Value.Pi type) {
    return new Value.Pi(type.binder(), type.domain(), Environment.EMPTY, NOTHING);
  }

  /** The function that still lacks that proof, or null if the type is not an ordinary small one. */
  public static @Nullable Value ofType(Value.Pi type) {
    Variable argument = type.fresh();
    if (type.binder().hidden()
        || type.binder().irrelevant()
        || !(Types.sortOf(type.domain()) instanceof Value.Sort domain)
        || !(Types.sortOf(type.instantiate(argument)) instanceof Value.Sort codomain)
        || Occurrences.mentions(codomain, argument)) {
      return null;
    }
    Value family = new Value.Lambda(type.binder(), type.environment(), type.codomain());
    return Evaluator.apply(
        FUNCTION.value(), domain.level(), codomain.level(), type.domain(), family);
  }

  private static Constant empty() {
    Constant type =
        new Constant("⊥", new Origin(Primitives.MODULE, Origin.Role.PRIMITIVE, 0, Span.NOWHERE));
    Term set = new Term.Sort(new Term.Level(BigInteger.ZERO, Term.NONE));
    Kernel.admit(
        List.of(new Step.Signature(type, set), new Step.Constructors(type, 0, false, List.of())),
        1);
    return type;
  }

  private static Constant eliminate() {
    Term type = pi(LEVEL, pi(new Term.Sort(at(0)), new Term.Pi(IRRELEVANT, NOTHING, at(1))));
    return admit(3, type, new CaseTree.Introduce(3, new CaseTree.Split(2, EMPTY, List.of())));
  }

  private static Constant function() {
    Term result = pi(at(2), apply(at(2), at(0)));
    Term refuted = new Term.Pi(IRRELEVANT, pi(at(1), NOTHING), result);
    Term family = pi(at(0), new Term.Sort(at(2)));
    Term type = pi(LEVEL, pi(LEVEL, pi(new Term.Sort(at(1)), pi(family, refuted))));
    Term body =
        new Term.Call(ELIMINATE, new Term[] {at(4), apply(at(2), at(0)), apply(at(1), at(0))});
    return admit(5, type, new CaseTree.Introduce(6, new CaseTree.Leaf(body)));
  }

  /** It is shown as a pattern λ, without its first {@code unshown} arguments. */
  private static Constant admit(int unshown, Term type, CaseTree tree) {
    Constant constant =
        new Constant(
            "λ", new Origin(Primitives.MODULE, Origin.Role.PATTERN_LAMBDA, unshown, Span.NOWHERE));
    Kernel.admit(List.of(new Step.Signature(constant, type), new Step.Body(constant, tree)), 1);
    return constant;
  }

  private static Term at(int index) {
    return new Term.Bound(index);
  }

  private static Term pi(Term domain, Term codomain) {
    return new Term.Pi(Binder.ANONYMOUS, domain, codomain);
  }

  private static Term apply(Term function, Term argument) {
    return new Term.Apply(function, new Term[] {argument});
  }
}
