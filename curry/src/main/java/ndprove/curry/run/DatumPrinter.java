package ndprove.curry.run;

import java.util.ArrayList;
import java.util.List;
import ndprove.curry.core.Name;
import ndprove.syntax.source.Span;
import ndprove.syntax.token.Quotations;
import ndprove.syntax.tree.Expression;

/** Writes values as Curry expressions. */
final class DatumPrinter {
  private DatumPrinter() {}

  static String print(Datum datum) {
    if (datum instanceof Datum.Table table) {
      return function(table);
    }
    if (!(datum instanceof Datum.Constructed data)) {
      return datum.toString();
    }
    Name name = data.constructor();
    List<Datum> fields = data.fields();
    if (name.equals(Name.CONS)) {
      return list(data);
    } else if (name.equals(Name.CODE)) {
      return Datum.codeOf(data) < 0 ? print(fields.get(0)) : quoted(List.of(data), true);
    } else if (name.isTuple()) {
      return "(" + String.join(", ", fields.stream().map(DatumPrinter::print).toList()) + ")";
    }
    boolean symbolic = !name.equals(Name.LIST) && !Character.isLetter(name.text().charAt(0));
    if (symbolic && fields.size() == 2) {
      return argument(fields.get(0)) + " " + name.text() + " " + argument(fields.get(1));
    }
    StringBuilder text = new StringBuilder(symbolic ? "(" + name.text() + ")" : name.text());
    fields.forEach(field -> text.append(' ').append(argument(field)));
    return text.toString();
  }

  private static String list(Datum list) {
    List<Datum> elements = new ArrayList<>();
    Datum rest = list;
    while (rest instanceof Datum.Constructed cell && cell.constructor().equals(Name.CONS)) {
      elements.add(cell.fields().get(0));
      rest = cell.fields().get(1);
    }
    if (rest instanceof Datum.Constructed) {
      return elements.stream().allMatch(element -> Datum.codeOf(element) >= 0)
          ? quoted(elements, false)
          : elements.stream().map(DatumPrinter::print).toList().toString();
    }
    elements.add(rest);
    return String.join(" : ", elements.stream().map(DatumPrinter::argument).toList());
  }

  private static String quoted(List<Datum> characters, boolean isCharacter) {
    StringBuilder text = new StringBuilder();
    characters.forEach(character -> text.appendCodePoint(Datum.codeOf(character)));
    return Quotations.write(new Expression.Quoted(Span.NOWHERE, text.toString(), isCharacter));
  }

  private static String function(Datum.Table table) {
    if (table.keys().isEmpty()) {
      return "\\_ -> " + print(table.fallback());
    }
    StringBuilder text = new StringBuilder("\\x -> case x of { ");
    for (int index = 0; index < table.keys().size(); index++) {
      text.append(table.keys().get(index)).append(" -> ");
      text.append(table.results().get(index)).append("; ");
    }
    return text.append("_ -> ").append(table.fallback()).append(" }").toString();
  }

  private static String argument(Datum datum) {
    String text = print(datum);
    return isAtom(datum) ? text : "(" + text + ")";
  }

  private static boolean isAtom(Datum datum) {
    if (datum instanceof Datum.Whole whole) {
      return whole.value().signum() >= 0;
    } else if (datum instanceof Datum.Undefined) {
      return true;
    } else if (datum instanceof Datum.Table) {
      return false;
    }
    Datum.Constructed data = (Datum.Constructed) datum;
    if (data.constructor().equals(Name.CONS)) {
      Datum rest = data.fields().get(1);
      return rest instanceof Datum.Constructed && isAtom(rest);
    }
    return data.fields().isEmpty()
        || data.constructor().equals(Name.CODE)
        || data.constructor().isTuple();
  }
}
