package ndprove.evidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import ndprove.elab.core.Typed;
import ndprove.kernel.CaseTree;
import ndprove.kernel.Constant;
import ndprove.kernel.Conversion;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Kernel;
import ndprove.kernel.Quoter;
import ndprove.kernel.Reduction;
import ndprove.kernel.Refusal;
import ndprove.kernel.Step;
import ndprove.kernel.Term;
import ndprove.kernel.Value;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Evaluation preserves types: the kernel admits each stage of a computation at its first type. */
class PreservationTest {
  @Property(tries = 150, seed = "5")
  void everyStageOfEvaluationHasTheTypeOfTheFirst(@ForAll long seed) {
    Typed term = Terms.generate(seed);
    Random random = new Random(seed);
    Term partly =
        new Unfolder(call -> random.nextBoolean() ? Reduction.unfoldOnce(call) : null)
            .quote(term.value());
    Term fully = new Unfolder(Reduction::unfoldOnce).quote(term.value());
    for (Term stage : List.of(partly, fully)) {
      assertThat(Conversion.equal(admit(stage, term.type()).value(), term.value())).isTrue();
    }
  }

  @Test
  void theKernelWouldNoticeAChangeOfType() {
    Term number = new Quoter().quote(Fixtures.infer("1 + 1").value());
    assertThatThrownBy(() -> admit(number, Fixtures.infer("𝔹").value()))
        .isInstanceOf(Refusal.class);
  }

  private static Constant admit(Term body, Value type) {
    Constant constant = new Constant("stage", null);
    Kernel.admit(
        List.of(
            new Step.Signature(constant, new Quoter().quote(type)),
            new Step.Body(constant, new CaseTree.Leaf(body))),
        1);
    return constant;
  }

  /** Quotes a value, taking the given step at each call for which it gives one. */
  private static final class Unfolder extends Quoter {
    private final Function<Global, @Nullable Value> step;

    Unfolder(Function<Global, @Nullable Value> step) {
      this.step = step;
    }

    @Override
    public Term quote(Value value) {
      Value next = Evaluator.force(value) instanceof Global call ? step.apply(call) : null;
      return next == null ? super.quote(value) : quote(next);
    }
  }
}
