package ndprove.kernel;

import static ndprove.kernel.Core.BOOL;
import static ndprove.kernel.Core.BOTTOM;
import static ndprove.kernel.Core.NUMBER;
import static ndprove.kernel.Core.SET;
import static ndprove.kernel.Core.TRUTH;
import static ndprove.kernel.Core.ZERO;
import static ndprove.kernel.Core.at;
import static ndprove.kernel.Core.call;
import static ndprove.kernel.Core.constructors;
import static ndprove.kernel.Core.data;
import static ndprove.kernel.Core.draft;
import static ndprove.kernel.Core.etaRecord;
import static ndprove.kernel.Core.family;
import static ndprove.kernel.Core.function;
import static ndprove.kernel.Core.lambda;
import static ndprove.kernel.Core.leaf;
import static ndprove.kernel.Core.make;
import static ndprove.kernel.Core.pi;
import static ndprove.kernel.Core.postulate;
import static ndprove.kernel.Core.refuses;
import static ndprove.kernel.Core.sort;
import static ndprove.kernel.Core.split;
import static ndprove.kernel.Core.take;
import static ndprove.kernel.Refusal.Reason.POSITIVITY;
import static ndprove.kernel.Refusal.Reason.TYPE;
import static ndprove.kernel.Refusal.Reason.UNIVERSE;
import static ndprove.kernel.Refusal.Reason.UNSUPPORTED;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class DataTest {
  /** A type with one constructor, whose one field is made from the type itself. */
  private static Constant knot(UnaryOperator<Term> field) {
    return data("Knot", SET, 0, self -> List.of(pi(field.apply(self), self)));
  }

  @Test
  void aTypeMayOccurOnlyToTheRightOfArrows() {
    assertThat(knot(self -> pi(NUMBER, self)).isAdmitted()).isTrue();
    refuses(POSITIVITY, () -> knot(self -> pi(self, BOTTOM)));
    refuses(POSITIVITY, () -> knot(self -> pi(pi(self, TRUTH), TRUTH)));
  }

  @Test
  void aParameterIsAsPositiveAsItsUses() {
    Constant holder =
        family("Holder", pi(SET, SET), 1, self -> List.of(pi(SET, at(0), call(self, at(1)))));
    Constant refuter =
        family(
            "Refuter",
            pi(SET, SET),
            1,
            self -> List.of(pi(SET, pi(at(0), BOTTOM), call(self, at(1)))));
    assertThat(knot(self -> call(holder, self)).isAdmitted()).isTrue();
    refuses(POSITIVITY, () -> knot(self -> call(refuter, self)));
    refuses(POSITIVITY, () -> knot(self -> call(holder, call(refuter, self))));
    Constant unknown = postulate(pi(SET, SET));
    refuses(POSITIVITY, () -> knot(self -> call(unknown, self)));
  }

  @Test
  void anArgumentPastAClausesOwnIsFollowed() {
    Term type = pi(TRUTH, SET, SET);
    Constant positive =
        function(type, self -> take(1, split(0, BOOL, leaf(lambda(at(0))), leaf(lambda(NUMBER)))));
    Constant negative =
        function(
            type,
            self -> take(1, split(0, BOOL, leaf(lambda(at(0))), leaf(lambda(pi(at(0), BOTTOM))))));
    assertThat(
            data("Knot", SET, 0, self -> List.of(pi(TRUTH, call(positive, at(0), self), self)))
                .isAdmitted())
        .isTrue();
    refuses(
        POSITIVITY,
        () -> data("Knot", SET, 0, self -> List.of(pi(TRUTH, call(negative, at(0), self), self))));
  }

  @Test
  void aTypeHiddenInAPairIsSeen() {
    Constant pair = etaRecord(sort(1), 0, self -> pi(SET, SET, call(self)));
    Term first = new Term.Project(at(0), pair.asData().constructors().get(0), 0);
    Constant refuter =
        family(
            "Refuter",
            pi(call(pair), SET),
            1,
            self -> List.of(pi(call(pair), pi(first, BOTTOM), call(self, at(1)))));
    refuses(POSITIVITY, () -> knot(self -> call(refuter, make(pair, 0, self, NUMBER))));
  }

  @Test
  void aTypeMayNotBeItsOwnIndex() {
    refuses(
        POSITIVITY,
        () -> family("Mirror", pi(SET, SET), 0, self -> List.of(call(self, call(self, NUMBER)))));
  }

  @Test
  void positivityCoversTheWholeGroup() {
    Constant hen = draft("Hen");
    Constant egg = draft("Egg");
    refuses(
        POSITIVITY,
        () ->
            Kernel.admit(
                List.of(
                    new Step.Signature(hen, SET),
                    new Step.Signature(egg, SET),
                    constructors(hen, 0, false, List.of(pi(call(egg), call(hen)))),
                    constructors(egg, 0, false, List.of(pi(pi(call(hen), BOTTOM), call(egg))))),
                1));
  }

  @Test
  void anAliasCannotBeDefinedTogetherWithTheType() {
    Constant liar = draft("Liar");
    Constant alias = draft("Alias");
    refuses(
        UNSUPPORTED,
        () ->
            Kernel.admit(
                List.of(
                    new Step.Signature(liar, SET),
                    new Step.Signature(alias, SET),
                    constructors(liar, 0, false, List.of(pi(call(alias), call(liar)))),
                    new Step.Body(alias, leaf(pi(call(liar), BOTTOM)))),
                1));
  }

  @Test
  void aFieldMayNotBeLargerThanItsType() {
    assertThat(data("Types", sort(1), 0, self -> List.of(pi(SET, self))).isAdmitted()).isTrue();
    refuses(UNIVERSE, () -> data("Types", SET, 0, self -> List.of(pi(SET, self))));
    refuses(
        UNIVERSE,
        () -> family("Any", pi(call(Universes.LEVEL), new Term.Sort(at(0))), 0, self -> List.of()));
  }

  @Test
  void aConstructorBuildsItsOwnTypeAtItsParameters() {
    refuses(TYPE, () -> data("Factory", SET, 0, self -> List.of(BOTTOM)));
    refuses(
        TYPE, () -> family("Box", pi(SET, SET), 1, self -> List.of(pi(SET, call(self, NUMBER)))));
    refuses(TYPE, () -> family("Box", pi(SET, SET), 1, self -> List.of(call(self, NUMBER))));
    refuses(TYPE, () -> family("Box", SET, 1, self -> List.of()));
  }

  @Test
  void etaIsForRecordsThatDoNotContainThemselves() {
    refuses(POSITIVITY, () -> etaRecord(SET, 0, self -> pi(call(self), call(self))));
    refuses(TYPE, () -> etaRecord(pi(NUMBER, SET), 0, self -> call(self, ZERO)));
  }
}
