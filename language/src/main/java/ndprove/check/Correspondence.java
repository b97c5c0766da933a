package ndprove.check;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import ndprove.kernel.CaseTree;
import ndprove.kernel.Constant;
import ndprove.kernel.Definition;
import ndprove.kernel.Interrupted;
import ndprove.kernel.Term;
import org.jspecify.annotations.Nullable;

/**
 * Compares a statement with one that was elaborated apart from it, together with every definition
 * that they mention. It looks at what the kernel admitted, so no import, fixity or renaming can
 * mislead it.
 */
final class Correspondence {
  /** One to one, since two copies of a data type are different types. */
  private final Map<Constant, Constant> partners = new HashMap<>();

  private final Set<Constant> taken = new HashSet<>();
  private final Predicate<Constant> mayChange;
  private @Nullable Constant culprit;

  Correspondence(Predicate<Constant> mayChange) {
    this.mayChange = mayChange;
  }

  /**
   * How the type of {@code later} differs from that of {@code stated}; null if it does not.
   *
   * @param mayChange the constants under {@code stated} of which only the type is compared
   */
  static @Nullable String difference(
      Constant stated, Constant later, Predicate<Constant> mayChange) {
    Correspondence comparison = new Correspondence(mayChange);
    if (comparison.same(stated.typeTerm(), later.typeTerm())) {
      return null;
    }
    return comparison.culprit == null
        ? "its statement is not the current one"
        : "it does not use the current definition of " + comparison.culprit.name();
  }

  /** Whether the later constant has the type and the definition of the earlier one. */
  boolean matches(Constant earlier, Constant later) {
    return same(earlier, later);
  }

  private boolean same(Term left, Term right) {
    if (left.getClass() != right.getClass()) {
      return false;
    } else if (left instanceof Term.Call one) {
      Term.Call other = one.getClass().cast(right);
      return same(one.constant(), other.constant()) && same(one.arguments(), other.arguments());
    } else if (left instanceof Term.Apply one) {
      Term.Apply other = one.getClass().cast(right);
      return same(one.function(), other.function()) && same(one.arguments(), other.arguments());
    } else if (left instanceof Term.Project one) {
      Term.Project other = one.getClass().cast(right);
      return one.field() == other.field()
          && same(one.constructor(), other.constructor())
          && same(one.subject(), other.subject());
    } else if (left instanceof Term.Lambda one) {
      Term.Lambda other = one.getClass().cast(right);
      return same(one.body(), other.body());
    } else if (left instanceof Term.Pi one) {
      Term.Pi other = one.getClass().cast(right);
      return one.binder().irrelevant() == other.binder().irrelevant()
          && same(one.domain(), other.domain())
          && same(one.codomain(), other.codomain());
    } else if (left instanceof Term.Sort one) {
      Term.Sort other = one.getClass().cast(right);
      return same(one.level(), other.level());
    } else if (left instanceof Term.Level one) {
      Term.Level other = one.getClass().cast(right);
      return one.offset().equals(other.offset()) && same(one.operands(), other.operands());
    } else if (left instanceof Term.Literal one) {
      Term.Literal other = one.getClass().cast(right);
      return one.value().number().equals(other.value().number())
          && same(one.value().type(), other.value().type());
    } else if (left instanceof Term.Bound || left instanceof Term.Omega) {
      return left.equals(right);
    } else if (left instanceof Term.Embedded) {
      // It is in no admitted term.
      return false;
    }
    throw new IllegalArgumentException("no comparison for " + left);
  }

  private boolean same(Term[] left, Term[] right) {
    return same(Arrays.asList(left), Arrays.asList(right), this::same);
  }

  private boolean same(Constant left, Constant right) {
    Constant partner = partners.putIfAbsent(left, right);
    if (partner != null) {
      return partner.equals(right);
    }
    Interrupted.poll();
    // A constant is followed even where both sides share it: what it mentions is then taken.
    boolean same =
        taken.add(right)
            && same(left.typeTerm(), right.typeTerm())
            && (mayChange.test(left) || sameDefinition(left, right));
    if (!same && culprit == null && left.name().equals(right.name())) {
      culprit = left;
    }
    return same;
  }

  private boolean sameDefinition(Constant leftConstant, Constant rightConstant) {
    Definition left = leftConstant.definition();
    Definition right = rightConstant.definition();
    if (left.getClass() != right.getClass()) {
      return false;
    } else if (left instanceof Definition.Function one) {
      Definition.Function other = one.getClass().cast(right);
      return same(one.tree(), other.tree());
    } else if (left instanceof Definition.Data one) {
      Definition.Data other = one.getClass().cast(right);
      return one.parameters() == other.parameters()
          && one.eta() == other.eta()
          && same(one.constructors(), other.constructors(), this::same);
    } else if (left instanceof Definition.Constructor one) {
      Definition.Constructor other = one.getClass().cast(right);
      return one.index() == other.index() && same(one.type(), other.type());
    } else if (left instanceof Definition.Postulate) {
      return leftConstant.name().equals(rightConstant.name());
    } else if (left instanceof Definition.Pending) {
      return leftConstant == rightConstant;
    }
    throw new IllegalArgumentException("no comparison for " + left);
  }

  private boolean same(CaseTree left, CaseTree right) {
    if (left.getClass() != right.getClass()) {
      return false;
    } else if (left instanceof CaseTree.Introduce one) {
      CaseTree.Introduce other = one.getClass().cast(right);
      return one.count() == other.count() && same(one.next(), other.next());
    } else if (left instanceof CaseTree.Leaf one) {
      CaseTree.Leaf other = one.getClass().cast(right);
      return same(one.body(), other.body());
    } else if (left instanceof CaseTree.Split one) {
      CaseTree.Split other = one.getClass().cast(right);
      return one.slot() == other.slot()
          && same(one.type(), other.type())
          && same(one.branches(), other.branches(), this::same);
    } else if (left instanceof CaseTree.Impossible) {
      return true;
    }
    throw new IllegalArgumentException("no comparison for " + left);
  }

  private static <T> boolean same(List<T> left, List<T> right, BiPredicate<T, T> each) {
    boolean same = left.size() == right.size();
    for (int index = 0; same && index < left.size(); index++) {
      same = each.test(left.get(index), right.get(index));
    }
    return same;
  }
}
