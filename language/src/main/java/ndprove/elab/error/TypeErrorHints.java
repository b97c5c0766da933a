package ndprove.elab.error;

import java.util.List;
import ndprove.elab.context.Context;
import ndprove.kernel.Constant;
import ndprove.kernel.Conversion;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.syntax.tree.Expression;

/** Advice on type errors that come from writing Curry or Haskell. */
public final class TypeErrorHints {
  private TypeErrorHints() {}

  /** In Curry a choice has the type of its values. */
  static List<String> onMismatch(Value expected, Value actual, Context context) {
    if (isTypeOfChoices(actual, context)
        && !isTypeOfChoices(expected, context)
        && Evaluator.whnf(expected) instanceof Global) {
      return List.of("To apply a function to each value of a choice, use `$*` or `*$*`.");
    }
    if (Evaluator.whnf(expected) instanceof Global type
        && type.constant().definition() instanceof Definition.Data data
        && data.parameters() > 0) {
      for (Constant constructor : data.constructors()) {
        if (constructor.asConstructor().fields() == 1
            && Evaluator.whnf(Types.ofConstructor(constructor, type)) instanceof Value.Pi field
            && Conversion.equal(field.domain(), actual)) {
          return List.of("Applying " + constructor + " to it would give the expected type.");
        }
      }
    }
    return List.of();
  }

  public static List<String> onExtraArgument(Expression argument) {
    return argument instanceof Expression.Hole hole && hole.span().text().equals("?")
        ? List.of("Here ? is a hole. A choice between two values is written `Val x ?? Val y`.")
        : List.of();
  }

  /** For an expression of this type that stands where a statement belongs. */
  public static List<String> onNoType(Value type, Context context) {
    return hasConstructor(type, "tt", context)
        ? List.of("To state that it is true, write `… ≡ tt`.")
        : List.of();
  }

  private static boolean isTypeOfChoices(Value type, Context context) {
    return hasConstructor(type, "_??_", context) && !context.scope().lookup("_$*_").isEmpty();
  }

  private static boolean hasConstructor(Value type, String name, Context context) {
    return Evaluator.whnf(type) instanceof Global head
        && head.constant().definition() instanceof Definition.Data data
        && data.constructors().size() > 1
        && context.scope().lookup(name).stream()
            .anyMatch(entry -> data.constructors().contains(entry.original()));
  }
}
