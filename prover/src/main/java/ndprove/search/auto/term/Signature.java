package ndprove.search.auto.term;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import ndprove.kernel.CaseTree;
import ndprove.kernel.Constant;
import ndprove.kernel.Definition;
import ndprove.kernel.Environment;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Universes;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.search.auto.control.Budget;

/** Reads the kernel's constants and values as symbols and forms, each constant once. */
public final class Signature {

  /** Larger numbers are numerals, which patterns match one constructor at a time. */
  static final BigInteger LARGEST_SPELLED = BigInteger.valueOf(64);

  private final Predicate<Constant> isNamed;
  private final ToIntFunction<Constant> supplied;
  private final Budget budget;
  private final IdentityHashMap<Constant, Symbol> symbols = new IdentityHashMap<>();
  private final IdentityHashMap<Variable, Local> locals = new IdentityHashMap<>();

  /** {@code supplied} counts the leading arguments that an enclosing module fills in. */
  public Signature(Predicate<Constant> isNamed, ToIntFunction<Constant> supplied, Budget budget) {
    this.budget = budget;
    this.isNamed = isNamed;
    this.supplied = supplied;
  }

  /** Pays for the walks over large forms, whichever rule takes them. */
  public Budget budget() {
    return budget;
  }

  public Symbol symbol(Constant constant) {
    Symbol known = symbols.get(constant);
    if (known == null) {
      boolean named = constant == Universes.LEVEL || isNamed.test(constant);
      known = new Symbol(constant, this, named, named ? supplied.applyAsInt(constant) : 0);
      symbols.put(constant, known);
    }
    return known;
  }

  /** A symbol for a lemma that has yet to be proved. */
  public Symbol lemma(Form type) {
    return new Symbol("lemma", type, this);
  }

  public Local local(Variable variable) {
    Local known = locals.get(variable);
    if (known == null) {
      Value type = variable.typeIfKnown();
      known = new Local(variable.name(), type == null ? Form.LEVEL_ZERO : readType(type));
      locals.put(variable, known);
    }
    return known;
  }

  /** Reads a type, looking through the names of types so that every argument shows. */
  public Form readType(Value type) {
    Value head = Evaluator.whnf(type);
    if (head instanceof Value.Pi pi) {
      Variable bound = pi.fresh();
      return Binders.forAll(
          local(bound), pi.binder().visibility(), readType(pi.instantiate(bound)));
    }
    return read(head instanceof Global global && isFunction(global) ? type : head);
  }

  private static boolean isFunction(Global global) {
    return global.constant().definition() instanceof Definition.Function;
  }

  public Form read(Value source) {
    Value value = Evaluator.force(source);
    if (value instanceof Variable variable) {
      return local(variable).form();
    }
    if (value instanceof Global global) {
      return Form.of(symbol(global.constant()), read(global.arguments()));
    }
    if (value instanceof Value.Applied applied) {
      return read(applied.head()).apply(read(applied.arguments()));
    }
    if (value instanceof Value.Lambda lambda) {
      Variable bound = new Variable(lambda.binder().name(), null);
      return Binders.lambda(
          local(bound), lambda.binder().visibility(), read(lambda.instantiate(bound)));
    }
    if (value instanceof Value.Pi) {
      return readType(value);
    }
    if (value instanceof Value.Natural natural) {
      return numeral(symbol(natural.type()), natural.number());
    }
    if (value instanceof Value.Sort sort) {
      return Form.of(new Head.Sort(), read(Evaluator.whnf(sort.level())));
    }
    if (value instanceof Value.Level level && level.offset().bitLength() < Short.SIZE) {
      return Form.of(new Head.Level(level.offset().intValue()), read(level.operands()));
    }
    if (value instanceof Value.Projection projection) {
      Head field = new Head.Field(symbol(projection.constructor()), projection.field());
      return Form.of(field, read(projection.subject()));
    }
    if (value instanceof Value.Flexible) {
      throw new Unreadable("the goal depends on something that is not filled in yet");
    }
    if (value instanceof Value.Omega || value instanceof Value.Level) {
      throw new Unreadable("the goal is about a universe that is too large");
    }
    throw new IllegalStateException("unknown value " + value);
  }

  private Form[] read(Value[] values) {
    Form[] forms = new Form[values.length];
    for (int index = 0; index < values.length; index++) {
      forms[index] = read(values[index]);
    }
    return forms;
  }

  /** The number in constructors, or if it is large, as a numeral. */
  public static Form numeral(Symbol type, BigInteger number) {
    return number.compareTo(LARGEST_SPELLED) > 0
        ? Form.of(new Head.Numeral(type, number))
        : exposed(type, number);
  }

  /** The number with its outermost constructor showing. */
  public static Form exposed(Symbol type, BigInteger number) {
    int zero = type.constructors().get(0).fields() == 0 ? 0 : 1;
    return number.signum() == 0
        ? Form.of(type.constructors().get(zero))
        : Form.of(
            type.constructors().get(1 - zero), numeral(type, number.subtract(BigInteger.ONE)));
  }

  /** A right-hand side with at most this many slots; empty if it has an unfinished part. */
  Optional<Form> read(CaseTree.Leaf leaf, int count) {
    Variable[] slots = new Variable[count];
    Arrays.setAll(slots, index -> new Variable("slot", null));
    List<Local> bound = Arrays.stream(slots).map(this::local).toList();
    try {
      return Optional.of(
          Binders.close(read(Evaluator.evaluate(leaf.body(), Environment.of(slots))), bound));
    } catch (Unreadable unfinished) {
      return Optional.empty();
    }
  }
}
