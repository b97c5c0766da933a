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
  private final Set<Definition> callees = new HashSet<>();
  private boolean copies;

  private CopiedWildcards(Definition function) {
    function.clauses.forEach(this::variablesOf);
  }

  static void refuse(List<Definition> functions) {
    for (Definition function : functions) {
      for (Pattern.Computed pattern : new CopiedWildcards(function).functionalPatterns) {
        Typed.Use copier = copierIn(pattern.term(), null);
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
  private static Typed.@Nullable Use copierIn(Typed term, Typed.@Nullable Use enclosing) {
    List<Typed> arguments = new ArrayList<>();
    Typed head = term;
    while (head instanceof Typed.Application application) {
      arguments.add(application.argument());
      head = application.function();
    }
    if (!(head instanceof Typed.Use use)) {
      return null;
    } else if (use.symbol() instanceof Symbol.Local variable && variable.name().equals("_")) {
      return enclosing;
    }
    boolean copying = use.symbol() instanceof Definition callee && mayCopy(callee, new HashSet<>());
    for (Typed argument : arguments) {
      Typed.Use found = copierIn(argument, copying ? use : enclosing);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static boolean mayCopy(Definition function, Set<Definition> seen) {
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
  private Set<Symbol> both(Set<Symbol> first, Set<Symbol> second) {
    Set<Symbol> all = either(first, second);
    copies |= all.size() < first.size() + second.size();
    return all;
  }

  private static Set<Symbol> either(Set<Symbol> first, Set<Symbol> second) {
    Set<Symbol> all = new HashSet<>(first);
    all.addAll(second);
    return all;
  }

  private Set<Symbol> variablesOf(Typed term) {
    if (term instanceof Typed.Use use) {
      if (use.symbol() instanceof Definition callee) {
        callees.add(callee);
      }
      return use.symbol() instanceof Symbol.Local ? Set.of(use.symbol()) : Set.of();
    } else if (term instanceof Typed.Application application) {
      Set<Symbol> first = variablesOf(application.function());
      Set<Symbol> second = variablesOf(application.argument());
      return lacksSecondAlternative(application.function())
          ? either(first, second)
          : both(first, second);
    } else if (term instanceof Typed.Abstraction abstraction) {
      return variablesOf(abstraction.clause());
    } else if (term instanceof Typed.Block block) {
      return both(variablesOf(block.bindings()), variablesOf(block.body()));
    } else if (term instanceof Typed.Selection selection) {
      Set<Symbol> branches = Set.of();
      for (Typed.Clause clause : selection.clauses()) {
        branches = either(branches, variablesOf(clause));
      }
      return both(variablesOf(selection.scrutinee()), branches);
    } else if (term instanceof Typed.Numeral || term instanceof Typed.Outside) {
      return Set.of();
    }
    throw new IllegalArgumentException(term.toString());
  }

  private static boolean lacksSecondAlternative(Typed function) {
    return function instanceof Typed.Application partial
        && partial.function() instanceof Typed.Use use
        && use.symbol() instanceof Definition operator
        && operator.name().equals(CHOICE);
  }

  private Set<Symbol> variablesOf(Typed.Clause clause) {
    clause.patterns().forEach(this::visit);
    Set<Symbol> conditions = variablesOf(clause.bindings());
    Set<Symbol> values = Set.of();
    for (Typed.Guarded result : clause.results()) {
      if (result.condition() != null) {
        conditions = both(conditions, variablesOf(result.condition()));
      }
      values = either(values, variablesOf(result.value()));
    }
    return both(conditions, values);
  }

  private Set<Symbol> variablesOf(List<Typed.Binding> bindings) {
    Set<Symbol> variables = Set.of();
    for (Typed.Binding binding : bindings) {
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
    } else if (pattern instanceof Pattern.Computed computed) {
      functionalPatterns.add(computed);
    } else if (!(pattern instanceof Pattern.Anything || pattern instanceof Pattern.Numeral)) {
      throw new IllegalArgumentException(pattern.toString());
    }
  }
}
