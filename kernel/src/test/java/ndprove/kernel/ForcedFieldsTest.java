package ndprove.kernel;

import static ndprove.kernel.Core.BOTTOM;
import static ndprove.kernel.Core.SET;
import static ndprove.kernel.Core.TRUTH;
import static ndprove.kernel.Core.apply;
import static ndprove.kernel.Core.at;
import static ndprove.kernel.Core.call;
import static ndprove.kernel.Core.data;
import static ndprove.kernel.Core.family;
import static ndprove.kernel.Core.function;
import static ndprove.kernel.Core.lambda;
import static ndprove.kernel.Core.leaf;
import static ndprove.kernel.Core.make;
import static ndprove.kernel.Core.pi;
import static ndprove.kernel.Core.refuses;
import static ndprove.kernel.Core.sort;
import static ndprove.kernel.Core.split;
import static ndprove.kernel.Core.take;
import static ndprove.kernel.Core.value;
import static ndprove.kernel.Refusal.Reason.POSITIVITY;
import static ndprove.kernel.Refusal.Reason.TERMINATION;
import static ndprove.kernel.Refusal.Reason.TYPE;
import static ndprove.kernel.Refusal.Reason.UNIVERSE;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ForcedFieldsTest {
  private static final Binder IRRELEVANT = Binder.ANONYMOUS.withIrrelevance(true);

  /** {@code name : (A : Set) → (A → ⊥) → Named A}, in {@code Set}. */
  private static final Constant NAMED =
      family(
          "Named", pi(SET, SET), 0, self -> List.of(pi(SET, pi(at(0), BOTTOM), call(self, at(1)))));

  /** A small family with a field {@code A : Set}, at an index that is made of it. */
  private static Constant indexedBy(Term indexType, Term index) {
    return family("D", pi(indexType, SET), 0, self -> List.of(pi(SET, call(self, index))));
  }

  @Test
  void aLargeFieldMayStandUnderConstructorsInAnIndex() {
    Constant wrap = data("Wrap", sort(1), 0, self -> List.of(pi(SET, self)));
    assertThat(indexedBy(call(wrap), make(wrap, 0, at(0))).isAdmitted()).isTrue();
  }

  @Test
  void nothingElseDeterminesIt() {
    Constant forget = value(pi(SET, SET), lambda(TRUTH));
    Constant squash =
        data("Squash", sort(1), 0, self -> List.of(new Term.Pi(IRRELEVANT, SET, self)));
    refuses(UNIVERSE, () -> indexedBy(SET, call(forget, at(0))));
    refuses(UNIVERSE, () -> indexedBy(SET, call(NAMED, at(0))));
    refuses(UNIVERSE, () -> indexedBy(SET, pi(at(0), BOTTOM)));
    refuses(UNIVERSE, () -> indexedBy(call(squash), make(squash, 0, at(0))));
    refuses(
        UNIVERSE,
        () ->
            family(
                "D",
                new Term.Pi(IRRELEVANT, SET, SET),
                0,
                self -> List.of(pi(SET, call(self, at(0))))));
  }

  @Test
  void itIsNoSmallerThanItsConstructor() {
    Term polymorphic = pi(SET, at(0), at(1));
    Term identity = lambda(lambda(at(0)));
    Constant bad =
        family("Bad", pi(polymorphic, SET), 0, self -> List.of(pi(polymorphic, call(self, at(0)))));
    // no (b f) = no (f _ (b id))
    Term smaller = apply(at(0), call(bad, identity), make(bad, 0, identity));
    refuses(
        TERMINATION,
        () ->
            function(
                pi(polymorphic, call(bad, at(0)), BOTTOM),
                self -> take(2, split(1, bad, leaf(call(self, identity, smaller))))));
  }

  @Test
  void itCannotBeSelected() {
    Term field = new Term.Project(at(0), NAMED.asData().constructors().get(0), 0);
    refuses(TYPE, () -> value(pi(call(NAMED, TRUTH), SET), lambda(field)));
  }

  @Test
  void itCarriesNoTypePastThePositivityCheck() {
    refuses(POSITIVITY, () -> data("Bad", SET, 0, self -> List.of(pi(call(NAMED, self), self))));
  }
}
