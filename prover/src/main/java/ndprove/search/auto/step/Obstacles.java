package ndprove.search.auto.step;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import ndprove.search.auto.control.Budget;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Rewriter;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.logic.WithUnfolding;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Head;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Normaliser;
import ndprove.search.auto.term.Symbol;

/** What the calls in some propositions are waiting for. */
public final class Obstacles {
  private final Theory theory;
  private final Map<Local, Integer> variables = new LinkedHashMap<>();
  private final Map<Local, Integer> promising = new LinkedHashMap<>();
  private final List<Fact> facts;
  private final List<Form> propositions;

  private final Set<Form> conditions = new LinkedHashSet<>();

  public Obstacles(Theory theory, List<Form> propositions) {
    this(theory, List.of(), propositions);
  }

  /** Looks past the tests in with-functions that the facts have decided. */
  public Obstacles(Theory theory, List<Fact> facts, List<Form> propositions) {
    this.theory = theory;
    this.facts = facts;
    this.propositions = propositions;
    for (Form proposition : propositions) {
      addIndices(proposition);

      for (Form part : Forms.parts(proposition)) {
        if (part.isCall()) {
          follow(part, false);
        } else if (part.head() instanceof Head.Field) {
          addObstacle(part, true);
        }
      }
    }
  }

  /** The variables that block some call, those that block most first. */
  public List<Local> variables() {
    return ranked(variables);
  }

  /** The variables whose split lets a call go on that has part of what it needs already. */
  public List<Local> promising() {
    return ranked(promising);
  }

  /**
   * The other values that may be worth a split: variables that block a call whose constructor is
   * known, or a mutual recursion; and opaque ones, if the goal asks for a witness. Last comes a
   * call that the tree of the goal is waiting for.
   */
  public List<Form> speculative() {
    List<Form> calls = new ArrayList<>();
    for (Fact fact : facts) {
      Form claim = fact.proposition();
      boolean isEquation = theory.isEquation(claim);
      if (isEquation || theory.logic().isMembership(claim)) {
        Form value = claim.fromEnd(isEquation ? 0 : 1);
        if (value.isConstructed()
            && theory.logic().isRecursive(((Symbol) value.head()).dataType())) {
          calls.add(claim.fromEnd(isEquation ? 1 : 0));
        }
      }
    }
    propositions.stream()
        .filter(theory::isEquation)
        .flatMap(equation -> Forms.parts(equation).stream())
        .filter(part -> part.isCall() && theory.calls().isIndirect((Symbol) part.head()))
        .forEach(calls::add);
    List<Local> found = new ArrayList<>(new Obstacles(theory, calls).variables());
    found.removeIf(
        variable -> promising.containsKey(variable) || theory.logic().isOpaque(variable.type()));
    if (propositions.get(propositions.size() - 1).head() instanceof Symbol goal
        && Logic.isExistential(goal)) {
      variables().stream()
          .filter(variable -> theory.logic().isOpaque(variable.type()))
          .forEach(found::add);
    }
    return Stream.concat(
            Local.forms(found).stream(), awaited(propositions.get(propositions.size() - 1)))
        .toList();
  }

  /**
   * The values of types without recursion, such as the tests of conditionals, that block a call.
   */
  public List<Form> conditions() {
    return List.copyOf(conditions);
  }

  private static List<Local> ranked(Map<Local, Integer> scores) {
    List<Local> order = new ArrayList<>(scores.keySet());
    order.sort(Comparator.comparing(variable -> -scores.getOrDefault(variable, 0)));
    return order;
  }

  private void addIndices(Form proposition) {
    if (proposition.head() instanceof Symbol type
        && type.isData()
        && !theory.isEquation(proposition)
        && proposition.count() >= type.parameters()) {
      List<Form> indices = proposition.arguments().subList(type.parameters(), proposition.count());
      boolean isHalfKnown = indices.stream().anyMatch(Form::isConstructed);
      indices.forEach(index -> addObstacle(index, isHalfKnown));
      proposition.arguments().subList(0, type.parameters()).forEach(this::addIndices);
    }
  }

  // Gives whether a condition was found, so that only the innermost one of a chain counts.
  private boolean follow(Form call, boolean isPromising) {
    theory.spend(Budget.MATCH);
    Normaliser.Progress progress = theory.normaliser().run(call);
    if (progress.result() != null && theory.normaliser().isFolded(call)) {
      progress.result().arguments().stream()
          .filter(Form::isCall)
          .forEach(test -> follow(theory.normalise(test), isPromising));
      return false;
    } else if (progress.result() != null) {
      boolean found = false;
      for (Form part : Forms.parts(pastDecided(theory.normalise(progress.result())))) {
        if (part.head() instanceof Symbol hidden && hidden.isFunction() && !hidden.isNamed()) {
          found |= follow(part, true);
        } else if (part.head() instanceof Head.Field) {
          found |= addObstacle(part, true);
        }
      }
      return found;
    }
    Form obstacle = progress.obstacle();
    return obstacle != null
        && addObstacle(obstacle, isPromising || progress.matched() > 0 || isHalfKnown(call));
  }

  // Overlapping rules make a function look at an argument that the rule at hand does not need.
  private Stream<Form> awaited(Form goal) {
    Form tree = theory.logic().isMembership(goal) ? goal.fromEnd(0) : null;
    Form obstacle =
        tree != null && tree.isCall() && isHalfKnown(tree)
            ? theory.normaliser().run(tree).obstacle()
            : null;
    return Stream.ofNullable(obstacle).filter(value -> value.isCall() && !value.isUnnamed());
  }

  private Form pastDecided(Form body) {
    return body.isUnnamed() && !facts.isEmpty()
        ? WithUnfolding.decide(body, new Rewriter(theory, facts), theory).result()
        : body;
  }

  private boolean addObstacle(Form obstacle, boolean isPromising) {
    if (!obstacle.isClosed()) {
      return false;
    }
    Local variable = obstacle.local();
    if (variable != null) {
      variables.merge(variable, 1, Integer::sum);
      if (isPromising && !theory.logic().isOpaque(variable.type())) {
        promising.merge(variable, 1, Integer::sum);
      }
    } else if (obstacle.head() instanceof Head.Field) {
      return addObstacle(obstacle.argument(0), true);
    } else if (obstacle.isCall() && follow(obstacle, isPromising)) {
      return true;
    }
    Form type = obstacle.isConstructed() ? null : theory.typeOf(obstacle);
    if (type == null
        || obstacle.isUnnamed()
        || !Logic.isPlainData(type)
        || theory.logic().isOpaque(type)
        || theory.logic().isRecursive((Symbol) type.head())) {
      return false;
    }
    conditions.add(obstacle);
    return true;
  }

  private boolean isHalfKnown(Form call) {
    Symbol function = (Symbol) call.head();
    for (int at = 0; at < call.count(); at++) {
      if (call.argument(at).isConstructed() && theory.calls().inspects(function, at)) {
        return true;
      }
    }
    return !theory.calls().isRecursive(function);
  }
}
