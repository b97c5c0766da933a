package ndprove.curry.translate.rewrite;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import ndprove.curry.core.FlatOperation;
import ndprove.curry.core.FlatOperation.Role;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Call;
import ndprove.curry.core.FlatTerm.Case;
import ndprove.curry.core.FlatTerm.Choice;
import ndprove.curry.core.FlatTerm.Fail;
import ndprove.curry.core.FlatTerm.Let;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.FlatTerms;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Name;
import ndprove.curry.core.Program;
import ndprove.curry.core.Type;
import org.jspecify.annotations.Nullable;

/**
 * Turns code that chooses and fails into code that does neither: it lists the values that eager
 * evaluation finds, or says whether there is one.
 */
public final class ValueLists {
  /** A term that evaluates a computation first, and goes on with its value. */
  private record Sequence(FlatTerm first, Variable value, FlatTerm rest) {}

  private final Predicate<FlatTerm> isPure;
  private final ListOperations lists;
  private final Map<FlatOperation, FlatOperation> listing = new HashMap<>();
  private final Map<FlatOperation, FlatOperation> testing = new HashMap<>();

  public ValueLists(Program program, Predicate<FlatTerm> isPure) {
    this.isPure = isPure;
    this.lists = new ListOperations(program.dataType(Name.LIST));
  }

  /** The operation that lists the values of this one, one for each derivation. */
  public FlatOperation listing(FlatOperation operation) {
    return derive(
        listing, operation, "values", ListOperations.of(operation.result()), this::values);
  }

  /** The operation that says whether this one has a value. */
  public FlatOperation testing(FlatOperation operation) {
    return derive(testing, operation, "succeeds", Type.BOOL, this::succeeds);
  }

  private FlatOperation derive(
      Map<FlatOperation, FlatOperation> made,
      FlatOperation operation,
      String word,
      Type result,
      UnaryOperator<FlatTerm> body) {
    FlatOperation derived = made.get(operation);
    if (derived == null) {
      derived =
          operation
              .variant(List.of(word), operation.typing(), operation.parameters(), result)
              .inRole(Role.SET);
      made.put(operation, derived);
      Simplifier.define(derived, operation.parameters(), body.apply(operation.body()));
    }
    return derived;
  }

  private FlatTerm values(FlatTerm term) {
    Type type = ListOperations.of(term.type());
    if (isPure.test(term)) {
      return lists.single(term);
    } else if (term instanceof Fail) {
      return lists.empty(type);
    } else if (term instanceof Choice choice) {
      return lists.append(values(choice.left()), values(choice.right()));
    }
    Sequence sequence = sequence(term);
    if (sequence != null) {
      FlatTerm first = values(sequence.first());
      return isPure.test(sequence.rest())
          ? lists.map(sequence.value(), sequence.rest(), first)
          : lists.concatMap(sequence.value(), values(sequence.rest()), first);
    }
    return term instanceof Call call
        ? new Call(listing(call.operation()), call.arguments(), type)
        : inBranches(term, this::values);
  }

  private FlatTerm succeeds(FlatTerm term) {
    if (isPure.test(term) || term instanceof Fail) {
      return FlatTerm.truth(!(term instanceof Fail));
    } else if (term instanceof Choice choice) {
      return FlatTerm.conditional(succeeds(choice.left()), FlatTerm.TRUE, succeeds(choice.right()));
    }
    Sequence sequence = sequence(term);
    if (sequence != null) {
      return isPure.test(sequence.rest())
          ? succeeds(sequence.first())
          : lists.any(sequence.value(), succeeds(sequence.rest()), values(sequence.first()));
    }
    return term instanceof Call call
        ? new Call(testing(call.operation()), call.arguments(), Type.BOOL)
        : inBranches(term, this::succeeds);
  }

  /** Null if all that the term evaluates first is pure. */
  private @Nullable Sequence sequence(FlatTerm term) {
    if (term instanceof Let let) {
      return isPure.test(let.value())
          ? null
          : new Sequence(let.value(), let.variable(), let.body());
    }
    List<FlatTerm> parts = FlatTerms.children(term);
    for (int index = 0; index < (term instanceof Case ? 1 : parts.size()); index++) {
      if (!isPure.test(parts.get(index))) {
        Variable value = new Variable("v", parts.get(index).type());
        FlatTerm rest = FlatTerms.withChildren(term, Lists.replaced(parts, index, value));
        return new Sequence(parts.get(index), value, rest);
      }
    }
    return null;
  }

  /** For a case or a binding. */
  private static FlatTerm inBranches(FlatTerm term, UnaryOperator<FlatTerm> change) {
    List<FlatTerm> parts = FlatTerms.children(term);
    return FlatTerms.withChildren(
        term, Lists.joined(parts.subList(0, 1), Lists.map(Lists.drop(parts, 1), change)));
  }
}
