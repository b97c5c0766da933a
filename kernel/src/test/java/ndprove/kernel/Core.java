package ndprove.kernel;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;

/** Builds core declarations by hand, with no elaborator in between. */
final class Core {
  static final Term SET = sort(0);

  static final Constant EMPTY = data("⊥", SET, 0, self -> List.of());
  static final Constant BOOL = data("𝔹", SET, 0, self -> List.of(self, self));
  static final Constant NAT = data("ℕ", SET, 0, self -> List.of(self, pi(self, self)));

  /** {@code Equal A x y}, with A and x as parameters. */
  static final Constant EQUAL = equality(0);

  /** The same for types. */
  static final Constant EQUAL_TYPES = equality(1);

  static final Term BOTTOM = call(EMPTY);
  static final Term TRUTH = call(BOOL);
  static final Term NUMBER = call(NAT);
  static final Term TRUE = make(BOOL, 0);
  static final Term FALSE = make(BOOL, 1);
  static final Term ZERO = make(NAT, 0);

  private Core() {}

  private static Constant equality(int level) {
    return family(
        "≡",
        pi(sort(level), at(0), at(1), sort(level)),
        2,
        self -> List.of(pi(sort(level), at(0), call(self, at(1), at(0), at(0)))));
  }

  static Term sort(int level) {
    return new Term.Sort(new Term.Level(BigInteger.valueOf(level), Term.NONE));
  }

  static Term at(int index) {
    return new Term.Bound(index);
  }

  static Term call(Constant constant, Term... arguments) {
    return new Term.Call(constant, arguments);
  }

  static Term apply(Term function, Term... arguments) {
    return new Term.Apply(function, arguments);
  }

  static Term make(Constant type, int constructor, Term... arguments) {
    return call(type.asData().constructors().get(constructor), arguments);
  }

  static Term suc(Term number) {
    return make(NAT, 1, number);
  }

  static Term literal(BigInteger number) {
    return new Term.Literal(new Value.Natural(NAT, number));
  }

  static Term equal(Term type, Term left, Term right) {
    return call(EQUAL, type, left, right);
  }

  static Term lambda(Term body) {
    return new Term.Lambda(Binder.ANONYMOUS, body);
  }

  /** Each part but the last binds a variable for those after it. */
  static Term pi(Term... parts) {
    Term type = parts[parts.length - 1];
    for (int index = parts.length - 2; index >= 0; index--) {
      type = new Term.Pi(Binder.ANONYMOUS, parts[index], type);
    }
    return type;
  }

  static Term dotted(Term domain, Term codomain) {
    return new Term.Pi(Binder.ANONYMOUS.withIrrelevance(true), domain, codomain);
  }

  static Term select(Term subject, Constant type, int field) {
    return new Term.Project(subject, type.asData().constructors().get(0), field);
  }

  static CaseTree leaf(Term body) {
    return new CaseTree.Leaf(body);
  }

  static CaseTree take(int count, CaseTree next) {
    return new CaseTree.Introduce(count, next);
  }

  static CaseTree split(int slot, Constant type, CaseTree... branches) {
    return new CaseTree.Split(slot, type, List.of(branches));
  }

  static Constant draft(String name) {
    return new Constant(name, null);
  }

  /** Admits a function whose tree may refer to the function itself. */
  static Constant function(Term type, Function<Constant, CaseTree> tree) {
    Constant function = draft("f");
    Kernel.admit(
        List.of(new Step.Signature(function, type), new Step.Body(function, tree.apply(function))),
        1);
    return function;
  }

  static Constant value(Term type, Term body) {
    return function(type, self -> leaf(body));
  }

  static Constant postulate(Term type) {
    Constant constant = draft("assumed");
    Kernel.admit(List.of(new Step.Postulate(constant, type)), 1);
    return constant;
  }

  /** Admits a data type whose constructors refer to it without arguments. */
  static Constant data(
      String name, Term type, int parameters, Function<Term, List<Term>> constructors) {
    return family(name, type, parameters, self -> constructors.apply(call(self)));
  }

  static Constant family(
      String name, Term type, int parameters, Function<Constant, List<Term>> constructors) {
    return admitData(name, type, parameters, false, constructors);
  }

  static Constant etaRecord(Term type, int parameters, Function<Constant, Term> constructor) {
    return admitData("R", type, parameters, true, self -> List.of(constructor.apply(self)));
  }

  private static Constant admitData(
      String name,
      Term type,
      int parameters,
      boolean eta,
      Function<Constant, List<Term>> constructors) {
    Constant data = draft(name);
    Kernel.admit(
        List.of(
            new Step.Signature(data, type),
            constructors(data, parameters, eta, constructors.apply(data))),
        1);
    return data;
  }

  static Step constructors(Constant data, int parameters, boolean eta, List<Term> types) {
    return new Step.Constructors(
        data,
        parameters,
        eta,
        types.stream().map(type -> new Step.Signature(draft("c"), type)).toList());
  }

  /** Admits the proof by reflexivity that two numbers or booleans are equal. */
  static Constant byComputation(Term type, Term left, Term right) {
    return value(equal(type, left, right), make(EQUAL, 0, type, left));
  }

  static void refuses(Refusal.Reason reason, Runnable admission) {
    assertThatExceptionOfType(Refusal.class)
        .isThrownBy(admission::run)
        .extracting(Refusal::reason)
        .isEqualTo(reason);
  }
}
