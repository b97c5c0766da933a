package ndprove.search.auto.combinator;

import ndprove.search.auto.logic.Membership;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Match;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.term.Telescope;
import org.jspecify.annotations.Nullable;

/** Builds proofs of membership from the constructors. */
public record Paths(Membership trees, Theory theory) {
  /** A proof that the leaf holds its value. */
  public Form here(Form leaf) {
    return construct(trees.here(), trees.claim(leaf.argument(0), leaf.fromEnd(0), leaf), null);
  }

  /** A proof that the fork holds the value, from one that its part on this side does. */
  public Form into(int side, Form fork, Form value, Form path) {
    return construct(trees.sides().get(side), trees.claim(fork.argument(0), value, fork), path);
  }

  private Form construct(Symbol constructor, Form claim, @Nullable Form premise) {
    Telescope fields = theory.fields(constructor, claim);
    Match match = new Match(fields.variables());
    if (!match.unify(fields.result(), claim)) {
      throw new IllegalStateException(constructor + " does not prove " + claim);
    }
    for (Local field : fields.variables()) {
      if (premise != null && trees.isClaim(field.type())) {
        match.bind(field, premise);
      }
    }
    return match.instantiate(fields.construct(constructor));
  }
}
