package ndprove.search.auto.logic;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import ndprove.graph.Reachability;
import ndprove.reduction.ConstructorType;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Head;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Normaliser;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/** Tells the kinds of propositions and data types apart by their shape, never by their names. */
public final class Logic {
  private final Normaliser normaliser;
  private final @Nullable Symbol equality;
  private final Map<Symbol, Boolean> recursive = new HashMap<>();
  private final Map<Symbol, List<Form>> opaque = new HashMap<>();
  private final Map<Symbol, Optional<Membership>> memberships = new HashMap<>();

  private @Nullable Order order;

  private record Order(Symbol less, Form yes, Form no) {}

  /** Without an equality type there is no rewriting, and only variables are split. */
  public Logic(Normaliser normaliser, @Nullable Symbol equality) {
    this.normaliser = normaliser;
    this.equality = equality;
  }

  /** Whether it is declared like {@code data _≡_ {A} (x : A) : A → Set where refl : x ≡ x}. */
  public static boolean isEquality(Symbol type) {
    if (!type.isData()
        || type.constructors().size() != 1
        || type.parameters() < 2
        || type.parameters() > 3
        || type.arity() != type.parameters() + 1
        || type.constructors().get(0).fields() != 0) {
      return false;
    }
    return ConstructorType.isEquality(type.declared());
  }

  /** Whether it is declared like {@code Σ}: its last parameter is a family, and it has pairs. */
  public static boolean isExistential(Symbol type) {
    if (!type.isData()
        || type.parameters() < 2
        || type.arity() != type.parameters()
        || type.constructors().size() != 1
        || type.constructors().get(0).fields() != 2) {
      return false;
    }
    return type.type().domains().get(type.arity() - 1).isFunctionType();
  }

  public @Nullable Symbol equality() {
    return equality;
  }

  public boolean isEquation(Form proposition) {
    return proposition.head() == equality && proposition.count() > equality.parameters();
  }

  /** Null unless the symbol is a relation like {@code _∈_} on trees of choices. */
  public @Nullable Membership membership(Symbol relation) {
    return memberships
        .computeIfAbsent(relation, key -> Optional.ofNullable(Membership.of(key)))
        .orElse(null);
  }

  public boolean isMembership(Form proposition) {
    return proposition.count() == 3
        && proposition.head() instanceof Symbol relation
        && membership(relation) != null;
  }

  /**
   * Leaves values of the data type to a rule that knows its laws; cases on them only harm.
   *
   * @param builders the constants and operations that take the place of its constructors in guesses
   */
  public void makeOpaque(Symbol data, List<Form> builders) {
    opaque.put(data, builders);
  }

  /** Says which test on natural numbers a rule can reason about, and what its answers are. */
  public void setOrder(Symbol less, Form yes, Form no) {
    order = new Order(less, yes, no);
  }

  /** The claim that the first number is less than the second, or is not; null if none is known. */
  public @Nullable Form less(Form first, Form second, boolean holds) {
    return order == null || !order.less().type().argument(0).equals(normaliser.typeOf(first))
        ? null
        : equation(Form.of(order.less(), first, second), holds ? order.yes() : order.no());
  }

  /** Empty unless the type is opaque. */
  public List<Form> buildersOf(Form type) {
    return type.head() instanceof Symbol data ? opaque.getOrDefault(data, List.of()) : List.of();
  }

  /** The constructors of the type that have no fields, or what stands for them if it is opaque. */
  public List<Form> constantsOf(Form type) {
    return isOpaque(type)
        ? buildersOf(type).stream().filter(Form::isConstructed).toList()
        : nullaryConstructors(type);
  }

  public static List<Form> nullaryConstructors(Form type) {
    return constructorsOf(type).stream()
        .filter(constructor -> constructor.fields() == 0)
        .map(constructor -> Form.of(constructor, type.arguments()))
        .toList();
  }

  /** Empty unless the type is {@linkplain #isPlainData plain data}. */
  public static List<Symbol> constructorsOf(Form type) {
    return isPlainData(type) ? ((Symbol) type.head()).constructors() : List.of();
  }

  public boolean isOpaque(Form type) {
    return type.head() instanceof Symbol data && opaque.containsKey(data);
  }

  public static Form left(Form equation) {
    return equation.fromEnd(1);
  }

  public static Form right(Form equation) {
    return equation.fromEnd(0);
  }

  /** An equation at the same type. */
  public static Form withSides(Form equation, Form left, Form right) {
    return equation.prefix(equation.count() - 2).apply(left, right);
  }

  /** The equation with its sides swapped. */
  public static Form flipped(Form equation) {
    return withSides(equation, /* left= */ right(equation), /* right= */ left(equation));
  }

  /** Null if there is no equality, or the type of the sides cannot be told. */
  public @Nullable Form equation(Form left, Form right) {
    Form type = normaliser.typeOf(left);
    type = type == null ? normaliser.typeOf(right) : type;
    return type == null || equality == null ? null : equation(type, left, right);
  }

  /** An equation at a type, where there is known to be an equality. */
  public Form equation(Form type, Form left, Form right) {
    return Objects.requireNonNull(equality).parameters() == 2
        ? Form.of(equality, type, left, right)
        : Form.of(equality, normaliser.levelOf(type), type, left, right);
  }

  /** Whether an absurd pattern refutes it. */
  public boolean isAbsurd(Form proposition) {
    if (isEquation(proposition)) {
      return clash(left(proposition), right(proposition));
    }
    return proposition.head() instanceof Symbol type
        && type.isData()
        && type.constructors().isEmpty();
  }

  /** Whether the two start with different constructors. */
  public static boolean clash(Form first, Form second) {
    return first.isConstructed() && second.isConstructed() && first.head() != second.head();
  }

  /** Whether it is a data type without indices whose constructors can be written. */
  public static boolean isPlainData(Form type) {
    return type.head() instanceof Symbol data
        && data.isData()
        && type.count() == data.parameters()
        && data.arity() == data.parameters()
        && data.constructors().stream().allMatch(Symbol::isNamed);
  }

  public boolean isRecursive(Symbol data) {
    return recursive.computeIfAbsent(
        data, type -> Reachability.from(type, Logic::inFields).contains(type));
  }

  private static Set<Symbol> inFields(Symbol type) {
    Set<Symbol> used = new LinkedHashSet<>();
    for (Symbol constructor : type.isData() ? type.constructors() : List.<Symbol>of()) {
      used.addAll(Forms.symbols(constructor.type().domains()));
    }
    return used;
  }

  /** Whether the type says something, as opposed to holding data such as numbers or lists. */
  public boolean isProposition(Form type) {
    if (type.head() instanceof Head.Binding) {
      return isProposition(type.fromEnd(0));
    }
    if (type.head() instanceof Symbol data && data.isData()) {
      return data.constructors().isEmpty()
          || type.count() > data.parameters()
          || ownArguments(type).anyMatch(part -> isProposition(part) || isValue(part))
          || (data.constructors().size() == 1 && data.constructors().get(0).fields() == 0);
    }
    return type.count() > 0
        && (type.isCall() || type.head() instanceof Local || type.head() instanceof Head.Bound);
  }

  // The parameters of an enclosing module say nothing about a type that is declared in it.
  private static Stream<Form> ownArguments(Form type) {
    return type.arguments().stream().skip(((Symbol) type.head()).supplied());
  }

  private static boolean isValue(Form part) {
    return part.isConstructed() || (part.head() instanceof Local local && !local.isTypeOrLevel());
  }

  /** Whether a term of the type counts as a proof: any type variable may be read as a claim. */
  public boolean isClaim(Form type) {
    if (type.head() instanceof Head.Binding) {
      return isClaim(type.fromEnd(0));
    }
    if (type.head() instanceof Symbol data && data.isData() && !isProposition(type)) {
      return !isRecursive(data) && ownArguments(type).anyMatch(this::isClaim);
    }
    return isProposition(type)
        || type.head() instanceof Head.Bound
        || (type.head() instanceof Local local && !local.type().isLevelType())
        || (type.head() instanceof Symbol postulate && !postulate.isLevelType());
  }
}
