package ndprove.proof;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import ndprove.elab.context.Context;
import ndprove.elab.context.ContextNaming;
import ndprove.kernel.Constant;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.syntax.tree.Fixity;
import ndprove.syntax.tree.Notation;

/** Writes constructors with their arguments, as terms or as patterns. */
final class Spellings {
  private Spellings() {}

  /** One function type for each field, whose binder and domain are the field's. */
  static List<Value.Pi> fieldsOf(Constant constructor, Global type) {
    List<Value.Pi> fields = new ArrayList<>();
    Value rest = Types.ofConstructor(constructor, type);
    while (Evaluator.whnf(rest) instanceof Value.Pi pi) {
      fields.add(pi);
      rest = pi.instantiate(pi.fresh());
    }
    return fields;
  }

  /** Each argument is an atom, or an implicit one in braces. */
  static String apply(Constant constructor, Global type, List<String> arguments, Context context) {
    ContextNaming naming = new ContextNaming(context);
    Iterator<String> next = arguments.stream().filter(argument -> !isImplicit(argument)).iterator();
    List<String> words = new ArrayList<>();
    if (naming.isAnonymous(constructor)) {
      for (Value.Pi field : fieldsOf(constructor, type)) {
        if (!field.binder().hidden()) {
          words.add(field.binder().name() + " = " + next.next());
        }
      }
      return "record { " + String.join(" ; ", words) + " }";
    }
    String name = naming.spellingOf(constructor.value()).name();
    Notation notation = name.indexOf('.') < 0 ? Notation.of(name, Fixity.DEFAULT) : null;
    if (notation == null
        || arguments.stream().anyMatch(Spellings::isImplicit)
        || notation.parts().stream().filter(part -> part instanceof Notation.Operand).count()
            != arguments.size()) {
      return (name + " " + String.join(" ", arguments)).strip();
    }
    for (Notation.Part part : notation.parts()) {
      words.add(part instanceof Notation.Word word ? word.text() : next.next());
    }
    return String.join(" ", words);
  }

  private static boolean isImplicit(String argument) {
    return argument.startsWith("{") && !argument.startsWith("{!");
  }
}
