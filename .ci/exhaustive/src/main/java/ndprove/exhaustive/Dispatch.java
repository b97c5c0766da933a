package ndprove.exhaustive;

import com.sun.source.tree.Tree;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * What a chain of tests asks about one value of a sealed type. Asking for a few kinds is a query,
 * to which "none of them" is a fair answer for a new kind too. Asking for most kinds, or casting to
 * the one that seems to be left, is a dispatch, and has to name them all.
 */
final class Dispatch {
  // A cast after a single test is nearly always a fact that the caller knows.
  private static final int SHORTEST_CHAIN = 2;

  private final TypeElement sealed;
  private final Tree start;
  private final Set<TypeElement> named = new HashSet<>();
  private boolean castsWhatIsLeft;

  Dispatch(TypeElement sealed, Tree start) {
    this.sealed = sealed;
    this.start = start;
  }

  Tree start() {
    return start;
  }

  void add(TypeElement kind, boolean isCast) {
    boolean endsAChain = isCast && named.size() >= SHORTEST_CHAIN;
    castsWhatIsLeft |= named.addAll(leavesOf(kind)) && endsAChain;
  }

  /** Whether the other tests take up where these leave off. */
  boolean goesOnIn(Dispatch rest) {
    return sealed == rest.sealed && Collections.disjoint(named, rest.named);
  }

  void absorb(Dispatch rest) {
    named.addAll(rest.named);
    castsWhatIsLeft |= rest.castsWhatIsLeft;
  }

  /** Null for a query, and for a dispatch that is whole. */
  @Nullable String complaint() {
    Set<TypeElement> missing = leavesOf(sealed);
    missing.removeAll(named);
    boolean dispatches = castsWhatIsLeft || named.size() > missing.size();
    if (missing.isEmpty() || !dispatches) {
      return null;
    }
    return missing.stream()
        .map(TypeElement::getSimpleName)
        .collect(
            Collectors.joining(
                ", ", "this dispatch over " + sealed.getSimpleName() + " does not handle ", ""));
  }

  private static Set<TypeElement> leavesOf(TypeElement type) {
    Set<TypeElement> leaves = new LinkedHashSet<>();
    for (TypeMirror permitted : type.getPermittedSubclasses()) {
      leaves.addAll(leavesOf((TypeElement) ((DeclaredType) permitted).asElement()));
    }
    if (leaves.isEmpty()) {
      leaves.add(type);
    }
    return leaves;
  }
}
