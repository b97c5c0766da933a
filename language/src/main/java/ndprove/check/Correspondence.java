package ndprove.check;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ndprove.kernel.CaseTree;
import ndprove.kernel.Constant;
import ndprove.kernel.Definition;
import ndprove.kernel.Term;
import org.jspecify.annotations.Nullable;

/**
 * Compares a statement in one module with one in another, together with every definition that they
 * mention. It looks at what the kernel admitted, so no import, fixity or renaming can mislead it.
 */
public final class Correspondence {
  /** One to one, since two copies of a data type are different types. */
  private final Map<Constant, Constant> partners = new HashMap<>();

  private final Set<Constant> taken = new HashSet<>();
  private @Nullable Constant culprit;

  /** Says where {@link #same} has found a difference. */
  public String difference() {
    return culprit == null
        ? "its statement is not the current one"
        : "it does not use the current definition of " + culprit.name();
  }

  public boolean same(Term left, Term right) {
    if (left instanceof Term.Call one && right instanceof Term.Call other) {
      return same(one.constant(), other.constant()) && same(one.arguments(), other.arguments());
    } else if (left instanceof Term.Apply one && right instanceof Term.Apply other) {
      return same(one.function(), other.function()) && same(one.arguments(), other.arguments());
    } else if (left instanceof Term.Project one && right instanceof Term.Project other) {
      return one.field() == other.field()
          && same(one.constructor(), other.constructor())
          && same(one.subject(), other.subject());
    } else if (left instanceof Term.Lambda one && right instanceof Term.Lambda other) {
      return same(one.body(), other.body());
    } else if (left instanceof Term.Pi one && right instanceof Term.Pi other) {
      return same(one.domain(), other.domain()) && same(one.codomain(), other.codomain());
    } else if (left instanceof Term.Sort one && right instanceof Term.Sort other) {
      return same(one.level(), other.level());
    } else if (left instanceof Term.Level one && right instanceof Term.Level other) {
      return one.offset().equals(other.offset()) && same(one.operands(), other.operands());
    } else if (left instanceof Term.Literal one && right instanceof Term.Literal other) {
      return one.value().number().equals(other.value().number())
          && same(one.value().type(), other.value().type());
    }
    return (left instanceof Term.Bound || left instanceof Term.Omega) && left.equals(right);
  }

  private boolean same(Term[] left, Term[] right) {
    boolean same = left.length == right.length;
    for (int index = 0; same && index < left.length; index++) {
      same = same(left[index], right[index]);
    }
    return same;
  }

  private boolean same(Constant left, Constant right) {
    Constant partner = partners.putIfAbsent(left, right);
    if (partner != null) {
      return partner.equals(right);
    }
    boolean same =
        taken.add(right)
            && (left.equals(right)
                || (same(left.typeTerm(), right.typeTerm())
                    && same(left.definition(), right.definition())));
    if (!same && culprit == null && left.name().equals(right.name())) {
      culprit = left;
    }
    return same;
  }

  private boolean same(Definition left, Definition right) {
    if (left instanceof Definition.Function one && right instanceof Definition.Function other) {
      return same(one.tree(), other.tree());
    } else if (left instanceof Definition.Data one && right instanceof Definition.Data other) {
      List<Constant> constructors = one.constructors();
      boolean same =
          one.parameters() == other.parameters()
              && one.eta() == other.eta()
              && constructors.size() == other.constructors().size();
      for (int index = 0; same && index < constructors.size(); index++) {
        same = same(constructors.get(index), other.constructors().get(index));
      }
      return same;
    }
    return left instanceof Definition.Constructor one
        && right instanceof Definition.Constructor other
        && one.index() == other.index()
        && same(one.type(), other.type());
  }

  private boolean same(CaseTree left, CaseTree right) {
    if (left instanceof CaseTree.Introduce one && right instanceof CaseTree.Introduce other) {
      return one.count() == other.count() && same(one.next(), other.next());
    } else if (left instanceof CaseTree.Leaf one && right instanceof CaseTree.Leaf other) {
      return same(one.body(), other.body());
    } else if (left instanceof CaseTree.Split one && right instanceof CaseTree.Split other) {
      boolean same = one.slot() == other.slot() && same(one.type(), other.type());
      for (int index = 0; same && index < one.branches().size(); index++) {
        same = same(one.branches().get(index), other.branches().get(index));
      }
      return same;
    }
    return left instanceof CaseTree.Impossible && right instanceof CaseTree.Impossible;
  }
}
