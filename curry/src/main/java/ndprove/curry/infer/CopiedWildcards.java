package ndprove.curry.infer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import ndprove.curry.core.Name;
import ndprove.curry.core.Unsupported;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a functional pattern that passes {@code _} to a function that may copy it. By call-time
 * choice the copies are one value, but PAKCS lets each match on its own.
 */
final class CopiedWildcards {
  private static final Name CHOICE = Name.prelude("?");

  /** It has no rules to look at, and copies an argument at the type Nat. */
  private static final Name TIMES = Name.prelude("*");

  // What one walk over a function's rules has found.
  private final List<Pattern.Computed> functionalPatterns = new ArrayList<>();
  private final Set<FunctionDefinition> callees = new HashSet<>();
  private boolean copies;

  private CopiedWildcards(FunctionDefinition function) {
    function.clauses.forEach(this::variablesOf);
    callees.addAll(function.implementations);
  }

  static void refuse(List<FunctionDefinition> functions) {
    for (FunctionDefinition function : functions) {
      for (Pattern.Computed pattern : new CopiedWildcards(function).functionalPatterns) {
        TypedTerm.Use copier = copierIn(pattern.term(), null);
        if (copier != null && function.unsupported == null) {
          function.unsupported =
              new Unsupported(
                  "`_` in a pattern, as an argument of a function that may copy it; Curry systems"
                      + " differ on that, so give it a name",
                  copier.span());
        }
      }
    }
  }

  /** {@code enclosing} is a call around the term that may copy it. */
  private static TypedTerm.@Nullable Use copierIn(
      TypedTerm term, TypedTerm.@Nullable Use enclosing) {
    List<TypedTerm> arguments = new ArrayList<>();
    TypedTerm head = term;
    while (head instanceof TypedTerm.Application application) {
      arguments.add(application.argument());
      head = application.function();
    }
    if (!(head instanceof TypedTerm.Use use)) {
      return null;
    } else if (use.symbol() instanceof ValueSymbol.Local variable) {
      return variable.name().equals("_") ? enclosing : null;
    }
    boolean copying =
        !(use.symbol() instanceof ValueSymbol.Constructor)
            && mayCopy((FunctionDefinition) use.symbol(), new HashSet<>());
    for (TypedTerm argument : arguments) {
      TypedTerm.Use found = copierIn(argument, copying ? use : enclosing);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static boolean mayCopy(FunctionDefinition function, Set<FunctionDefinition> seen) {
    if (!seen.add(function)) {
      return false;
    }
    CopiedWildcards walk = new CopiedWildcards(function);
    return walk.copies
        || function.name().equals(TIMES)
        || !function.captured().isEmpty()
        || walk.callees.stream().anyMatch(callee -> mayCopy(callee, seen));
  }

  /** The variables of two parts that one evaluation may both reach. */
  private Set<ValueSymbol> both(Set<ValueSymbol> first, Set<ValueSymbol> second) {
    Set<ValueSymbol> all = either(first, second);
    copies |= all.size() < first.size() + second.size();
    return all;
  }

  private static Set<ValueSymbol> either(Set<ValueSymbol> first, Set<ValueSymbol> second) {
    Set<ValueSymbol> all = new HashSet<>(first);
    all.addAll(second);
    return all;
  }

  private Set<ValueSymbol> variablesOf(TypedTerm term) {
    if (term instanceof TypedTerm.Use use) {
      if (use.symbol() instanceof ValueSymbol.Local) {
        return Set.of(use.symbol());
      } else if (!(use.symbol() instanceof ValueSymbol.Constructor)) {
        callees.add((FunctionDefinition) use.symbol());
      }
      return Set.of();
    } else if (term instanceof TypedTerm.Application application) {
      Set<ValueSymbol> first = variablesOf(application.function());
      Set<ValueSymbol> second = variablesOf(application.argument());
      return lacksSecondAlternative(application.function())
          ? either(first, second)
          : both(first, second);
    } else if (term instanceof TypedTerm.Abstraction abstraction) {
      return variablesOf(abstraction.clause());
    } else if (term instanceof TypedTerm.Block block) {
      return both(variablesOf(block.bindings()), variablesOf(block.body()));
    } else if (term instanceof TypedTerm.Selection selection) {
      Set<ValueSymbol> branches = Set.of();
      for (TypedTerm.Clause clause : selection.clauses()) {
        branches = either(branches, variablesOf(clause));
      }
      return both(variablesOf(selection.scrutinee()), branches);
    } else if (term instanceof TypedTerm.Numeral || term instanceof TypedTerm.Outside) {
      return Set.of();
    }
    throw new IllegalArgumentException(term.toString());
  }

  private static boolean lacksSecondAlternative(TypedTerm function) {
    return function instanceof TypedTerm.Application partial
        && partial.function() instanceof TypedTerm.Use use
        && use.symbol() instanceof FunctionDefinition operator
        && operator.name().equals(CHOICE);
  }

  private Set<ValueSymbol> variablesOf(TypedTerm.Clause clause) {
    clause.patterns().forEach(this::visit);
    Set<ValueSymbol> conditions = variablesOf(clause.bindings());
    Set<ValueSymbol> values = Set.of();
    for (TypedTerm.Guarded result : clause.results()) {
      if (result.condition() != null) {
        conditions = both(conditions, variablesOf(result.condition()));
      }
      values = either(values, variablesOf(result.value()));
    }
    return both(conditions, values);
  }

  private Set<ValueSymbol> variablesOf(List<TypedTerm.Binding> bindings) {
    Set<ValueSymbol> variables = Set.of();
    for (TypedTerm.Binding binding : bindings) {
      visit(binding.pattern());
      if (binding.value() != null) {
        variables = both(variables, variablesOf(binding.value()));
      }
    }
    return variables;
  }

  private void visit(Pattern pattern) {
    if (pattern instanceof Pattern.Named named) {
      copies |= !named.inner().variables().isEmpty();
      visit(named.inner());
    } else if (pattern instanceof Pattern.Constructed constructed) {
      constructed.fields().forEach(this::visit);
    } else if (pattern instanceof Pattern.Deferred deferred) {
      visit(deferred.inner());
    } else if (pattern instanceof Pattern.Further further) {
      copies |= !further.inner().variables().isEmpty();
      visit(further.first());
      visit(further.inner());
    } else if (pattern instanceof Pattern.Computed computed) {
      functionalPatterns.add(computed);
    } else if (!(pattern instanceof Pattern.Anything || pattern instanceof Pattern.Numeral)) {
      throw new IllegalArgumentException(pattern.toString());
    }
  }
}
