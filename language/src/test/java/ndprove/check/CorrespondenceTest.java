package ndprove.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import ndprove.kernel.Binder;
import ndprove.kernel.Constant;
import ndprove.kernel.Kernel;
import ndprove.kernel.Step;
import ndprove.kernel.Term;
import ndprove.kernel.Universes;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class CorrespondenceTest {
  private static final Term LEVEL = new Term.Call(Universes.LEVEL, Term.NONE);

  private static Term function(boolean irrelevant) {
    return new Term.Pi(Binder.ANONYMOUS.withIrrelevance(irrelevant), LEVEL, LEVEL);
  }

  private static Constant assumed(Term type) {
    Constant constant = new Constant("assumed", null);
    Kernel.admit(List.of(new Step.Postulate(constant, type)), 1);
    return constant;
  }

  /** A new data type with one constructor, which has one field. */
  private static Term box(boolean irrelevant) {
    Constant box = new Constant("Box", null);
    Term type = new Term.Call(box, Term.NONE);
    Term wraps = new Term.Pi(Binder.ANONYMOUS.withIrrelevance(irrelevant), LEVEL, type);
    Step.Signature constructor = new Step.Signature(new Constant("box", null), wraps);
    Kernel.admit(
        List.of(
            new Step.Signature(box, Universes.LEVEL.typeTerm()),
            new Step.Constructors(box, 0, false, List.of(constructor))),
        1);
    return type;
  }

  private static @Nullable String difference(Term stated, Term later) {
    return Correspondence.difference(assumed(stated), assumed(later), any -> false);
  }

  @Test
  void anIrrelevantArgumentMakesAnotherStatement() {
    assertThat(difference(function(true), function(true))).isNull();
    assertThat(difference(function(true), function(false))).isNotNull();
    assertThat(difference(function(false), function(true))).isNotNull();
  }

  @Test
  void anIrrelevantFieldMakesAnotherDataType() {
    assertThat(difference(box(true), box(true))).isNull();
    assertThat(difference(box(false), box(true))).isNotNull();
  }
}
