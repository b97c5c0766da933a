package ndprove.search.auto.combinator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import ndprove.search.auto.logic.Membership;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/** The membership relation and the combinators on its trees, as one search has found them. */
public final class Combinators {
  private final Theory theory;
  private final Membership trees;
  private final Map<Symbol, Optional<Combinator>> known = new HashMap<>();

  public Combinators(Theory theory, Membership trees) {
    this.theory = theory;
    this.trees = trees;
  }

  /** The combinator that the form is a whole call of, or null. */
  public @Nullable Combinator combinatorOf(Form call) {
    Symbol symbol = call.symbol();
    if (symbol == null || !call.isCall() || call.count() != symbol.arity() || call.isUnnamed()) {
      return null;
    }
    return known
        .computeIfAbsent(symbol, key -> Optional.ofNullable(Combinator.of(key, trees, theory)))
        .orElse(null);
  }

  /** What a stuck call is waiting for, through any calls that wait in turn. */
  public List<Form> obstacles(Form tree) {
    List<Form> chain = new ArrayList<>();
    Form current = tree;
    while (current != null && current.isCall()) {
      current = theory.normaliser().run(current).obstacle();
      if (current != null) {
        chain.add(current);
      }
    }
    return chain;
  }
}
