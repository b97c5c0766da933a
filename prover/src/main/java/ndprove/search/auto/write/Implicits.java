package ndprove.search.auto.write;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import ndprove.kernel.Visibility;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Head;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.term.Telescope;

/** Works out which implicit arguments Agda could not infer, so that only those are written. */
final class Implicits {
  private final Theory theory;
  private final Predicate<Head> isRecordLiteral;

  private final Map<Head, Telescope> telescopes = new HashMap<>();
  private final Map<Form, Boolean> inferable = new HashMap<>();

  Implicits(Theory theory, Predicate<Head> isRecordLiteral) {
    this.isRecordLiteral = isRecordLiteral;
    this.theory = theory;
  }

  Telescope telescopeOf(Head head) {
    Telescope known = telescopes.get(head);
    if (known == null) {
      Form type =
          head instanceof Symbol symbol
              ? symbol.type()
              : head instanceof Local local ? local.type() : Form.SET;
      known = Telescope.of(type, theory.normaliser());
      telescopes.put(head, known);
    }
    return known;
  }

  boolean isHidden(Head head, int position) {
    return visibilityAt(head, position).isHidden();
  }

  Visibility visibilityAt(Head head, int position) {
    List<Visibility> all = telescopeOf(head).visibilities();
    return position < all.size() && all.get(position).isHidden()
        ? all.get(position)
        : Visibility.of(
            head instanceof Symbol symbol
                && symbol.isConstructor()
                && position < symbol.parameters());
  }

  /** The positions of the implicit arguments that have to be written. */
  BitSet needed(Form call, boolean isTypeKnown) {
    Telescope telescope = telescopeOf(call.head());
    List<Local> parameters = telescope.variables();
    int given = Math.min(call.count(), parameters.size());
    Set<Local> solved = new HashSet<>();
    if (isTypeKnown) {
      addRigid(telescope.result(), solved);
      parameters.subList(given, parameters.size()).forEach(rest -> addRigid(rest.type(), solved));
    }
    BitSet needed = new BitSet();
    int supplied = call.head() instanceof Symbol symbol ? symbol.supplied() : 0;
    for (int at = given - 1; at >= supplied; at--) {
      Local parameter = parameters.get(at);
      if (isHidden(call.head(), at)) {
        needed.set(at, !solved.contains(parameter) && !parameter.type().isLevelType());
        addRigid(parameter.type(), solved);
      } else {
        addSolvedBy(call.argument(at), parameter.type(), solved);
      }
    }
    return needed;
  }

  /** An explicit argument whose type would give all the needed ones, or -1. */
  int carrierOf(Form call, BitSet needed) {
    List<Local> parameters = telescopeOf(call.head()).variables();
    for (int at = needed.length(); at < Math.min(call.count(), parameters.size()); at++) {
      Set<Local> solved = new HashSet<>();
      addRigid(parameters.get(at).type(), solved);
      if (!isHidden(call.head(), at)
          && call.argument(at).head() instanceof Symbol
          && !isRecordLiteral.test(call.argument(at).head())
          && needed.stream().allMatch(position -> solved.contains(parameters.get(position)))) {
        return at;
      }
    }
    return -1;
  }

  /** Whether an explicit argument can be read off the expected type. */
  boolean isForced(Form call, int position) {
    Telescope telescope = telescopeOf(call.head());
    Set<Local> solved = new HashSet<>();
    addRigid(telescope.result(), solved);
    return position < telescope.variables().size()
        && solved.contains(telescope.variables().get(position));
  }

  private void addSolvedBy(Form argument, Form type, Set<Local> solved) {
    if (argument.isLambda()) {
      if (type.isFunctionType()) {
        addSolvedBy(argument.argument(0), type.argument(1), solved);
      }
    } else if (isInferable(argument)) {
      addRigid(type, solved);
    }
  }

  /** Whether the form's type can be told from the form as it is usually written. */
  private boolean isInferable(Form form) {
    if (Inference.is(form, Inference.Kind.SYMMETRY)) {
      return isInferable(form.argument(0));
    } else if (Inference.bare(form) != form) {
      return isInferable(Inference.bare(form));
    }
    Boolean known = inferable.get(form);
    if (known == null) {
      known =
          !(form.head() instanceof Inference)
              && !isRecordLiteral.test(form.head())
              && needed(form, false).isEmpty();
      inferable.put(form, known);
    }
    return known;
  }

  // Unification solves a variable that stands under nothing but data types and constructors.
  private static void addRigid(Form form, Set<Local> solved) {
    Local variable = form.local();
    if (variable != null) {
      solved.add(variable);
    } else if (form.head() instanceof Symbol symbol
        ? !symbol.isFunction()
        : form.head() instanceof Head.Binding || form.head() instanceof Head.Sort) {
      form.arguments().forEach(argument -> addRigid(argument, solved));
    }
  }
}
