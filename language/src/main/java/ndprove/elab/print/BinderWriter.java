package ndprove.elab.print;

import java.util.ArrayList;
import java.util.List;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.syntax.print.SourcePrinter;
import org.jspecify.annotations.Nullable;

/** Writes function types and λs, with their binders grouped. */
final class BinderWriter {
  /** A λ taken apart, for a notation that has its own place for the variable. */
  record Opened(String name, Phrase body) {}

  /** A λ's variable, its body and, if it is known, the body's type. */
  private record Entered(Variable variable, Value body, @Nullable Value type) {}

  /** One binder of a function type; the name is {@code _} if it needs none. */
  private record Domain(String name, boolean hidden, Phrase type) {
    boolean isArrow() {
      return !hidden && name.equals("_");
    }
  }

  private final ValueWriter values;
  private final BoundNames names;
  private final boolean implicits;

  BinderWriter(ValueWriter values, BoundNames names, boolean implicits) {
    this.values = values;
    this.names = names;
    this.implicits = implicits;
  }

  Phrase pi(Value.Pi outermost) {
    List<Variable> variables = new ArrayList<>();
    List<Domain> domains = new ArrayList<>();
    Value rest = outermost;
    while (rest instanceof Value.Pi pi && (variables.isEmpty() || values.spend())) {
      domains.add(
          new Domain("_", pi.binder().hidden(), values.writeBeforeOthers(pi.domain(), null)));
      Variable variable = pi.fresh();
      names.bind(variable, variable.name().equals("_"));
      variables.add(variable);
      rest = ValueWriter.resume(pi.instantiate(variable));
    }
    Phrase codomain = values.write(rest, null);
    for (int index = 0; index < domains.size(); index++) {
      Domain domain = domains.get(index);
      domains.set(
          index, new Domain(names.release(variables.get(index)), domain.hidden(), domain.type()));
    }
    List<Document> parts = new ArrayList<>();
    int next = 0;
    while (next < domains.size()) {
      Domain first = domains.get(next);
      int end = endOfGroup(domains, next);
      parts.add(
          first.isArrow() ? first.type().asInnerOperand() : group(domains.subList(next, end)));
      if (first.isArrow() || end == domains.size() || domains.get(end).isArrow()) {
        parts.add(Document.text(" →"));
      }
      parts.add(Document.BREAK);
      next = end;
    }
    parts.add(codomain.document());
    return Phrase.loose(parts);
  }

  private static int endOfGroup(List<Domain> domains, int start) {
    Domain first = domains.get(start);
    int end = start + 1;
    while (!first.isArrow()
        && end < domains.size()
        && !domains.get(end).isArrow()
        && domains.get(end).hidden() == first.hidden()
        && domains.get(end).type().document().sameText(first.type().document())) {
      end++;
    }
    return end;
  }

  private static Document group(List<Domain> domains) {
    List<Document> parts = new ArrayList<>();
    for (Domain domain : domains) {
      parts.add(Document.text(domain.name() + " "));
    }
    parts.add(Document.text(": "));
    parts.add(domains.get(0).type().document());
    Document binding = Document.group(parts);
    return domains.get(0).hidden() ? binding.inBraces() : binding.between("(", ")");
  }

  Phrase lambda(Value.Lambda outermost, @Nullable Value type) {
    List<Variable> variables = new ArrayList<>();
    List<Boolean> hidden = new ArrayList<>();
    Value body = outermost;
    Value bodyType = type;
    while (body instanceof Value.Lambda lambda && (variables.isEmpty() || values.spend())) {
      Entered entered = enter(lambda, bodyType);
      variables.add(entered.variable());
      hidden.add(lambda.binder().hidden());
      body = entered.body();
      bodyType = entered.type();
    }
    Phrase result = values.write(body, bodyType);
    // An implicit binder that the text does not use is left for the elaborator to put back.
    StringBuilder head = new StringBuilder();
    StringBuilder skipped = new StringBuilder();
    for (int index = 0; index < variables.size(); index++) {
      String name = names.release(variables.get(index));
      if (!hidden.get(index)) {
        head.append(' ').append(name);
        skipped.setLength(0);
      } else if (implicits || !name.equals("_")) {
        head.append(skipped).append(' ').append(SourcePrinter.braced(name));
        skipped.setLength(0);
      } else {
        skipped.append(" {_}");
      }
    }
    return head.length() == 0
        ? result
        : Phrase.loose(
            List.of(Document.text("λ" + head + " →"), Document.BREAK, result.document()));
  }

  Opened open(Value.Lambda lambda, @Nullable Value type) {
    Entered entered = enter(lambda, type);
    Phrase body = values.writeBeforeOthers(entered.body(), entered.type());
    return new Opened(names.release(entered.variable()), body);
  }

  private Entered enter(Value.Lambda lambda, @Nullable Value type) {
    Value.Pi pi = type != null && Evaluator.whnf(type) instanceof Value.Pi known ? known : null;
    Variable variable = new Variable(lambda.binder().name(), pi == null ? null : pi.domain());
    names.bind(variable, variable.name().equals("_") || (lambda.binder().hidden() && !implicits));
    Value body = ValueWriter.resume(lambda.instantiate(variable));
    return new Entered(variable, body, pi == null ? null : pi.instantiate(variable));
  }
}
