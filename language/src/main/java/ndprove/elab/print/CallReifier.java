package ndprove.elab.print;

import java.util.ArrayList;
import java.util.List;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Value;
import ndprove.kernel.Visibility;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;
import org.jspecify.annotations.Nullable;

/** Reads applications back, with the arguments that are to be shown. */
record CallReifier(Reifier values, boolean implicits) {
  /** An argument, with its binder and type as far as the head's type tells them. */
  private record TypedArgument(
      Value value, String label, Visibility visibility, @Nullable Value type) {}

  Expression global(Naming.Spelling spelling, Global call) {
    List<TypedArgument> given = given(call);
    int dropped = Math.min(spelling.dropped(), given.size());
    return apply(spelling.head(), given.subList(dropped, given.size()));
  }

  Expression applied(Expression head, @Nullable Value type, Value[] arguments) {
    return apply(head, given(type, arguments, 0));
  }

  Expression recordExpression(Global record) {
    List<TypedArgument> given = given(record);
    List<Expression.Assignment> fields = new ArrayList<>();
    int parameters = record.constant().asConstructor().parameters();
    for (TypedArgument field : shown(given.subList(parameters, given.size()))) {
      fields.add(Trees.field(field.label(), values.reifyBeforeOthers(field.value(), field.type())));
    }
    return Trees.record(fields);
  }

  private static List<TypedArgument> given(Global call) {
    int parameters =
        call.constant().definition() instanceof Definition.Constructor constructor
            ? constructor.parameters()
            : 0;
    return given(
        call.argumentCount() == 0 ? null : call.constant().type(), call.arguments(), parameters);
  }

  private static List<TypedArgument> given(
      @Nullable Value type, Value[] arguments, int parameters) {
    List<TypedArgument> given = new ArrayList<>(arguments.length);
    Value rest = type;
    for (Value argument : arguments) {
      if (rest != null && Evaluator.whnf(rest) instanceof Value.Pi pi) {
        Visibility visibility =
            !pi.binder().hidden() && given.size() < parameters
                ? Visibility.IMPLICIT
                : pi.binder().visibility();
        given.add(new TypedArgument(argument, pi.binder().name(), visibility, pi.domain()));
        rest = given.size() < arguments.length ? pi.instantiate(argument) : null;
      } else {
        given.add(new TypedArgument(argument, "_", Visibility.EXPLICIT, null));
        rest = null;
      }
    }
    return given;
  }

  private List<TypedArgument> shown(List<TypedArgument> given) {
    List<TypedArgument> shown = new ArrayList<>(given);
    shown.removeIf(argument -> argument.visibility().isHidden() && !implicits);
    return shown;
  }

  private Expression apply(Expression head, List<TypedArgument> given) {
    List<TypedArgument> shown = shown(given);
    List<Argument> arguments = new ArrayList<>(shown.size());
    for (TypedArgument argument : shown) {
      Expression expression =
          arguments.size() == shown.size() - 1
              ? values.reify(argument.value(), argument.type())
              : values.reifyBeforeOthers(argument.value(), argument.type());
      arguments.add(Trees.argument(values.asOperand(expression), argument.visibility()));
    }
    return arguments.isEmpty() ? head : Trees.apply(values.asOperand(head), arguments);
  }
}
