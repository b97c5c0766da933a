package ndprove.curry.translate.flat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import ndprove.curry.core.Name;
import ndprove.curry.core.Type;
import ndprove.curry.translate.flat.Operation.Role;
import ndprove.curry.translate.flat.Term.Apply;
import ndprove.curry.translate.flat.Term.Branch;
import ndprove.curry.translate.flat.Term.Build;
import ndprove.curry.translate.flat.Term.Call;
import ndprove.curry.translate.flat.Term.Case;
import ndprove.curry.translate.flat.Term.Choice;
import ndprove.curry.translate.flat.Term.Lambda;
import ndprove.curry.translate.flat.Term.Let;
import ndprove.curry.translate.flat.Term.Local;
import org.jspecify.annotations.Nullable;

/**
 * Solves an equation between a pattern and a value. A call in the pattern is solved by running the
 * function's clauses backwards, and since those do not overlap, each solution comes once.
 */
final class Solutions {
  private static final int MOST_INVERSES = 200;

  /** The pattern is to equal the value, which has the type. */
  private record Equality(Term pattern, Term value, Type type) {}

  /** An operation at its types, with the arguments that are to be found. */
  private record Mode(Operation operation, List<Type> types, List<Boolean> unknown) {}

  private final Lowering lowering;
  private final Predicate<Term> isPure;
  private final Map<Mode, Operation> inverses = new HashMap<>();

  Solutions(Lowering lowering, Predicate<Term> isPure) {
    this.lowering = lowering;
    this.isPure = isPure;
  }

  /** A call that gives the wanted unknowns for which the test holds, or null if there is none. */
  @Nullable Term of(
      Operation test, Term pattern, List<Local> unknowns, List<Local> wanted, Term subject) {
    if (!isPure.test(pattern)) {
      return null;
    }
    List<Local> known = new ArrayList<>(Terms.freeVariables(pattern));
    known.removeAll(unknowns);
    Local value = new Local("value");
    List<Local> variables = Terms.joined(known, List.of(value));
    Role role = test.role() == Role.MATCH ? Role.MATCH : Role.EQUATION;
    Operation solver =
        new Operation(
            Name.of("", "solutions"),
            test.span(),
            role,
            null,
            Lowering.anonymous(variables.size()));
    try {
      Equality equality = new Equality(pattern, value, test.name().instance().get(0));
      // The solver's arguments are finished values, so its body may be as lazy as it likes.
      Term body =
          Fusion.fuse(
              solve(List.of(equality), Set.copyOf(unknowns), pack(wanted)),
              isPure,
              Fusion.Depth.PLAIN);
      solver.define(
          () ->
              Simplifier.simplify(
                  new Apply(new Lambda(variables, body), List.copyOf(solver.parameters()))));
      // An inverse that could not be made shows only in the body of one that calls it.
      Term call = new Call(solver, Terms.joined(known, List.of(subject)));
      Terms.reachable(call).forEach(Operation::body);
      return call;
    } catch (TooComplex unsolvable) {
      return null;
    }
  }

  private static Term pack(List<? extends Term> values) {
    return new Build(Tag.ofTuple(values.size()), List.copyOf(values));
  }

  /** Even one variable comes in a tuple, so that the body has no value without a solution. */
  static Term unpack(Term packed, List<Local> variables, Term body) {
    return new Case(packed, List.of(new Branch(Tag.ofTuple(variables.size()), variables, body)));
  }

  private static boolean isKnown(Term term, Set<Local> unknowns) {
    return Collections.disjoint(Terms.freeVariables(term), unknowns);
  }

  private static TooComplex unsolvable() {
    return new TooComplex("a condition does not determine its free variables");
  }

  /** The result, for each way in which the unknowns meet the equalities. */
  private Term solve(List<Equality> equalities, Set<Local> unknowns, Term result) {
    if (equalities.isEmpty()) {
      if (!isKnown(result, unknowns)) {
        throw unsolvable();
      }
      return result;
    }
    Equality first = equalities.get(0);
    List<Equality> rest = equalities.subList(1, equalities.size());
    Term pattern = first.pattern();
    if (pattern instanceof Build build && first.type() instanceof Type.Data type) {
      List<Branch> branches = new ArrayList<>();
      for (int index = 0; index < build.tag().type().constructors().size(); index++) {
        Tag tag = new Tag(build.tag().type(), index);
        List<Local> fields = Lowering.anonymous(tag.arity());
        Term body = Term.FAILURE;
        if (tag.equals(build.tag())) {
          List<Equality> parts = pairUp(build.arguments(), fields, tag.fieldsAt(type));
          body = solve(Terms.joined(parts, rest), unknowns, result);
        }
        branches.add(new Branch(tag, fields, body));
      }
      return new Case(first.value(), branches);
    } else if (isKnown(pattern, unknowns)) {
      Term same = new Call(lowering.equality(first.type()), List.of(pattern, first.value()));
      return Builtins.conditional(same, solve(rest, unknowns, result), Term.FAILURE);
    } else if (pattern instanceof Local variable) {
      Set<Local> others = new HashSet<>(unknowns);
      others.remove(variable);
      return new Let(variable, first.value(), solve(rest, others, result));
    } else if (pattern instanceof Call call) {
      return solveCall(call, first, rest, unknowns, result);
    }
    throw unsolvable();
  }

  private static List<Equality> pairUp(
      List<Term> patterns, List<? extends Term> values, List<Type> types) {
    List<Equality> pairs = new ArrayList<>();
    for (int index = 0; index < patterns.size(); index++) {
      pairs.add(new Equality(patterns.get(index), values.get(index), types.get(index)));
    }
    return pairs;
  }

  private Term solveCall(
      Call call, Equality first, List<Equality> rest, Set<Local> unknowns, Term result) {
    List<Type> types = argumentTypes(call.operation(), first.type());
    List<Boolean> unknown = Terms.map(call.arguments(), part -> !isKnown(part, unknowns));
    List<Term> given = new ArrayList<>();
    List<Local> found = new ArrayList<>();
    List<Equality> parts = new ArrayList<>();
    for (Term argument : call.arguments()) {
      int index = given.size() + found.size();
      if (unknown.get(index)) {
        found.add(new Local(argument instanceof Local local ? local.hint() : Local.ANONYMOUS));
        parts.add(new Equality(argument, found.get(found.size() - 1), types.get(index)));
      } else {
        given.add(argument);
      }
    }
    Operation inverse =
        inverse(new Mode(call.operation(), Terms.joined(types, List.of(first.type())), unknown));
    Term packed = new Call(inverse, Terms.joined(given, List.of(first.value())));
    return unpack(packed, found, solve(Terms.joined(parts, rest), unknowns, result));
  }

  private Operation inverse(Mode mode) {
    Operation known = inverses.get(mode);
    if (known != null) {
      return known;
    } else if (inverses.size() > MOST_INVERSES) {
      throw unsolvable();
    }
    List<Local> parameters = Lowering.anonymous(Collections.frequency(mode.unknown(), false) + 1);
    Operation inverse = mode.operation().variant("inverse", Role.ORDINARY, null, parameters);
    inverses.put(mode, inverse);
    inverse.define(
        () -> {
          List<Clause> clauses = Clause.of(mode.operation());
          Term all = Term.FAILURE;
          for (int index = clauses.size() - 1; index >= 0; index--) {
            all = new Choice(backwards(clauses.get(index), mode, inverse.parameters()), all);
          }
          return Simplifier.simplify(Terms.copy(all));
        });
    return inverse;
  }

  private Term backwards(Clause clause, Mode mode, List<Local> parameters) {
    Set<Local> unknowns = new HashSet<>();
    List<Term> patterns = new ArrayList<>();
    List<Type> types = new ArrayList<>();
    List<Term> wanted = new ArrayList<>();
    for (int index = 0; index < clause.patterns().size(); index++) {
      Term pattern = clause.patterns().get(index);
      unknowns.addAll(Terms.freeVariables(pattern));
      if (mode.unknown().get(index)) {
        wanted.add(pattern);
      } else {
        patterns.add(pattern);
        types.add(mode.types().get(index));
      }
    }
    patterns.add(clause.body());
    types.add(mode.types().get(clause.patterns().size()));
    return solve(pairUp(patterns, parameters, types), unknowns, pack(wanted));
  }

  private static List<Type> argumentTypes(Operation operation, Type result) {
    Type signature = operation.signature();
    if (signature == null) {
      throw unsolvable();
    }
    Map<String, Type> instance = new HashMap<>();
    match(signature.after(operation.parameters().size()), result, instance);
    Set<String> variables = new HashSet<>();
    signature.collectVariables(variables);
    if (!instance.keySet().containsAll(variables)) {
      throw unsolvable();
    }
    List<Type> types = new ArrayList<>();
    for (int index = 0; index < operation.parameters().size(); index++) {
      types.add(((Type.Arrow) signature.after(index)).from().substitute(instance));
    }
    return types;
  }

  private static void match(Type general, Type special, Map<String, Type> instance) {
    if (general instanceof Type.Variable variable) {
      instance.put(variable.name(), special);
    } else if (general instanceof Type.Data data && special instanceof Type.Data other) {
      for (int index = 0; index < data.arguments().size(); index++) {
        match(data.arguments().get(index), other.arguments().get(index), instance);
      }
    }
  }
}
