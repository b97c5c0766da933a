package ndprove.elab.print;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import ndprove.kernel.Variable;
import ndprove.syntax.print.SourcePrinter;
import ndprove.syntax.token.Words;

/** Names the variables that a printed term binds, so that none shadows or captures a name. */
final class BoundNames {
  private final Naming naming;
  // The name is empty until the variable has been written.
  private final Map<Variable, String> names = new HashMap<>();
  private final Set<String> inUse = new HashSet<>();

  BoundNames(Naming naming) {
    this.naming = naming;
  }

  /** An anonymous variable gets a name only if it turns out to be needed. */
  void bind(Variable variable, boolean anonymous) {
    names.put(variable, anonymous ? "" : take(variable.name()));
  }

  /** Ends the variable's scope, and gives its name, or {@code _} if it has none. */
  String release(Variable variable) {
    String name = Objects.requireNonNull(names.remove(variable));
    inUse.remove(name);
    return name.isEmpty() ? "_" : name;
  }

  String nameOf(Variable variable) {
    String name = names.get(variable);
    if (name == null) {
      return naming.nameOf(variable);
    }
    if (name.isEmpty()) {
      name = take(variable.name());
      names.put(variable, name);
    }
    return name;
  }

  private String take(String wish) {
    String base = Words.isName(wish) ? wish : "x";
    int end = base.length() - (base.endsWith("_") ? 1 : 0);
    int stem = end;
    while (stem > 1 && base.charAt(stem - 1) >= '₀' && base.charAt(stem - 1) <= '₉') {
      stem--;
    }
    String name = base;
    for (int number = 1; inUse.contains(name) || naming.isTaken(name); number++) {
      String subscript = SourcePrinter.subscript(number);
      name = base.substring(0, stem) + subscript + base.substring(end);
    }
    inUse.add(name);
    return name;
  }
}
