package ndprove.elab.print;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Value;
import ndprove.syntax.tree.Notation;
import org.jspecify.annotations.Nullable;

/** Writes applications: picks the arguments to show, and uses the head's notation if it fits. */
final class CallWriter {
  /** An argument, with its binder and type as far as the head's type tells them. */
  private record Given(Value value, String label, boolean hidden, @Nullable Value type) {}

  private final ValueWriter values;
  private final BinderWriter binders;
  private final boolean implicits;

  CallWriter(ValueWriter values, BinderWriter binders, boolean implicits) {
    this.values = values;
    this.binders = binders;
    this.implicits = implicits;
  }

  Phrase global(Naming.Spelling spelling, Global call) {
    List<Given> given = given(call);
    return call(spelling, given.subList(Math.min(spelling.dropped(), given.size()), given.size()));
  }

  Phrase named(Naming.Spelling spelling, @Nullable Value type, Value[] arguments) {
    return call(spelling, given(type, arguments, 0));
  }

  Phrase applied(Phrase head, @Nullable Value type, Value[] arguments) {
    return head.appliedTo(arguments(shown(given(type, arguments, 0))));
  }

  Phrase recordExpression(Global record) {
    List<Given> given = given(record);
    List<Document> parts = new ArrayList<>();
    int parameters = record.constant().asConstructor().parameters();
    for (Given field : shown(given.subList(parameters, given.size()))) {
      parts.add(parts.isEmpty() ? Document.text("record {") : Document.BREAK);
      parts.add(Document.text((parts.size() == 1 ? " " : "; ") + field.label() + " = "));
      parts.add(values.writeBeforeOthers(field.value(), field.type()).document());
    }
    parts.add(Document.text(parts.isEmpty() ? "record {}" : " }"));
    return new Phrase(Document.group(parts), Phrase.Form.APPLICATION, null);
  }

  private static List<Given> given(Global call) {
    int parameters =
        call.constant().definition() instanceof Definition.Constructor constructor
            ? constructor.parameters()
            : 0;
    return given(
        call.arguments().length == 0 ? null : call.constant().type(), call.arguments(), parameters);
  }

  private static List<Given> given(@Nullable Value type, Value[] arguments, int parameters) {
    List<Given> given = new ArrayList<>(arguments.length);
    Value rest = type;
    for (Value argument : arguments) {
      if (rest != null && Evaluator.whnf(rest) instanceof Value.Pi pi) {
        boolean hidden = pi.binder().hidden() || given.size() < parameters;
        given.add(new Given(argument, pi.binder().name(), hidden, pi.domain()));
        rest = given.size() < arguments.length ? pi.instantiate(argument) : null;
      } else {
        given.add(new Given(argument, "_", false, null));
        rest = null;
      }
    }
    return given;
  }

  private List<Given> shown(List<Given> given) {
    List<Given> shown = new ArrayList<>(given.size());
    for (Given argument : given) {
      if (implicits || !argument.hidden()) {
        shown.add(argument);
      }
    }
    return shown;
  }

  private Phrase call(Naming.Spelling spelling, List<Given> given) {
    List<Given> shown = shown(given);
    Notation notation = spelling.notation();
    int operands = notation == null ? -1 : operandsFilled(notation, shown);
    if (notation == null || operands < 0) {
      return Phrase.atom(spelling.name()).appliedTo(arguments(shown));
    }
    String qualifier = spelling.name().substring(0, spelling.name().lastIndexOf('.') + 1);
    return Phrase.of(notation, qualifier, places(notation, shown))
        .appliedTo(arguments(shown.subList(operands, shown.size())));
  }

  // How many of the arguments the notation takes, or -1 if it cannot be used for them.
  private static int operandsFilled(Notation notation, List<Given> shown) {
    int operands = 0;
    for (Notation.Part part : notation.parts()) {
      if (part instanceof Notation.Operand operand) {
        operands++;
        if (operand.hidden()
            || operand.position() >= shown.size()
            || shown.get(operand.position()).hidden()) {
          return -1;
        }
      } else if (part instanceof Notation.Bound bound
          && (bound.position() >= shown.size()
              || !(ValueWriter.resume(shown.get(bound.position()).value())
                  instanceof Value.Lambda lambda)
              || lambda.binder().hidden())) {
        return -1;
      }
    }
    return operands;
  }

  private List<Phrase> places(Notation notation, List<Given> shown) {
    Map<Integer, BinderWriter.Opened> opened = new HashMap<>();
    for (Notation.Part part : notation.parts()) {
      if (part instanceof Notation.Bound bound) {
        Given function = shown.get(bound.position());
        Value.Lambda lambda = (Value.Lambda) ValueWriter.resume(function.value());
        opened.put(bound.position(), binders.open(lambda, function.type()));
      }
    }
    List<Phrase> places = new ArrayList<>();
    for (Notation.Part part : notation.parts()) {
      if (part instanceof Notation.Bound bound) {
        places.add(Phrase.atom(Objects.requireNonNull(opened.get(bound.position())).name()));
      } else if (part instanceof Notation.Operand operand) {
        BinderWriter.Opened function = opened.get(operand.position());
        places.add(function == null ? write(shown, operand.position()) : function.body());
      }
    }
    return places;
  }

  private List<Document> arguments(List<Given> shown) {
    List<Document> documents = new ArrayList<>(shown.size());
    for (int index = 0; index < shown.size(); index++) {
      Phrase phrase = write(shown, index);
      documents.add(shown.get(index).hidden() ? phrase.document().inBraces() : phrase.asArgument());
    }
    return documents;
  }

  private Phrase write(List<Given> shown, int index) {
    Given argument = shown.get(index);
    return index == shown.size() - 1
        ? values.write(argument.value(), argument.type())
        : values.writeBeforeOthers(argument.value(), argument.type());
  }
}
