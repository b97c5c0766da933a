package ndprove.curry.translate.rewrite;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import ndprove.curry.core.FlatOperation;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Abort;
import ndprove.curry.core.FlatTerm.Apply;
import ndprove.curry.core.FlatTerm.Beyond;
import ndprove.curry.core.FlatTerm.Call;
import ndprove.curry.core.FlatTerm.Case;
import ndprove.curry.core.FlatTerm.Collect;
import ndprove.curry.core.FlatTerm.External;
import ndprove.curry.core.FlatTerm.Fail;
import ndprove.curry.core.FlatTerm.Free;
import ndprove.curry.core.FlatTerm.Lambda;
import ndprove.curry.core.FlatTerm.Let;
import ndprove.curry.core.FlatTerm.Primitive;
import ndprove.curry.core.FlatTerm.Unify;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.FlatTerms;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Name;
import ndprove.curry.core.Program;
import ndprove.curry.core.TooComplex;
import ndprove.curry.core.Type;
import ndprove.graph.Reachability;

/**
 * Brings code into the form that the rewritings and the encodings expect: it is simplified, every
 * call has all its arguments, and nothing is {@link External}.
 */
public final class Normalisation {
  // Control structures, which must not evaluate their arguments first.
  private static final Set<String> INLINED =
      Set.of(
          "&&",
          "||",
          "not",
          "?",
          "$",
          ".",
          "&",
          "&>",
          "flip",
          "curry",
          "uncurry",
          "solve",
          "if_then_else",
          "ifThenElse",
          "otherwise",
          "failed");

  private static final Name SOLUTION_OF = Name.of(Name.PROP.module(), "solutionOf");

  private final Program program;
  private final Arities arities = new Arities();
  private final Builtins builtins;
  private final Map<FlatOperation, FlatOperation> normalised = new HashMap<>();

  /** The operations whose bodies are being made. */
  private final Set<FlatOperation> unfinished = new HashSet<>();

  private final Function<Collect, FlatTerm> encapsulation;

  /** {@code encapsulation} replaces a search whose parts are normalised. */
  public Normalisation(Program program, Function<Collect, FlatTerm> encapsulation) {
    this.encapsulation = encapsulation;
    this.program = program;
    this.builtins = new Builtins(program);
  }

  public FlatOperation operation(FlatOperation source) {
    FlatOperation known = normalised.get(source);
    if (known != null) {
      return known;
    }
    int missing = arities.of(source) - source.parameters().size();
    List<Variable> extra =
        Lists.map(source.result().parameters().subList(0, missing), Variable::anonymous);
    FlatOperation operation =
        new FlatOperation(
            source.name(),
            source.span(),
            Lists.joined(source.parameters(), extra),
            source.result().after(missing));
    normalised.put(source, operation);
    unfinished.add(operation);
    operation.define(
        () -> Guards.resolve(finish(new Apply(expand(FlatTerms.copy(source.body())), extra))));
    unfinished.remove(operation);
    return operation;
  }

  public FlatTerm expression(FlatTerm source) {
    return finish(expand(FlatTerms.copy(source)));
  }

  /** Searches come last, when their functions are in place and the unused ones are gone. */
  private FlatTerm finish(FlatTerm expanded) {
    return replaceSearches(Simplifier.simplify(expanded));
  }

  private FlatTerm replaceSearches(FlatTerm start) {
    FlatTerm term = FlatTerms.map(start, this::replaceSearches);
    if (!(term instanceof Collect search)) {
      return term;
    }
    FlatTerms.callees(search.function()).forEach(each -> Reachability.from(each, this::callees));
    return encapsulation.apply(search);
  }

  private Set<FlatOperation> callees(FlatOperation searched) {
    if (unfinished.contains(searched)) {
      throw new TooComplex(
          "a recursion goes through a set function, a default rule's guard or `DET`");
    }
    return FlatTerms.callees(searched.body());
  }

  /** Whether values of the type can be compared. */
  public boolean hasEquality(Type type) {
    try {
      FlatTerms.reachable(List.of(equality(type)));
      return true;
    } catch (TooComplex none) {
      return false;
    }
  }

  /** The test for equality at a type without variables, as a function value. */
  public FlatTerm equality(Type type) {
    List<Variable> sides = List.of(Variable.anonymous(type), Variable.anonymous(type));
    return new Lambda(sides, equal(sides.get(0), sides.get(1)));
  }

  /** The one element of a list whose elements are all the same; an error if they are not. */
  public FlatTerm agreed(FlatTerm list) {
    return builtins.agreed(list);
  }

  /** It calls the program's own {@code ==}, if the program has that at this type. */
  FlatTerm equal(FlatTerm left, FlatTerm right) {
    FlatOperation own = program.functions().get(new Name(Name.PRELUDE, "==", List.of(left.type())));
    return own == null ? builtins.equal(left, right) : operation(own).call(List.of(left, right));
  }

  private FlatTerm expand(FlatTerm source) {
    if (source instanceof Call call) {
      Lambda step = FixedPoints.step(call);
      FlatTerm function =
          step == null
              ? function(call)
              : FixedPoints.solve(new Lambda(step.parameters(), finish(expand(step.body()))));
      List<FlatTerm> arguments = Lists.drop(call.arguments(), step == null ? 0 : 1);
      return new Apply(function, Lists.map(arguments, this::expand), call.type());
    } else if (source instanceof Primitive primitive) {
      return builtins.arithmetic(
          primitive.operator(), expression(primitive.left()), expression(primitive.right()));
    } else if (source instanceof External external) {
      return replace(external);
    }
    return source instanceof Case split && split.branches().isEmpty()
        ? new Fail(source.type())
        : FlatTerms.map(source, this::expand);
  }

  private FlatTerm replace(External external) {
    if (external instanceof Free free) {
      return new Let(
          free.variable(), builtins.generator(free.variable().type()), expand(free.body()));
    } else if (external instanceof Unify unify) {
      return builtins.unification(
          unify.lazy(), operation(unify.equality()), expand(unify.left()), expand(unify.right()));
    } else if (external instanceof Abort abort) {
      return builtins.abort(abort.type());
    } else if (external instanceof Collect) {
      return FlatTerms.map(external, this::expand);
    }
    throw new TooComplex(((Beyond) external).reason().toString());
  }

  private FlatTerm function(Call call) {
    Name name = call.operation().name();
    if (name.module().equals(Name.VALUES.module())) {
      // None of these is recursive, and a search needs to see the function that they pass on.
      return expand(call.definition());
    }
    FlatOperation operation = operation(call.operation());
    Type type = FlatTerms.functionType(call.arguments(), call.type());
    boolean inlined =
        (name.module().equals(Name.PRELUDE) && INLINED.contains(name.text()))
            || name.generic().equals(SOLUTION_OF);
    return inlined ? new Call(operation, List.of(), type).definition() : operation.asValue(type);
  }
}
