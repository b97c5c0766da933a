package ndprove.curry.translate.analysis;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import ndprove.curry.core.FlatOperation;
import ndprove.curry.core.FlatOperation.Typing;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Apply;
import ndprove.curry.core.FlatTerm.Branch;
import ndprove.curry.core.FlatTerm.Call;
import ndprove.curry.core.FlatTerm.Case;
import ndprove.curry.core.FlatTerm.Choice;
import ndprove.curry.core.FlatTerm.Construct;
import ndprove.curry.core.FlatTerm.External;
import ndprove.curry.core.FlatTerm.Fail;
import ndprove.curry.core.FlatTerm.Lambda;
import ndprove.curry.core.FlatTerm.Let;
import ndprove.curry.core.FlatTerm.Literal;
import ndprove.curry.core.FlatTerm.Primitive;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.FlatTerms;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Name;
import ndprove.curry.core.TooComplex;
import ndprove.curry.core.Type;
import ndprove.curry.translate.rewrite.Clause;
import ndprove.graph.StrongComponents;

/**
 * Forgets the parts of the core's types on which code does not depend. An operation that a
 * rewriting made for one use becomes polymorphic in them, and inside a clause or a statement they
 * become {@link #ARBITRARY}.
 *
 * <p>A proof file counts only if its definitions have the current types, so these must not depend
 * on which use came first. And Agda infers no implicit argument on which nothing depends, so the
 * encoding has to know where those are.
 */
public final class Generalisation {
  /** No function can look into a value of this type, so any type would do. */
  public static final Name ARBITRARY = Name.of("", "arbitrary");

  private final Effects effects;
  private final Map<FlatOperation, Type> signatures = new HashMap<>();
  private final StrongComponents<FlatOperation> groups;

  /** Each open place in a type, with what it has to be; itself while it is free. */
  private final Map<Type, Type> places = new HashMap<>();

  public Generalisation(Effects effects) {
    this.effects = effects;
    this.groups = new StrongComponents<>(effects::callees, this::generalise);
  }

  public Type signature(FlatOperation operation) {
    if (!signatures.containsKey(operation)) {
      groups.visit(operation);
    }
    return requireNonNull(signatures.get(operation));
  }

  /** The operation's clauses, with the types that they have under its {@link #signature}. */
  public List<Clause> clauses(FlatOperation operation) {
    Type signature = signature(operation);
    return Lists.map(
        effects.clauses(operation), each -> fit(each, signature, Map.of()).retype(this::close));
  }

  /** The expression, where it has to have the type of its peers. Free variables keep theirs. */
  public FlatTerm of(FlatTerm expression, List<FlatTerm> peers) {
    FlatTerm open = FlatTerms.retype(expression, type -> place());
    constrain(open, Map.of());
    for (FlatTerm peer : peers) {
      FlatTerm other = FlatTerms.retype(peer, type -> place());
      constrain(other, Map.of());
      equate(open.type(), other.type());
    }
    return FlatTerms.retype(open, this::close);
  }

  private void generalise(List<FlatOperation> group) {
    if (group.stream().allMatch(member -> member.typing() == Typing.DECLARED)) {
      group.forEach(member -> signatures.put(member, member.signature()));
      return;
    }
    Map<FlatOperation, Type> open = new LinkedHashMap<>();
    for (FlatOperation member : group) {
      open.put(member, member.typing() == Typing.DECLARED ? instance(member.signature()) : place());
    }
    open.forEach((member, type) -> effects.clauses(member).forEach(each -> fit(each, type, open)));
    open.forEach(
        (member, type) -> signatures.put(member, resolve(type, Generalisation::parameter)));
  }

  private static Type parameter(Type place) {
    return new Type.Variable("t" + place);
  }

  private Type close(Type type) {
    return resolve(type, place -> Type.of(ARBITRARY));
  }

  /** {@code group} has the one type at which each of its members may be called. */
  private Clause fit(Clause clause, Type signature, Map<FlatOperation, Type> group) {
    Clause open = clause.retype(type -> place());
    open.patterns().forEach(pattern -> constrain(pattern, group));
    constrain(open.body(), group);
    equate(signature, FlatTerms.functionType(open.patterns(), open.body().type()));
    return open;
  }

  /** The typing rules of the core. */
  private void constrain(FlatTerm expression, Map<FlatOperation, Type> group) {
    for (FlatTerm part : FlatTerms.all(expression)) {
      if (part instanceof Call call) {
        Type member = group.get(call.operation());
        applies(
            member == null ? instance(signature(call.operation())) : member,
            call.arguments(),
            call);
      } else if (part instanceof Construct data) {
        applies(instance(data.tag().signature()), data.arguments(), data);
      } else if (part instanceof Apply apply) {
        applies(apply.function().type(), apply.arguments(), apply);
      } else if (part instanceof Primitive primitive) {
        equate(primitive.left().type(), Type.INT);
        equate(primitive.right().type(), Type.INT);
      } else if (part instanceof Let let) {
        equate(let.variable().type(), let.value().type());
      } else if (part instanceof Choice choice) {
        equate(choice.left().type(), choice.right().type());
      } else if (part instanceof Case split) {
        for (Branch branch : split.branches()) {
          applies(instance(branch.tag().signature()), branch.fields(), split.scrutinee());
          equate(branch.body().type(), split.type());
        }
      } else if (!(part instanceof Variable
          || part instanceof Literal
          || part instanceof Lambda
          || part instanceof Fail)) {
        throw ((External) part).notNormalised();
      }
    }
  }

  private void applies(Type function, List<? extends FlatTerm> arguments, FlatTerm result) {
    equate(function, FlatTerms.functionType(arguments, result.type()));
  }

  // No Curry type variable starts with a digit.
  private Type place() {
    Type place = new Type.Variable(String.valueOf(places.size()));
    places.put(place, place);
    return place;
  }

  private Type instance(Type signature) {
    Map<Type.Variable, Type> open = new HashMap<>();
    signature.variables().forEach(variable -> open.put(variable, place()));
    return signature.substitute(open);
  }

  private Type resolve(Type type, UnaryOperator<Type> ifFree) {
    Type known = type instanceof Type.Variable ? places.get(type) : null;
    if (known == null) {
      return type.map(part -> resolve(part, ifFree));
    }
    return known.equals(type) ? ifFree.apply(type) : resolve(known, ifFree);
  }

  private void equate(Type first, Type second) {
    Type left = resolve(first, place -> place);
    Type right = resolve(second, place -> place);
    if (left.hasHeadOf(right)) {
      for (int index = 0; index < left.parts().size(); index++) {
        equate(left.parts().get(index), right.parts().get(index));
      }
    } else if (!fill(left, right) && !fill(right, left)) {
      throw new TooComplex("a function that is passed as an argument is used at several types");
    }
  }

  private boolean fill(Type place, Type type) {
    return !type.subtypes().contains(place) && places.replace(place, type) != null;
  }
}
