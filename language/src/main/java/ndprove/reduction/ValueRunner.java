package ndprove.reduction;

import java.util.function.UnaryOperator;
import ndprove.kernel.Definition;
import ndprove.kernel.Global;
import ndprove.kernel.Naturals;
import ndprove.kernel.Value;
import org.jspecify.annotations.Nullable;

/** Runs case trees on the kernel's values. */
public final class ValueRunner extends CaseRunner<Value> {
  private final UnaryOperator<Value> compute;

  /**
   * With {@code Evaluator::force} for {@code compute}, arguments match only as they are written.
   */
  public ValueRunner(UnaryOperator<Value> compute) {
    this.compute = compute;
  }

  @Override
  protected Value[] newSlots(int count) {
    return new Value[count];
  }

  @Override
  protected Value expose(Value subject) {
    return subject instanceof Global global && global.isConstructed()
        ? subject
        : Naturals.expose(compute.apply(subject));
  }

  @Override
  protected Definition.@Nullable Constructor constructorOf(Value exposed) {
    return exposed instanceof Global global && global.isConstructed()
        ? global.constant().asConstructor()
        : null;
  }

  @Override
  protected int argumentCount(Value call) {
    return ((Global) call).argumentCount();
  }

  @Override
  protected void copy(Value applied, int from, Value[] slots, int at, int count) {
    for (int index = 0; index < count; index++) {
      slots[at + index] = ((Global) applied).argument(from + index);
    }
  }
}
