package ndprove.search.auto.sorting;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Normaliser;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * A call of a recursive function, with what it gives. The call may also list the elements of a tree
 * that another call builds; the trees which that one takes then count as their lists.
 *
 * @param result the call itself, a member of its tree, or a tuple that it is equal to
 * @param evidence that this is its result, unless that is the call itself
 */
record Production(Form call, Form result, @Nullable Fact evidence) {

  /** Null unless the value is such a call. */
  static @Nullable Production of(Form value, Theory theory) {
    return isRecursiveCall(value, theory) ? new Production(value, value, null) : null;
  }

  /** Null unless the fact names a result. */
  static @Nullable Production of(Fact fact, Theory theory) {
    Form claim = fact.proposition();
    boolean isMembership = theory.logic().isMembership(claim);
    if (!isMembership && !(theory.isEquation(claim) && isTuple(Logic.right(claim), theory))) {
      return null;
    }
    Form call = claim.fromEnd(isMembership ? 0 : 1);
    return isRecursiveCall(call, theory)
        ? new Production(call, claim.fromEnd(isMembership ? 1 : 0), fact)
        : null;
  }

  /** Where the value comes from, by its own form and by the facts. */
  static List<Production> giving(Form value, List<Fact> facts, Theory theory) {
    return Stream.concat(
            Stream.ofNullable(of(value, theory)), facts.stream().map(fact -> of(fact, theory)))
        .filter(Objects::nonNull)
        .filter(production -> production.outputs(theory).contains(value))
        .toList();
  }

  static boolean isRecursiveCall(Form value, Theory theory) {
    return value.isCall()
        && value.isClosed()
        && !value.isUnnamed()
        && theory.calls().isRecursive((Symbol) value.head())
        && !awaitsTuple(value, theory);
  }

  // A local function that takes a pair apart is part of its caller, and unfolds after a split.
  private static boolean awaitsTuple(Form call, Theory theory) {
    return theory.calls().isIndirect((Symbol) call.head())
        && call.arguments().stream()
            .map(theory::typeOf)
            .anyMatch(type -> type != null && Logic.constructorsOf(type).size() == 1);
  }

  // As a pair is, or the just of a computation that may fail.
  private static boolean isTuple(Form value, Theory theory) {
    return value.isConstructed()
        && !value.fields().isEmpty()
        && !theory.logic().isRecursive(((Symbol) value.head()).dataType())
        && !theory.logic().isOpaque(Form.of(((Symbol) value.head()).dataType()));
  }

  /** The arguments, and the variables of a λ among them, such as the pivot of a comprehension. */
  List<Form> inputs(Theory theory) {
    Form tree = listedTree(theory);
    if (tree == null) {
      return operands(call);
    }
    return operands(call.fromEnd(0)).stream()
        .map(each -> tree.equals(theory.typeOf(each)) ? call.with(call.count() - 1, each) : each)
        .toList();
  }

  // The type of the last argument, if that is a call that builds a branching tree.
  private @Nullable Form listedTree(Theory theory) {
    Form type =
        evidence == null && call.count() > 0 && isRecursiveCall(call.fromEnd(0), theory)
            ? theory.typeOf(call.fromEnd(0))
            : null;
    return type != null
            && !type.equals(theory.typeOf(call))
            && Logic.constructorsOf(type).stream()
                .map(constructor -> Local.types(theory.fields(constructor, type).variables()))
                .anyMatch(fields -> Collections.frequency(fields, type) > 1)
        ? type
        : null;
  }

  private static List<Form> operands(Form call) {
    return IntStream.range(0, call.count())
        .filter(at -> call.isReplaceable(at) && call.argument(at).size() > 0)
        .mapToObj(call::argument)
        .flatMap(
            argument ->
                argument.isLambda()
                    ? Forms.locals(argument).stream().map(Local::form)
                    : Stream.of(argument))
        .distinct()
        .toList();
  }

  /** The result, or the components of a tuple. */
  List<Form> outputs(Theory theory) {
    return components(result, theory).toList();
  }

  private static Stream<Form> components(Form value, Theory theory) {
    return isTuple(value, theory)
        ? value.fields().stream().flatMap(field -> components(field, theory))
        : Stream.of(value);
  }

  /** What a lemma about it assumes. */
  List<Form> premises() {
    return evidence == null ? List.of() : List.of(evidence.proposition());
  }

  /**
   * With a variable for each input and output. A function that the call is given stays unless it is
   * a test, since little holds whatever an order or a step does.
   */
  Production generalised(ListNames names) {
    Theory theory = names.theory();
    Form general = atVariables(call, names);
    if (listedTree(theory) != null) {
      general = general.with(call.count() - 1, atVariables(call.fromEnd(0), names));
    }
    if (evidence == null) {
      return new Production(general, general, null);
    }
    Form claim = evidence.proposition();
    Form shape = shapeOf(result, claim.fromEnd(2), theory);
    Form premise =
        theory.logic().isMembership(claim)
            ? Logic.withSides(claim, shape, general)
            : Logic.withSides(claim, general, shape);
    return new Production(general, shape, Fact.of(new Local("h", premise)));
  }

  private static Form atVariables(Form call, ListNames names) {
    Normaliser normaliser = names.theory().normaliser();
    Form general = normaliser.atVariables(call);
    for (int at = 0; at < call.count(); at++) {
      Form type = normaliser.parameterType(call, at);
      if (type != null && type.isFunctionType() && !names.is("𝔹", type.argument(1), 0)) {
        general = general.with(at, call.argument(at));
      }
    }
    return general;
  }

  private static Form shapeOf(Form value, Form type, Theory theory) {
    if (!isTuple(value, theory)) {
      return new Local("_", type).form();
    }
    Symbol constructor = (Symbol) value.head();
    List<Local> fields = theory.fields(constructor, type).variables();
    Form shape = value.prefix(constructor.parameters());
    for (int at = 0; at < fields.size(); at++) {
      shape = shape.apply(shapeOf(value.fields().get(at), fields.get(at).type(), theory));
    }
    return shape;
  }

  /** One form for the call, its result and what is asked about them, so that one match does. */
  Form with(Form aspect) {
    return Binders.arrow(call, Binders.arrow(result, aspect));
  }
}
