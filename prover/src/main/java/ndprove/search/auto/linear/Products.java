package ndprove.search.auto.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import ndprove.search.auto.control.Budget;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import org.jspecify.annotations.Nullable;

/**
 * What bounds say about the products in them, which elimination takes for unrelated atoms: an
 * equation holds under any factor, and neither a square nor a product of two bounds is negative.
 */
final class Products {
  /** How often the multiples of equations may bring in products that ask for further ones. */
  private static final int SUBSTITUTIONS = 3;

  /** The bounds that each of the two ways may add. */
  private static final int MOST_ADDED = 40;

  /** Where a quotient is split from another: the next dividend's is the same or one more. */
  private static final List<Integer> OFFSETS = List.of(0, -1, 1, -2);

  /** The search for whole values can take long if there are none. */
  private static final int STEPS_FOR_VALUES = 5000;

  private final Theory theory;
  private final SumReader reader;
  private final Monomials monomials;
  private final List<Bound> given;
  private final Set<Form> products = new LinkedHashSet<>();
  private final Map<Sum, Bound> found = new LinkedHashMap<>();

  Products(Theory theory, SumReader reader, List<Bound> given) {
    this.theory = theory;
    this.reader = reader;
    this.monomials = reader.monomials();
    this.given = given;
    given.forEach(this::add);
  }

  /**
   * Whether there is anything to learn: the bounds have products, and cannot be met with some
   * factors at the values that their {@code failed} elimination suggests.
   *
   * @param isQuotient the factors that are better left free
   */
  boolean mayHelp(Elimination failed, Predicate<Form> isQuotient) {
    Supplier<@Nullable Map<Form, BigInteger>> solution =
        () -> {
          Map<Form, BigInteger> suggested = failed.values();
          Elimination rest =
              suggested == null
                  ? null
                  : new Elimination(linearAt(suggested, isQuotient), theory.budget());
          return rest == null || rest.contradiction() != null ? null : rest.values();
        };
    return !products.isEmpty() && theory.budget().within(STEPS_FOR_VALUES, solution) == null;
  }

  /** A consequence that is a negative number, or null. Fewer bounds are tried first. */
  @Nullable Bound contradiction() {
    multiplyBounds();
    Bound absurd = eliminate();
    int count = found.size();
    if (absurd == null) {
      multiplyEquations(given);
      multiplyEquations(pinned());
    }
    if (found.size() == count) {
      return absurd;
    }
    multiplyBounds();
    return eliminate();
  }

  private @Nullable Bound eliminate() {
    Map<Sum, Bound> all = new LinkedHashMap<>(found);
    products.stream()
        .filter(monomials::isNatural)
        .forEach(product -> all.putIfAbsent(Sum.of(product), Bound.natural(product)));
    return new Elimination(List.copyOf(all.values()), theory.budget()).contradiction();
  }

  /** Tests that compare a quotient with the other factors of its divisor, or with zero. */
  static List<Form> neighbours(List<Bound> bounds, LinearFacts facts) {
    Monomials monomials = facts.reader().monomials();
    NumberNames names = facts.names();
    List<List<Form>> pairs =
        bounds.stream()
            .flatMap(bound -> bound.sum().atoms().keySet().stream())
            .distinct()
            .map(monomials::factorsOf)
            .filter(factors -> factors.size() == 2)
            .flatMap(factors -> Stream.of(factors, List.of(factors.get(1), factors.get(0))))
            .toList();
    List<Form> pair =
        pairs.stream().filter(each -> facts.isQuotient(each.get(0))).findFirst().orElse(null);
    if (pair == null) {
      return List.of();
    }
    Form other =
        pairs.stream()
            .filter(each -> each.get(1).equals(pair.get(1)) && !each.equals(pair))
            .map(each -> monomials.asInteger(each.get(0)))
            .findFirst()
            .orElse(names.integer(BigInteger.ZERO));
    Form gap = names.minus(monomials.asInteger(pair.get(0)), other);
    return OFFSETS.stream()
        .map(offset -> names.use("_≤ℤ_", gap, names.integer(BigInteger.valueOf(offset))))
        .toList();
  }

  // The bounds with values for enough factors to leave no product.
  private List<Bound> linearAt(Map<Form, BigInteger> values, Predicate<Form> isQuotient) {
    Set<Form> fixed = new HashSet<>();
    for (Form product : products) {
      List<Form> free =
          monomials.factorsOf(product).stream()
              .filter(factor -> !fixed.contains(factor))
              .sorted(Comparator.comparing(factor -> !isQuotient.test(factor)))
              .toList();
      free.stream().skip(1).forEach(fixed::add);
    }
    List<Bound> linear = new ArrayList<>();
    for (Bound bound : given) {
      Sum sum = Sum.of(bound.sum().constant());
      for (Form part : bound.sum().atoms().keySet()) {
        Sum term = Sum.of(bound.sum().count(part));
        for (Form factor : monomials.factorsOf(part)) {
          term =
              fixed.contains(factor)
                  ? term.times(values.getOrDefault(factor, BigInteger.ZERO))
                  : monomials.multiply(term, Sum.of(factor));
        }
        sum = sum.plus(term);
      }
      linear.add(new Bound(sum, bound.reason(), bound.size()));
    }
    return linear;
  }

  private void add(Bound bound) {
    found.putIfAbsent(bound.sum(), bound);
    bound.sum().atoms().keySet().stream().filter(monomials::isProduct).forEach(products::add);
  }

  private @Nullable Bound opposite(Bound bound) {
    Bound other = found.get(Sum.ZERO.minus(bound.sum()));
    return other == null ? null : asFactor(other);
  }

  private void multiplyEquations(List<Bound> bounds) {
    int limit = found.size() + MOST_ADDED;
    Set<Form> done = new HashSet<>();
    for (int round = 0; round < SUBSTITUTIONS; round++) {
      for (Form product : List.copyOf(products)) {
        if (found.size() < limit && done.add(product)) {
          bounds.forEach(bound -> multiplyUpTo(product, bound));
        }
      }
    }
  }

  /** The equations for factors that the other bounds leave one value, such as an odd remainder. */
  private List<Bound> pinned() {
    List<Bound> linear =
        given.stream()
            .filter(bound -> bound.sum().atoms().keySet().stream().noneMatch(monomials::isProduct))
            .map(this::asFactor)
            .toList();
    List<Bound> equations = new ArrayList<>();
    for (Form factor :
        products.stream().map(monomials::factorsOf).flatMap(List::stream).distinct().toList()) {
      List<Bound> own = new Elimination(linear, theory.budget()).about(factor::equals);
      for (Bound bound : own) {
        if (bound.sum().has(factor)
            && own.stream().anyMatch(other -> other.sum().plus(bound.sum()).equals(Sum.ZERO))) {
          equations.add(bound);
        }
      }
    }
    equations.forEach(this::add);
    return equations;
  }

  // By each factor that turns a part of the equation into the product.
  private void multiplyUpTo(Form product, Bound bound) {
    theory.spend(Budget.MATCH);
    Bound opposite = opposite(bound);
    if (opposite == null) {
      return;
    }
    for (Form part : bound.sum().atoms().keySet()) {
      List<Form> rest = monomials.quotient(product, part);
      if (rest != null && !rest.isEmpty() && defines(bound, part)) {
        Reflection factor = reader.integer(monomials.asInteger(monomials.of(rest)));
        Bound.Reason reason =
            new Bound.Derived(
                "zero-times",
                List.of(asFactor(bound).reason(), opposite.reason()),
                List.of(factor));
        add(new Bound(monomials.multiply(bound.sum(), factor.sum()), reason, 1));
      }
    }
  }

  // An equation with the part in a product too could be substituted for ever.
  private boolean defines(Bound equation, Form part) {
    return equation.sum().atoms().keySet().stream()
        .noneMatch(other -> !other.equals(part) && monomials.quotient(other, part) != null);
  }

  private void multiplyBounds() {
    List<Bound> factors =
        new Elimination(given.stream().map(this::asFactor).toList(), theory.budget())
            .about(this::dividesProduct).stream()
                .filter(bound -> opposite(bound) == null && isPartOfProducts(bound))
                .toList();
    List<Bound> latest = new ArrayList<>(factors);
    products.forEach(product -> latest.addAll(squaresIn(product)));
    int limit = found.size() + MOST_ADDED;
    while (!latest.isEmpty()) {
      List<Bound> earlier = List.copyOf(latest);
      latest.clear();
      for (Bound first : earlier) {
        found.putIfAbsent(first.sum(), first);
        for (Bound second : factors) {
          Bound both = found.size() < limit ? productOf(first, second) : null;
          if (both != null && found.putIfAbsent(both.sum(), both) == null) {
            latest.add(both);
          }
        }
      }
    }
  }

  private boolean isPartOfProducts(Bound bound) {
    Set<Form> parts = bound.sum().atoms().keySet();
    return !parts.isEmpty() && parts.stream().allMatch(this::dividesProduct);
  }

  private boolean dividesProduct(Form monomial) {
    return products.stream().anyMatch(product -> monomials.quotient(product, monomial) != null);
  }

  // Null if it has a product about which nothing else is known.
  private @Nullable Bound productOf(Bound first, Bound second) {
    theory.spend(Budget.BUILD * (1 + products.size()));
    Sum sum = monomials.multiply(first.sum(), second.sum());
    Bound.Reason reason =
        new Bound.Derived("product-of", List.of(first.reason(), second.reason()), List.of());
    Bound product = new Bound(sum, reason, first.size() + second.size());
    return isPartOfProducts(product) ? product : null;
  }

  // The square of each factor that stands twice, and for x * y, those of x + y and x - y.
  private List<Bound> squaresIn(Form product) {
    List<Form> factors = monomials.factorsOf(product);
    List<Reflection> roots = new ArrayList<>();
    for (Form factor : new LinkedHashSet<>(factors)) {
      if (Collections.frequency(factors, factor) > 1) {
        roots.add(reader.integer(monomials.asInteger(factor)));
      }
    }
    if (roots.isEmpty() && factors.size() == 2) {
      roots.addAll(
          reader.sumAndDifference(
              monomials.asInteger(factors.get(0)), monomials.asInteger(factors.get(1))));
    }
    return roots.stream()
        .map(
            root ->
                new Bound(
                    monomials.multiply(root.sum(), root.sum()),
                    new Bound.Derived("square-of", List.of(), List.of(root)),
                    1))
        .filter(this::isPartOfProducts)
        .toList();
  }

  // That an atom is natural goes without saying only in a sum.
  private Bound asFactor(Bound bound) {
    if (!(bound.reason() instanceof Bound.Natural)) {
      return bound;
    }
    Reflection size = reader.natural(bound.sum().atoms().keySet().iterator().next());
    return new Bound(bound.sum(), new Bound.Derived("from-size", List.of(), List.of(size)), 1);
  }
}
