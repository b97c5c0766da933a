package ndprove.search.auto.term;

import java.util.function.UnaryOperator;
import ndprove.kernel.Definition;
import ndprove.reduction.CaseRunner;
import org.jspecify.annotations.Nullable;

/** Runs case trees on forms, normalising each subject. */
final class FormRunner extends CaseRunner<Form> {
  private final UnaryOperator<Form> normalise;

  FormRunner(UnaryOperator<Form> normalise) {
    this.normalise = normalise;
  }

  @Override
  protected Form[] newSlots(int count) {
    return new Form[count];
  }

  @Override
  protected Form expose(Form subject) {
    Form normal = normalise.apply(subject);
    return normal.head() instanceof Head.Numeral numeral
        ? Signature.exposed(numeral.type(), numeral.number())
        : normal;
  }

  @Override
  protected Definition.@Nullable Constructor constructorOf(Form exposed) {
    return exposed.isConstructed() ? ((Symbol) exposed.head()).asConstructor() : null;
  }

  @Override
  protected int argumentCount(Form call) {
    return call.count();
  }

  @Override
  protected void copy(Form applied, int from, Form[] slots, int at, int count) {
    System.arraycopy(applied.arguments, from, slots, at, count);
  }
}
