package ndprove.curry.translate.flat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import ndprove.curry.core.Expression;
import ndprove.curry.core.Expression.Call;
import ndprove.curry.core.Expression.Lambda;
import ndprove.curry.core.Expression.Variable;
import ndprove.curry.core.Expressions;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Operation;
import ndprove.curry.core.Operation.Typing;

/**
 * Gives a function a copy of its own for each argument that is a function with choices or failures.
 * Every function value that is left is then an ordinary Agda function.
 */
public final class Specialiser {
  // A recursion that builds ever larger functions has no finite set of copies.
  private static final int LARGEST_ARGUMENT = 120;
  private static final int MOST_COPIES = 2_000;

  private final Predicate<Expression> isPure;
  private final Map<List<Object>, Operation> copies = new HashMap<>();

  /** The test is asked about terms that have not been specialised. */
  public Specialiser(Predicate<Expression> isPure) {
    this.isPure = isPure;
  }

  /** The operation for arguments without effects. */
  public Operation copyOf(Operation operation) {
    return ((Call) specialise(operation.call(operation.parameters()))).operation();
  }

  public Expression specialise(Expression term) {
    if (!(term instanceof Call call)) {
      return Expressions.map(term, this::specialise);
    }
    List<Expression> pattern = new ArrayList<>();
    Map<Variable, Expression> actual = new HashMap<>();
    List<String> absorbed = new ArrayList<>();
    for (Expression argument : call.arguments()) {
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
    List<Expression> arguments =
        Lists.map(Expressions.freeVariables(general), each -> actual.getOrDefault(each, each));
    Operation copy = copies.get(Expressions.skeleton(general));
    return new Call(copy == null ? copy(general, absorbed) : copy, arguments, call.type());
  }

  private boolean isAbsorbed(Expression argument) {
    return argument instanceof Lambda
        && copies.size() < MOST_COPIES
        && Expressions.size(argument) <= LARGEST_ARGUMENT
        && !isPure.test(argument);
  }

  /** It also serves the calls that differ from this one only in their types. */
  private Operation copy(Call example, List<String> absorbed) {
    Operation original = example.operation();
    Call general = absorbed.isEmpty() ? original.call(original.parameters()) : example;
    List<Variable> variables = Expressions.freeVariables(general);
    Typing typing = absorbed.isEmpty() ? original.typing() : Typing.DERIVED;
    Operation copy = original.variant(absorbed, typing, variables, general.type());
    copies.put(Expressions.skeleton(general), copy);
    Map<Variable, Expression> renaming = new HashMap<>();
    variables.forEach(each -> renaming.put(each, copy.parameters().get(renaming.size())));
    Call call = (Call) Expressions.substitute(general, renaming);
    copy.define(() -> specialise(Simplifier.simplify(call.unfold())));
    return copy;
  }

  private static String nameOf(Expression function) {
    for (Operation callee : Expressions.callees(function)) {
      if (callee.role() == Operation.Role.ORDINARY) {
        return callee.name().text();
      }
    }
    return "each";
  }
}
