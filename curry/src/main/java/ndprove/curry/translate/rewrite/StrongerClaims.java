package ndprove.curry.translate.rewrite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ndprove.curry.core.Claim;
import ndprove.curry.core.FlatOperation;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Apply;
import ndprove.curry.core.FlatTerm.Call;
import ndprove.curry.core.FlatTerm.Collect;
import ndprove.curry.core.FlatTerm.Literal;
import ndprove.curry.core.FlatTerm.Primitive;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.FlatTerm.Yield;
import ndprove.curry.core.FlatTerms;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Program;
import ndprove.curry.core.Property;
import org.jspecify.annotations.Nullable;

/**
 * Makes a claim about all values speak of more values: all of a type in place of those of a
 * generator, and all of a call in place of the one that {@code DET} or {@code selectValue} keeps.
 */
public final class StrongerClaims {
  private final Program program;
  private final Map<FlatOperation, FlatOperation> copies = new HashMap<>();

  public StrongerClaims(Program program) {
    this.program = program;
  }

  /** Another property that implies this one, and may be false; null if there is none. */
  public Property.@Nullable Stated of(Property.Stated property) {
    Claim claim = property.claim();
    if (FlatTerms.allReachable(claim.operands()).anyMatch(StrongerClaims::mayAbort)) {
      // What is no longer evaluated might have reached the error.
      return null;
    }
    List<Variable> parameters = new ArrayList<>(property.parameters());
    while (claim instanceof Claim.For each && !program.holdsFunctions(each.value().type())) {
      parameters.add(each.value());
      claim = each.body();
    }
    if (FlatTerms.allReachable(claim.operands()).noneMatch(this::searchesGivenCode)) {
      claim = widened(claim);
    }
    return claim.equals(property.claim())
        ? null
        : new Property.Stated(
            property.name(), property.span(), parameters, claim, property.defaults());
  }

  /** A function that is widened outside such a search could get into it, and change its set. */
  private boolean searchesGivenCode(FlatTerm term) {
    return term instanceof Collect search
        && (search.yields() == Yield.ANY || search.yields() == Yield.ALL)
        && (!FlatTerms.freeVariables(search.function()).isEmpty()
            || search.arguments().stream().anyMatch(each -> program.holdsFunctions(each.type())));
  }

  private static boolean mayAbort(FlatTerm term) {
    return term instanceof FlatTerm.Abort
        || (term instanceof Primitive division
            && division.operator().divides()
            && !(division.right() instanceof Literal divisor && divisor.value().signum() != 0));
  }

  /** Only an operand whose further values could break the claim, but never mend it, is widened. */
  private Claim widened(Claim claim) {
    if (claim instanceof Claim.Implies rule) {
      return new Claim.Implies(widened(rule.condition()), widened(rule.conclusion()));
    } else if (claim instanceof Claim.Both both) {
      return new Claim.Both(widened(both.first()), widened(both.second()));
    } else if (claim instanceof Claim.For each) {
      return new Claim.For(widened(each.operand()), each.value(), widened(each.body()));
    } else if (claim instanceof Claim.Observe observe) {
      return switch (observe.observation()) {
        case ALWAYS, FAILING -> claim.map(this::widened);
        case EVENTUALLY, UNIQUELY, SUCCESSFUL, DETERMINISTIC -> claim;
      };
    } else if (claim instanceof Claim.Compare compare) {
      Claim.Relation relation = compare.relation();
      return switch (relation) {
        case SUBSET -> new Claim.Compare(relation, widened(compare.left()), compare.right());
        case SUPERSET -> new Claim.Compare(relation, compare.left(), widened(compare.right()));
        case SINGLE_EQUAL, SAME_SET, SAME_MULTISET -> claim;
      };
    } else if (claim instanceof Claim.Satisfy all) {
      return all.quantifier() == Claim.Quantifier.ALL
          ? new Claim.Satisfy(all.quantifier(), widened(all.operand()), all.value(), all.test())
          : claim;
    } else if (claim instanceof Claim.Count || claim instanceof Claim.Equivalent) {
      return claim;
    }
    throw new IllegalStateException("unknown claim " + claim);
  }

  /** Inside any other search, more values could change its answer. */
  private FlatTerm widened(FlatTerm term) {
    if (term instanceof Collect search) {
      List<FlatTerm> arguments = Lists.map(search.arguments(), this::widened);
      return search.yields() == Yield.AGREED
          ? new Apply(widened(search.function()), arguments, search.type())
          : new Collect(search.yields(), search.function(), arguments, search.type());
    }
    FlatTerm rest = FlatTerms.map(term, this::widened);
    return rest instanceof Call call && keepsOne(call.operation())
        ? new Call(copy(call.operation()), call.arguments(), call.type())
        : rest;
  }

  private static boolean keepsOne(FlatOperation operation) {
    return FlatTerms.allReachable(List.of(operation.body()))
        .anyMatch(part -> part instanceof Collect search && search.yields() == Yield.AGREED);
  }

  private FlatOperation copy(FlatOperation original) {
    if (original.body() instanceof Collect search
        && search.yields() == Yield.AGREED
        && search.arguments().equals(original.parameters())
        && search.function() instanceof Call rules
        && rules.arguments().isEmpty()
        && rules.operation().signature().equals(original.signature())
        && rules.operation().parameters().size() == original.parameters().size()
        && !(rules.operation().body() instanceof Collect)) {
      // This is all that DET adds, and one recursive function is easier than two.
      return keepsOne(rules.operation()) ? copy(rules.operation()) : rules.operation();
    }
    return copies.computeIfAbsent(
        original,
        key -> {
          FlatOperation copy =
              key.variant(List.of("any"), key.typing(), key.parameters(), key.result());
          Map<Variable, FlatTerm> own = new HashMap<>();
          key.parameters().forEach(each -> own.put(each, copy.parameters().get(own.size())));
          copy.defer(() -> widened(FlatTerms.substitute(key.body(), own)));
          return copy;
        });
  }
}
