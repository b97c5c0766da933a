package ndprove.search.auto.term;

import java.util.List;
import ndprove.kernel.Visibility;

/** Making and removing the binders of forms. */
public final class Binders {
  private Binders() {}

  public static Form lambda(Local variable, Form body) {
    return lambda(variable, Visibility.EXPLICIT, body);
  }

  public static Form lambda(Local variable, Visibility visibility, Form body) {
    Head head = new Head.Binding(false, variable.name(), visibility);
    return Form.of(head, close(body, List.of(variable)));
  }

  public static Form lambdas(List<Local> variables, Form body) {
    Form result = body;
    for (int index = variables.size() - 1; index >= 0; index--) {
      result = lambda(variables.get(index), result);
    }
    return result;
  }

  public static Form forAll(Local variable, Visibility visibility, Form body) {
    Head head = new Head.Binding(true, variable.name(), visibility);
    return Form.of(head, variable.type(), close(body, List.of(variable)));
  }

  public static Form arrow(Form domain, Form codomain) {
    return Form.of(new Head.Binding(true, "_", Visibility.EXPLICIT), domain, codomain);
  }

  /** Whether the body of a λ or function type uses its variable. */
  public static boolean isDependent(Form binding) {
    return uses(binding.fromEnd(0), 0);
  }

  static boolean uses(Form form, int index) {
    if (form.reach <= index) {
      return false;
    }
    if (form.head() instanceof Head.Bound bound && bound.index() == index) {
      return true;
    }
    for (int at = 0; at < form.count(); at++) {
      if (uses(form.argument(at), form.binds(at) ? index + 1 : index)) {
        return true;
      }
    }
    return false;
  }

  /** Turns the variables into indices, the last being 0. */
  static Form close(Form form, List<Local> variables) {
    return close(form, variables, 0);
  }

  private static Form close(Form form, List<Local> variables, int depth) {
    if (!form.hasLocals) {
      return form;
    }
    form.visit();
    Form[] parts = new Form[form.count()];
    boolean changed = false;
    for (int at = 0; at < parts.length; at++) {
      parts[at] = close(form.argument(at), variables, form.binds(at) ? depth + 1 : depth);
      changed |= parts[at] != form.argument(at);
    }
    int position = form.head() instanceof Local local ? variables.lastIndexOf(local) : -1;
    if (position >= 0) {
      return Form.of(new Head.Bound(depth + variables.size() - 1 - position), parts);
    }
    return changed ? Form.of(form.head(), parts) : form;
  }

  /** Puts the first {@code count} values for the innermost indices, the last value for 0. */
  static Form instantiate(Form form, Form[] values, int count) {
    return instantiate(form, values, count, 0);
  }

  private static Form instantiate(Form form, Form[] values, int count, int depth) {
    if (form.reach <= depth) {
      return form;
    }
    form.visit();
    Form[] parts = new Form[form.count()];
    for (int at = 0; at < parts.length; at++) {
      parts[at] = instantiate(form.argument(at), values, count, form.binds(at) ? depth + 1 : depth);
    }
    if (form.head() instanceof Head.Bound bound && bound.index() >= depth) {

      int distance = bound.index() - depth;
      return distance < count
          ? shift(values[count - 1 - distance], depth, 0).apply(parts)
          : Form.of(new Head.Bound(bound.index() - count), parts);
    }
    return Form.of(form.head(), parts);
  }

  private static Form shift(Form form, int amount, int depth) {
    if (amount == 0 || form.reach <= depth) {
      return form;
    }
    form.visit();
    Form[] parts = new Form[form.count()];
    for (int at = 0; at < parts.length; at++) {
      parts[at] = shift(form.argument(at), amount, form.binds(at) ? depth + 1 : depth);
    }
    return form.head() instanceof Head.Bound bound && bound.index() >= depth
        ? Form.of(new Head.Bound(bound.index() + amount), parts)
        : Form.of(form.head(), parts);
  }
}
