package ndprove.curry.lower;

import java.util.List;
import java.util.Set;
import ndprove.curry.core.Claim;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Collect;
import ndprove.curry.core.FlatTerm.Operator;
import ndprove.curry.core.FlatTerm.Primitive;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.FlatTerms;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Name;
import ndprove.curry.core.Type;
import ndprove.curry.infer.TypeClass;

/**
 * A claim compares and counts values by their constructors. Where the program has an instance of
 * {@code Eq} of its own, this lists the values and tests the lists with that, as EasyCheck does.
 */
record ValuesByInstance(Monomorphiser monomorphiser) {

  /** The operands must have no variables but those of the property and of {@code for}. */
  Claim applyTo(Claim claim) {
    if (claim instanceof Claim.Implies rule) {
      return new Claim.Implies(rule.condition(), applyTo(rule.conclusion()));
    } else if (claim instanceof Claim.For each) {
      return new Claim.For(each.operand(), each.value(), applyTo(each.body()));
    } else if (claim instanceof Claim.Both both) {
      return new Claim.Both(applyTo(both.first()), applyTo(both.second()));
    } else if (claim instanceof Claim.Compare compare) {
      return isWritten(compare.left()) ? compared(compare) : claim;
    } else if (claim instanceof Claim.Count count) {
      return isWritten(count.operand()) ? counted(count) : claim;
    } else if (claim instanceof Claim.Observe
        || claim instanceof Claim.Satisfy
        || claim instanceof Claim.Equivalent) {
      return claim;
    }
    throw new IllegalStateException("unknown claim " + claim);
  }

  boolean isWritten(FlatTerm operand) {
    return monomorphiser.overloads.writtenIn(operand.type(), Set.of(TypeClass.EQ)) != null;
  }

  private Claim compared(Claim.Compare compare) {
    String test =
        switch (compare.relation()) {
          case SAME_SET -> "sameSet'";
          case SUBSET -> "subset'";
          case SUPERSET -> "superset'";
          case SAME_MULTISET -> "sameMultiset'";
          case SINGLE_EQUAL -> throw new IllegalArgumentException("`-=-` lists no values");
        };
    List<FlatTerm> lists = List.of(values(compare.left()), values(compare.right()));
    Type type = new Type.Data(Name.tuple(2), Lists.map(lists, FlatTerm::type));
    Variable sides = new Variable("sides", type);
    return new Claim.Satisfy(
        Claim.Quantifier.ONLY,
        monomorphiser.construct(Name.tuple(2), lists, type),
        sides,
        library(test, sides));
  }

  private Claim counted(Claim.Count count) {
    FlatTerm values = values(count.operand());
    Variable list = new Variable("values", values.type());
    FlatTerm distinct = library("distinct'", list);
    FlatTerm test =
        switch (count.bound()) {
          case EXACTLY -> new Primitive(Operator.EQUAL, distinct, count.number());
          case FEWER -> new Primitive(Operator.LESS, distinct, count.number());
          case MORE -> new Primitive(Operator.LESS, count.number(), distinct);
        };
    return new Claim.Satisfy(Claim.Quantifier.ONLY, values, list, test);
  }

  private FlatTerm library(String name, FlatTerm argument) {
    return monomorphiser.library(Name.VALUES.module(), name, List.of(argument));
  }

  private static FlatTerm values(FlatTerm operand) {
    List<Variable> inputs = FlatTerms.freeVariables(operand);
    return new Collect(
        FlatTerm.Yield.ALL,
        FlatTerms.copy(FlatTerm.lambda(inputs, operand)),
        List.copyOf(inputs),
        Type.of(Name.LIST, operand.type()));
  }
}
