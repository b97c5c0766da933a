package ndprove.search.auto.sorting;

import java.util.List;
import java.util.Objects;
import ndprove.kernel.Constant;
import ndprove.search.auto.control.Alternatives;
import ndprove.search.auto.library.ImportableNames;
import ndprove.search.auto.linear.NumberNames;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.term.Unreadable;
import org.jspecify.annotations.Nullable;

/** The prelude's lists and tests, and the lemmas of its module {@code list-sorting}. */
record ListNames(Theory theory, ImportableNames importable) {
  private static final List<String> MODULES =
      List.of("list-sorting", "list", "bool", "bool-thms", "nat", "curry.int", "product");

  /** Null unless the file has the prelude's lists, and linear arithmetic can be used in it. */
  static @Nullable ListNames of(Theory theory, ImportableNames importable) {
    return importable.find("list-sorting", "ascending") != null
            && NumberNames.of(theory, importable) != null
        ? new ListNames(theory, importable)
        : null;
  }

  private Symbol symbol(String name) {
    Constant constant = Alternatives.first(MODULES, module -> importable.find(module, name));
    if (constant == null) {
      throw new Unreadable("the prelude in use has no " + name);
    }
    return theory.signature().symbol(constant);
  }

  Form use(String name, Form... arguments) {
    return Form.of(symbol(name), arguments);
  }

  boolean is(String name, Form form, int arguments) {
    return form.count() == arguments
        && form.head() instanceof Symbol head
        && head.name().equals(name)
        && head == symbol(name);
  }

  /** Whether the form calls a function that the prelude does not have. */
  boolean isUsersOwn(Form form) {
    return Forms.symbols(form).stream()
        .anyMatch(each -> each.isFunction() && importable.exportOf(each.declared()) == null);
  }

  boolean hasType(Form value, Form type) {
    return type.equals(theory.typeOf(value));
  }

  boolean isNumber(Form value) {
    return hasType(value, use("ℕ")) || hasType(value, use("ℤ"));
  }

  /** The type of the elements, or null if the value is no list. */
  @Nullable Form elementType(Form value) {
    Form type = value.size() == 0 ? null : theory.typeOf(value);
    return type != null && is("𝕃", type, 2) && type.argument(0).equals(Form.LEVEL_ZERO)
        ? type.argument(1)
        : null;
  }

  /** The same for a value that is known to be a list. */
  Form elementOf(Form list) {
    return Objects.requireNonNull(elementType(list));
  }

  /** The lists of such elements among the values, and such elements themselves. */
  List<Form> holding(Form element, List<Form> values) {
    return values.stream()
        .filter(value -> hasType(value, element) || hasType(value, listType(element)))
        .toList();
  }

  List<Form> ofType(Form type, List<Form> values) {
    return values.stream().filter(value -> hasType(value, type)).toList();
  }

  /** The one list that a recursive call takes; null for any other form. */
  @Nullable Form onlyListOf(Form call) {
    List<Form> lists =
        Production.isRecursiveCall(call, theory)
            ? call.arguments().stream().filter(this::isList).toList()
            : List.of();
    return lists.size() == 1 ? lists.get(0) : null;
  }

  boolean isList(Form value) {
    return elementType(value) != null;
  }

  Form listType(Form element) {
    return use("𝕃", Form.LEVEL_ZERO, element);
  }

  Form list(Form element, Form... values) {
    return prepend(List.of(values), use("[]", Form.LEVEL_ZERO, element));
  }

  Form testType(Form element) {
    return Binders.arrow(element, use("𝔹"));
  }

  Form relationType(Form element) {
    return Binders.arrow(element, testType(element));
  }

  Form equation(Form left, Form right) {
    return Objects.requireNonNull(theory.logic().equation(left, right));
  }

  /** The claim that the test gives {@code tt}. */
  Form holds(Form test) {
    return theory.logic().equation(use("𝔹"), test, use("tt"));
  }

  /** The test that the claim says gives {@code tt}, or null. */
  @Nullable Form testIn(Form claim) {
    return theory.isEquation(claim) && is("tt", Logic.right(claim), 0) ? Logic.left(claim) : null;
  }

  /** The test that the value passes: itself if it is an element, or else all its elements. */
  Form passes(Form element, Form test, Form value) {
    return hasType(value, element)
        ? test.apply(value)
        : use("list-all", Form.LEVEL_ZERO, element, test, value);
  }

  /** The test that each element of the one list stands in the order to each of the other. */
  Form precedes(Form order, Form front, Form back) {
    Form element = elementOf(front);
    Local value = new Local("x", element);
    Form isBelow = Binders.lambda(value, passes(element, order.apply(value.form()), back));
    return passes(element, isBelow, front);
  }

  Form ascending(Form order, Form list) {
    return use("ascending", elementOf(list), order, list);
  }

  /** The list with the values in front. */
  Form prepend(List<Form> values, Form list) {
    Form longer = list;
    for (int at = values.size() - 1; at >= 0; at--) {
      longer = use("_::_", Form.LEVEL_ZERO, elementOf(list), values.get(at), longer);
    }
    return longer;
  }

  /** There must be at least one. */
  Form totalLength(List<Form> lists) {
    return sum(
        lists.stream().map(list -> use("length", Form.LEVEL_ZERO, elementOf(list), list)).toList());
  }

  /** There must be at least one. */
  Form conjunction(List<Form> tests) {
    return tests.stream().reduce((first, second) -> use("_&&_", first, second)).orElseThrow();
  }

  /** There must be at least one, and all of one type. */
  Form sum(List<Form> numbers) {
    String plus = hasType(numbers.get(0), use("ℕ")) ? "_+_" : "_+ℤ_";
    return numbers.stream().reduce((first, second) -> use(plus, first, second)).orElseThrow();
  }
}
