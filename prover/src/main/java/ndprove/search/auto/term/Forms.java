package ndprove.search.auto.term;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Finding and replacing the parts of forms. */
public final class Forms {
  private Forms() {}

  public static Form substitute(Form form, Local variable, Form value) {
    return substitute(form, Map.of(variable, value));
  }

  /** Replaces all the variables at once. */
  public static Form substitute(Form form, Map<Local, Form> values) {
    if (!form.hasLocals) {
      return form;
    }
    form.visit();
    Form[] parts = form.arguments;
    for (int at = 0; at < parts.length; at++) {
      Form part = substitute(parts[at], values);
      if (part != parts[at]) {
        parts = parts == form.arguments ? form.copyOfArguments(parts.length) : parts;
        parts[at] = part;
      }
    }
    Form value = form.head() instanceof Local local ? values.get(local) : null;
    if (value != null) {
      return value.apply(parts);
    }
    return parts == form.arguments ? form : Form.of(form.head(), parts);
  }

  /** Replaces a closed part wherever the result stays well typed; the same object if nowhere. */
  public static Form replace(Form form, Form part, Form replacement) {
    if (form.size() < part.size()) {
      return form;
    }
    if (form.equals(part)) {
      return replacement;
    }
    form.visit();
    Form result = form;
    for (int at = 0; at < form.count(); at++) {
      if (part.isConstructed() ? form.isReplaceable(at) : form.isOpen(at)) {
        Form changed = replace(form.argument(at), part, replacement);
        result = changed == form.argument(at) ? result : result.with(at, changed);
      }
    }
    return result;
  }

  /** The predicate that gives the form back when it is applied to the part. */
  public static Form motive(Form form, Form part) {
    Local place = new Local("z", Form.SET);
    return Binders.lambda(place, replace(form, part, place.form()));
  }

  /** The closed values in replaceable places, outer ones first, with repeats. */
  public static List<Form> parts(Form form) {
    List<Form> found = new ArrayList<>();
    addParts(form, found);
    return found;
  }

  public static List<Form> parts(List<Form> forms) {
    List<Form> found = new ArrayList<>();
    forms.forEach(form -> addParts(form, found));
    return found;
  }

  private static void addParts(Form form, List<Form> found) {
    form.visit();
    boolean isType = form.isFunctionType() || (form.head() instanceof Symbol head && head.isData());
    if (form.isClosed() && form.size() > 0 && !isType) {
      found.add(form);
    }
    for (int at = 0; at < form.count(); at++) {
      if (form.isReplaceable(at)) {
        addParts(form.argument(at), found);
      }
    }
  }

  /** The free variables in the order in which they occur, each after those of its type. */
  public static Set<Local> locals(Form form) {
    Set<Local> found = new LinkedHashSet<>();
    addLocals(form, found);
    return found;
  }

  public static void addLocals(Form form, Set<Local> found) {
    if (!form.hasLocals) {
      return;
    }
    form.visit();
    if (form.head() instanceof Local local && !found.contains(local)) {
      addLocals(local.type(), found);
      found.add(local);
    }
    for (Form argument : form.arguments) {
      addLocals(argument, found);
    }
  }

  public static Set<Symbol> symbols(Form form) {
    Set<Symbol> found = new LinkedHashSet<>();
    addSymbols(form, found);
    return found;
  }

  public static Set<Symbol> symbols(List<Form> forms) {
    Set<Symbol> found = new LinkedHashSet<>();
    forms.forEach(form -> addSymbols(form, found));
    return found;
  }

  public static void addSymbols(Form form, Set<Symbol> found) {
    form.visit();
    if (form.head() instanceof Symbol symbol) {
      found.add(symbol);
    }
    for (Form argument : form.arguments) {
      addSymbols(argument, found);
    }
  }

  /** The same head with each argument changed. */
  public static Form map(Form form, UnaryOperator<Form> change) {
    return form.count() == 0
        ? form
        : Form.of(form.head(), form.arguments().stream().map(change).toList());
  }

  /** The list with one more element at its end. */
  public static <T> List<T> plus(List<T> list, T last) {
    List<T> longer = new ArrayList<>(list);
    longer.add(last);
    return longer;
  }

  /** At most this many elements from the start of the list. */
  public static <T> List<T> first(int count, List<T> list) {
    return list.subList(0, Math.min(count, list.size()));
  }
}
