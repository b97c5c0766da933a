package ndprove.proof.tactic.support;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import ndprove.elab.context.Context;
import ndprove.elab.context.ContextNaming;
import ndprove.elab.core.FunctionTypes;
import ndprove.kernel.Binder;
import ndprove.kernel.Constant;
import ndprove.kernel.Conversion;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.proof.expression.Syntax;
import ndprove.reduction.ConstructorType;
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

  /** Whether the argument of a data type is a parameter that its recursive fields all keep. */
  public static boolean isUniform(Constant type, int position) {
    if (position >= type.asData().parameters()) {
      return false;
    }
    for (Constant constructor : type.asData().constructors()) {
      ConstructorType opened = ConstructorType.of(constructor);
      for (Variable field : opened.fields()) {
        if (FunctionTypes.resultOf(field.type()) instanceof Global part
            && part.constant() == type
            && !Conversion.equal(part.argument(position), opened.result().argument(position))) {
          return false;
        }
      }
    }
    return true;
  }

  /** The constructor with these patterns for its last explicit fields, and blanks before them. */
  public static Expression pattern(
      Constant constructor, Global type, List<Expression> last, Context context) {
    List<Expression> all =
        new ArrayList<>(
            Collections.nCopies(
                explicitFields(constructor, type).size() - last.size(), Trees.UNDERSCORE));
    all.addAll(last);
    return apply(constructor, type, all.stream().map(Argument::explicit).toList(), context);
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
