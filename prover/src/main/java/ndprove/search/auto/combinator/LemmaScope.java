package ndprove.search.auto.combinator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import ndprove.kernel.Visibility;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.term.Telescope;
import org.jspecify.annotations.Nullable;

/** The parameters of a lemma about a combinator, and their values at one use. */
final class LemmaScope {
  /**
   * One use of a lemma's recursion: at a part of the tree, with other values for some variables.
   */
  interface Recursion {
    Form at(Form tree, Map<Local, Form> changes);
  }

  final Form call;
  final List<Form> arguments = new ArrayList<>();
  private final MembershipLemmas lemmas;
  private final Paths paths;
  private final Combinator combinator;
  private final Form use;
  private final List<Local> variables = new ArrayList<>();
  private final List<Visibility> visibilities = new ArrayList<>();
  private boolean hasFunction;

  LemmaScope(MembershipLemmas lemmas, Paths paths, Combinator combinator, Form use) {
    this.lemmas = lemmas;
    this.paths = paths;
    this.combinator = combinator;
    this.call = combinator.call();
    this.use = use;
    for (int at = 0; at < call.count(); at++) {
      if (at != combinator.treeAt() && at != combinator.functionAt()) {
        add(local(call.argument(at)), true, use.argument(at));
      }
    }
  }

  private Local add(Local variable, boolean isHidden, @Nullable Form value) {
    variables.add(variable);
    visibilities.add(Visibility.of(isHidden));
    if (value != null) {
      arguments.add(value);
    }
    return variable;
  }

  // The function stands after the types and before all else.
  private void addFunction() {
    int at = combinator.functionAt();
    if (at >= 0 && !hasFunction) {
      hasFunction = true;
      add(local(call.argument(at)), false, use.argument(at));
    }
  }

  Local tree() {
    addFunction();
    return add(local(combinator.tree(call)), false, combinator.tree(use));
  }

  Local variable(String name, Form type, Form value) {
    addFunction();
    return add(new Local(name, type), false, value);
  }

  Local hidden(String name, Form type, Form value) {
    return add(new Local(name, type), true, value);
  }

  /** A last parameter, for which the caller gives the argument. */
  Form premise(String name, Form type) {
    return add(new Local(name, type), false, null).form();
  }

  Form resultType() {
    return combinator.parameters().result().argument(0);
  }

  Form holds(Form value, Form tree) {
    return paths.trees().claim(combinator.element(call), value, tree);
  }

  Form at(Form tree) {
    return paths.theory().normalise(call.with(combinator.treeAt(), tree));
  }

  /** The lemma, applied to the arguments that are known. */
  Form lemma(Form conclusion, Function<Recursion, Form> proof) {
    Telescope statement = new Telescope(variables, visibilities, conclusion);
    return Form.of(lemmas.lemma(statement, self -> proof.apply(recursion(self))), arguments);
  }

  private Recursion recursion(Symbol self) {
    return (tree, changes) -> {
      Map<Local, Form> values = new HashMap<>(changes);
      values.put(local(combinator.tree(call)), tree);
      return Forms.substitute(Form.of(self, Local.forms(variables)), values);
    };
  }

  static Local local(Form variable) {
    return Objects.requireNonNull(variable.local());
  }
}
