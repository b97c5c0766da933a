package ndprove.proof.tactic.support;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import ndprove.elab.context.Context;
import ndprove.elab.context.ContextNaming;
import ndprove.kernel.Binder;
import ndprove.kernel.Constant;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.proof.expression.Syntax;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Fixity;
import ndprove.syntax.tree.Notation;
import ndprove.syntax.tree.Trees;

/** Writes constructors with their arguments, as terms or as patterns. */
public final class Constructors {
  private Constructors() {}

  /** One function type for each field, whose binder and domain are the field's. */
  public static List<Value.Pi> fieldsOf(Constant constructor, Global type) {
    List<Value.Pi> fields = new ArrayList<>();
    Value rest = Types.ofConstructor(constructor, type);
    while (Evaluator.whnf(rest) instanceof Value.Pi pi) {
      fields.add(pi);
      rest = pi.instantiate(pi.fresh());
    }
    return fields;
  }

  public static List<Binder> explicitFields(Constant constructor, Global type) {
    return fieldsOf(constructor, type).stream()
        .map(Value.Pi::binder)
        .filter(binder -> !binder.hidden())
        .toList();
  }

  public static Expression apply(
      Constant constructor, Global type, List<Argument> arguments, Context context) {
    ContextNaming naming = new ContextNaming(context);
    Iterator<Argument> next = arguments.stream().filter(argument -> !argument.hidden()).iterator();
    if (naming.isAnonymous(constructor)) {
      return Trees.record(
          explicitFields(constructor, type).stream()
              .map(field -> Trees.field(field.name(), next.next().expression()))
              .toList());
    }
    String name = naming.spellingOf(constructor.value()).name();
    Notation notation = name.indexOf('.') < 0 ? Notation.of(name, Fixity.DEFAULT) : null;
    if (notation == null
        || arguments.stream().anyMatch(Argument::hidden)
        || notation.parts().stream().filter(Notation.Operand.class::isInstance).count()
            != arguments.size()) {
      return Trees.apply(Trees.name(name), arguments);
    }
    List<Argument> items = new ArrayList<>();
    for (Notation.Part part : notation.parts()) {
      items.add(
          part instanceof Notation.Word word
              ? Argument.explicit(Trees.name(word.text()))
              : next.next());
    }
    return Syntax.sequence(items);
  }
}
