package ndprove.curry.translate.flat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import ndprove.curry.core.Name;
import ndprove.curry.translate.flat.Term.Apply;
import ndprove.curry.translate.flat.Term.Call;
import ndprove.curry.translate.flat.Term.Lambda;
import ndprove.curry.translate.flat.Term.Local;

/**
 * Gives a function a copy of its own for each argument that is a function with choices or failures.
 * Every function value that is left is then an ordinary Agda function.
 */
public final class Specialiser {
  /** Stands between the name of a function and that of the argument that a copy is for. */
  static final String SEPARATOR = " ";

  // A recursion that builds ever larger functions has no finite set of copies.
  private static final int LARGEST_ARGUMENT = 120;
  private static final int MOST_COPIES = 2_000;

  private final Predicate<Term> isPure;
  private final Map<List<Object>, Operation> copies = new HashMap<>();

  /** The test is asked about terms that have not been specialised. */
  public Specialiser(Predicate<Term> isPure) {
    this.isPure = isPure;
  }

  /** The operation for arguments without effects. */
  public Operation copyOf(Operation operation) {
    Term call = new Call(operation, List.copyOf(operation.parameters()));
    return ((Call) specialise(call)).operation();
  }

  public Term specialise(Term term) {
    if (!(term instanceof Call call) || call.operation().role() == Operation.Role.PRIMITIVE) {
      return Terms.map(term, this::specialise);
    }
    List<Term> pattern = new ArrayList<>();
    Map<Local, Term> actual = new HashMap<>();
    String name = call.operation().name().text();
    for (Term argument : call.arguments()) {
      if (isAbsorbed(argument)) {
        pattern.add(argument);
        name += SEPARATOR + nameOf(argument);
      } else {
        Local parameter = new Local(call.operation().parameters().get(pattern.size()).hint());
        actual.put(parameter, specialise(argument));
        pattern.add(parameter);
      }
    }
    Call general = new Call(call.operation(), pattern);
    List<Local> variables = Terms.freeVariables(general);
    Operation copy = copies.get(Terms.shape(general));
    return new Call(
        copy == null ? copy(general, variables, name) : copy,
        Terms.map(variables, variable -> actual.getOrDefault(variable, variable)));
  }

  private boolean isAbsorbed(Term argument) {
    return argument instanceof Lambda
        && copies.size() < MOST_COPIES
        && Terms.size(argument) <= LARGEST_ARGUMENT
        && !isPure.test(argument);
  }

  private Operation copy(Call general, List<Local> variables, String name) {
    Operation original = general.operation();
    boolean unchanged = name.equals(original.name().text());
    Map<Local, Term> renaming = new HashMap<>();
    Operation copy =
        new Operation(
            new Name(original.name().module(), name, original.name().instance()),
            original.span(),
            original.role(),
            unchanged ? original.signature() : null,
            Terms.refresh(variables, renaming));
    copies.put(Terms.shape(general), copy);
    List<Term> arguments = Terms.map(general.arguments(), part -> Terms.substitute(part, renaming));
    copy.define(() -> specialise(Simplifier.simplify(new Apply(original.asLambda(), arguments))));
    return copy;
  }

  private static String nameOf(Term function) {
    for (Operation callee : Terms.callees(function)) {
      if (callee.role() == Operation.Role.ORDINARY) {
        return callee.name().text();
      }
    }
    return "each";
  }
}
