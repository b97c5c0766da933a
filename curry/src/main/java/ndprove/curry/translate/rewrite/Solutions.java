package ndprove.curry.translate.rewrite;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import ndprove.curry.core.DataType;
import ndprove.curry.core.FlatOperation;
import ndprove.curry.core.FlatOperation.Role;
import ndprove.curry.core.FlatOperation.Typing;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Branch;
import ndprove.curry.core.FlatTerm.Call;
import ndprove.curry.core.FlatTerm.Case;
import ndprove.curry.core.FlatTerm.Choice;
import ndprove.curry.core.FlatTerm.Construct;
import ndprove.curry.core.FlatTerm.Fail;
import ndprove.curry.core.FlatTerm.Let;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.FlatTerms;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Name;
import ndprove.curry.core.Tag;
import ndprove.curry.core.TooComplex;
import ndprove.curry.core.Type;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Solves an equation between a pattern and a value. A call in the pattern is solved by running the
 * function's clauses backwards, and since those do not overlap, each solution comes once.
 */
final class Solutions {
  /** A nested data type would ask for inverses at ever larger types. */
  private static final int MOST_INVERSES = 200;

  /** The type, and the constructor, of tuples with one place. */
  private static final Name SINGLE = Name.of("", "Solution");

  /** The pattern is to equal the value. */
  private record Equality(FlatTerm pattern, FlatTerm value) {}

  /** An operation at its types, with the arguments that are to be found. */
  private record Mode(
      FlatOperation operation, Map<Type.Variable, Type> types, List<Boolean> unknown) {}

  private final Normalisation normalisation;
  private final Predicate<FlatTerm> isPure;
  private final Map<Mode, FlatOperation> inverses = new HashMap<>();

  Solutions(Normalisation normalisation, Predicate<FlatTerm> isPure) {
    this.normalisation = normalisation;
    this.isPure = isPure;
  }

  /** A call that gives the wanted unknowns for which the test holds, or null if there is none. */
  @Nullable FlatTerm of(
      FlatOperation test,
      FlatTerm pattern,
      List<Variable> unknowns,
      List<Variable> wanted,
      FlatTerm subject) {
    if (!isPure.test(pattern)) {
      return null;
    }
    List<Variable> known = new ArrayList<>(FlatTerms.freeVariables(pattern));
    known.removeAll(unknowns);
    Variable value = new Variable("value", pattern.type());
    List<Variable> variables = Lists.joined(known, List.of(value));
    Role role = test.role() == Role.MATCH ? Role.MATCH : Role.EQUATION;
    FlatTerm result = pack(wanted);
    FlatOperation solver =
        new FlatOperation(
            Name.of("", "solutions"),
            test.span(),
            role,
            Typing.DERIVED,
            anonymous(variables),
            result.type());
    try {
      FlatTerm body = solve(List.of(new Equality(pattern, value)), Set.copyOf(unknowns), result);
      // The solver's arguments are finished values, so its body may be as lazy as it likes.
      Simplifier.define(solver, variables, Fusion.fuse(body, isPure, Fusion.Depth.PLAIN));
      // An inverse that could not be made shows only in the body of one that calls it.
      FlatTerm call = solver.call(Lists.joined(known, List.of(subject)));
      FlatTerms.reachable(List.of(call));
      return call;
    } catch (TooComplex unsolvable) {
      return null;
    }
  }

  private static List<Variable> anonymous(List<? extends FlatTerm> values) {
    return Lists.map(values, value -> Variable.anonymous(value.type()));
  }

  private static Construct pack(List<? extends FlatTerm> values) {
    Name name = values.size() == 1 ? SINGLE : Name.tuple(values.size());
    List<Type> places =
        IntStream.range(0, values.size())
            .<Type>mapToObj(place -> new Type.Variable("t" + place))
            .toList();
    DataType tuple =
        new DataType(name, places, List.of(new DataType.Constructor(name, places)), Span.NOWHERE);
    Type type = new Type.Data(name, Lists.map(values, FlatTerm::type));
    return new Construct(new Tag(tuple, 0), List.copyOf(values), type);
  }

  /** Even one variable comes in a tuple, so that the body has no value without a solution. */
  static FlatTerm unpack(FlatTerm packed, List<Variable> variables, FlatTerm body) {
    return new Case(
        packed, List.of(new Branch(pack(variables).tag(), variables, body)), body.type());
  }

  private static boolean isKnown(FlatTerm term, Set<Variable> unknowns) {
    return Collections.disjoint(FlatTerms.freeVariables(term), unknowns);
  }

  private static TooComplex unsolvable() {
    return new TooComplex("a condition does not determine its free variables");
  }

  /** The result, for each way in which the unknowns meet the equalities. */
  private FlatTerm solve(List<Equality> equalities, Set<Variable> unknowns, FlatTerm result) {
    if (equalities.isEmpty()) {
      if (!isKnown(result, unknowns)) {
        throw unsolvable();
      }
      return result;
    }
    Equality first = equalities.get(0);
    List<Equality> rest = equalities.subList(1, equalities.size());
    FlatTerm pattern = first.pattern();
    if (pattern instanceof Construct data) {
      return data.tag()
          .type()
          .split(
              first.value(),
              result.type(),
              (tag, fields) ->
                  tag.equals(data.tag())
                      ? solve(
                          Lists.joined(pairUp(data.arguments(), fields), rest), unknowns, result)
                      : new Fail(result.type()));
    } else if (isKnown(pattern, unknowns)) {
      FlatTerm same = normalisation.equal(pattern, first.value());
      return FlatTerm.guarded(same, solve(rest, unknowns, result));
    } else if (pattern instanceof Variable variable) {
      Set<Variable> others = new HashSet<>(unknowns);
      others.remove(variable);
      return new Let(variable, first.value(), solve(rest, others, result));
    } else if (pattern instanceof Call call) {
      return solveCall(call, first.value(), rest, unknowns, result);
    }
    throw unsolvable();
  }

  private static List<Equality> pairUp(List<FlatTerm> patterns, List<? extends FlatTerm> values) {
    return IntStream.range(0, patterns.size())
        .mapToObj(index -> new Equality(patterns.get(index), values.get(index)))
        .toList();
  }

  private FlatTerm solveCall(
      Call call, FlatTerm value, List<Equality> rest, Set<Variable> unknowns, FlatTerm result) {
    // A result such as a length says nothing about the elements, and not every number is a code.
    if (call.operation().name().equals(Name.prelude("ord"))
        || !call.operation().result().variables().containsAll(call.typeArguments().keySet())) {
      throw unsolvable();
    }
    List<Boolean> unknown = Lists.map(call.arguments(), part -> !isKnown(part, unknowns));
    List<FlatTerm> given = Lists.joined(select(call.arguments(), unknown, false), List.of(value));
    List<FlatTerm> sought = select(call.arguments(), unknown, true);
    List<Variable> found =
        Lists.map(
            sought,
            part ->
                part instanceof Variable named ? named.copy() : Variable.anonymous(part.type()));
    FlatOperation inverse =
        inverse(
            new Mode(call.operation(), call.typeArguments(), unknown), given, pack(found).type());
    return unpack(
        inverse.call(given),
        found,
        solve(Lists.joined(pairUp(sought, found), rest), unknowns, result));
  }

  private static List<FlatTerm> select(
      List<FlatTerm> arguments, List<Boolean> unknown, boolean wanted) {
    return IntStream.range(0, arguments.size())
        .filter(index -> unknown.get(index) == wanted)
        .mapToObj(arguments::get)
        .toList();
  }

  private FlatOperation inverse(Mode mode, List<FlatTerm> given, Type result) {
    FlatOperation known = inverses.get(mode);
    if (known != null) {
      return known;
    } else if (inverses.size() > MOST_INVERSES) {
      throw unsolvable();
    }
    FlatOperation inverse =
        mode.operation().variant(List.of("inverse"), Typing.DERIVED, anonymous(given), result);
    inverses.put(mode, inverse);
    inverse.define(
        () -> {
          List<Clause> clauses = Clause.of(mode.operation());
          FlatTerm all = new Fail(result);
          for (int index = clauses.size() - 1; index >= 0; index--) {
            Clause clause = clauses.get(index).retype(type -> type.substitute(mode.types()));
            all = new Choice(backwards(clause, mode.unknown(), inverse.parameters()), all);
          }
          return Simplifier.simplify(FlatTerms.copy(all));
        });
    return inverse;
  }

  private FlatTerm backwards(Clause clause, List<Boolean> unknown, List<Variable> parameters) {
    List<FlatTerm> patterns =
        Lists.joined(select(clause.patterns(), unknown, false), List.of(clause.body()));
    FlatTerm wanted = pack(select(clause.patterns(), unknown, true));
    return solve(pairUp(patterns, parameters), Set.copyOf(clause.variables()), wanted);
  }
}
