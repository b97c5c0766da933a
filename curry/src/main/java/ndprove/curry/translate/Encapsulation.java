package ndprove.curry.translate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import ndprove.curry.core.FlatOperation;
import ndprove.curry.core.FlatOperation.Role;
import ndprove.curry.core.FlatOperation.Typing;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Apply;
import ndprove.curry.core.FlatTerm.Call;
import ndprove.curry.core.FlatTerm.Collect;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.FlatTerm.Yield;
import ndprove.curry.core.FlatTerms;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Name;
import ndprove.curry.core.Program;
import ndprove.curry.core.TooComplex;
import ndprove.curry.translate.analysis.Effect;
import ndprove.curry.translate.analysis.Effects;
import ndprove.curry.translate.rewrite.Normalisation;
import ndprove.curry.translate.rewrite.Simplifier;
import ndprove.curry.translate.rewrite.ValueLists;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Replaces an encapsulated search by a call of ordinary code. That code evaluates eagerly and to
 * the end, so the search must be finite and known to have the same values as the lazy one.
 */
final class Encapsulation {
  private final Program program;
  private final Effects effects;
  private final Normalisation normalisation;
  private final Preparation preparation;
  private final Map<List<Object>, FlatOperation> made = new HashMap<>();
  private @Nullable ValueLists lists;

  Encapsulation(
      Program program, Effects effects, Normalisation normalisation, Preparation preparation) {
    this.program = program;
    this.effects = effects;
    this.normalisation = normalisation;
    this.preparation = preparation;
  }

  FlatTerm replace(Collect search) {
    if (!FlatTerms.freeVariables(search.function()).isEmpty()) {
      throw new TooComplex("a function on a set, or that of a set function, uses a local variable");
    }
    List<Variable> parameters =
        Lists.map(search.arguments(), each -> new Variable("x", each.type()));
    FlatTerm call = Simplifier.simplify(new Apply(search.function(), parameters));
    List<Object> key =
        List.of(search.yields(), FlatTerms.skeleton(search.function()), search.function().type());
    FlatOperation operation = made.get(key);
    if (operation == null) {
      operation = operation(search.yields(), parameters, call);
      made.put(key, operation);
    }
    return new Call(operation, search.arguments(), search.type());
  }

  private FlatOperation operation(Yield yields, List<Variable> parameters, FlatTerm source) {
    FlatTerm exact = preparation.exact(source, yields == Yield.ALL || yields == Yield.SOLE);
    if (exact == null) {
      throw new TooComplex("eager evaluation could change the values that a set function finds");
    }
    Set<Effect> found = effects.of(exact);
    // Values are compared at their own type, which a polymorphic operation does not have.
    FlatOperation searched =
        named(parameters, exact, yields == Yield.AGREED && found.contains(Effect.CHOOSES));
    if (yields == Yield.AGREED
        ? !found.contains(Effect.CHOOSES)
        : yields == Yield.SOLE && found.isEmpty()) {
      return strict(searched, searched::call);
    } else if (yields == Yield.SOLE) {
      throw new TooComplex("a function that is applied to the values of a set may fail or choose");
    } else if (!Set.of(Effect.CHOOSES, Effect.FAILS).containsAll(found)
        || !effects.measuresHoldLazily(exact)) {
      throw new TooComplex("the search of a set function may be endless, or reach `error`");
    }
    if (lists == null) {
      lists = new ValueLists(program, effects::isPure);
    }
    if (yields == Yield.ANY) {
      return lists.testing(searched);
    }
    FlatOperation listing = lists.listing(searched);
    return yields == Yield.ALL
        ? listing
        : strict(searched, arguments -> normalisation.agreed(listing.call(arguments)));
  }

  /** An operation whose call with the parameters is the term. */
  private static FlatOperation named(List<Variable> parameters, FlatTerm term, boolean atOwnType) {
    if (term instanceof Call call
        && call.arguments().equals(parameters)
        && (!atOwnType || call.operation().result().equals(term.type()))) {
      return call.operation();
    }
    String name =
        FlatTerms.callees(term).stream()
            .findFirst()
            .map(each -> each.name().text())
            .orElse("search");
    FlatOperation operation =
        new FlatOperation(
            Name.of("", name + " at"),
            Span.NOWHERE,
            Role.ORDINARY,
            Typing.DERIVED,
            parameters,
            term.type());
    operation.define(() -> term);
    return operation;
  }

  private static FlatOperation strict(
      FlatOperation searched, Function<List<Variable>, FlatTerm> body) {
    FlatOperation operation =
        searched
            .variant(List.of("once"), Typing.DERIVED, searched.parameters(), searched.result())
            .inRole(Role.SET);
    operation.define(() -> body.apply(operation.parameters()));
    return operation;
  }
}
