package ndprove.curry.translate.rewrite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import ndprove.curry.core.FlatOperation;
import ndprove.curry.core.FlatOperation.Typing;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Call;
import ndprove.curry.core.FlatTerm.Lambda;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.FlatTerms;
import ndprove.curry.core.Lists;

/**
 * Gives a function a copy of its own for each argument that is a function with choices or failures.
 * Every function value that is left is then an ordinary Agda function.
 */
public final class Specialiser {
  // A recursion that builds ever larger functions has no finite set of copies.
  private static final int LARGEST_ARGUMENT = 120;
  private static final int MOST_COPIES = 2_000;

  private final Predicate<FlatTerm> isPure;
  private final Map<List<Object>, FlatOperation> copies = new HashMap<>();

  /** The test is asked about terms that have not been specialised. */
  public Specialiser(Predicate<FlatTerm> isPure) {
    this.isPure = isPure;
  }

  /** The operation for arguments without effects. */
  public FlatOperation copyOf(FlatOperation operation) {
    return ((Call) specialise(operation.call(operation.parameters()))).operation();
  }

  public FlatTerm specialise(FlatTerm term) {
    // An encapsulated search is made of copies already.
    if (!(term instanceof Call call) || call.operation().role() == FlatOperation.Role.SET) {
      return FlatTerms.map(term, this::specialise);
    }
    List<FlatTerm> pattern = new ArrayList<>();
    Map<Variable, FlatTerm> actual = new HashMap<>();
    List<String> absorbed = new ArrayList<>();
    for (FlatTerm argument : call.arguments()) {
      if (isAbsorbed(argument)) {
        pattern.add(argument);
        absorbed.add(nameOf(argument));
      } else {
        String name = call.operation().parameters().get(pattern.size()).name();
        Variable parameter = new Variable(name, argument.type());
        actual.put(parameter, specialise(argument));
        pattern.add(parameter);
      }
    }
    Call general = call.with(pattern);
    List<FlatTerm> arguments =
        Lists.map(FlatTerms.freeVariables(general), each -> actual.getOrDefault(each, each));
    FlatOperation copy = copies.get(FlatTerms.skeleton(general));
    return new Call(copy == null ? copy(general, absorbed) : copy, arguments, call.type());
  }

  private boolean isAbsorbed(FlatTerm argument) {
    return argument instanceof Lambda
        && copies.size() < MOST_COPIES
        && FlatTerms.size(argument) <= LARGEST_ARGUMENT
        && !isPure.test(argument);
  }

  /** It also serves the calls that differ from this one only in their types. */
  private FlatOperation copy(Call example, List<String> absorbed) {
    FlatOperation original = example.operation();
    Call general = absorbed.isEmpty() ? original.call(original.parameters()) : example;
    List<Variable> variables = FlatTerms.freeVariables(general);
    Typing typing = absorbed.isEmpty() ? original.typing() : Typing.DERIVED;
    FlatOperation copy = original.variant(absorbed, typing, variables, general.type());
    copies.put(FlatTerms.skeleton(general), copy);
    Map<Variable, FlatTerm> renaming = new HashMap<>();
    variables.forEach(each -> renaming.put(each, copy.parameters().get(renaming.size())));
    Call call = (Call) FlatTerms.substitute(general, renaming);
    copy.define(() -> specialise(Simplifier.simplify(call.unfold())));
    return copy;
  }

  private static String nameOf(FlatTerm function) {
    for (FlatOperation callee : FlatTerms.callees(function)) {
      if (callee.role() == FlatOperation.Role.ORDINARY) {
        return callee.name().text();
      }
    }
    return "each";
  }
}
