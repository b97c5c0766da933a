package ndprove.search.auto.symbolic;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import ndprove.kernel.Visibility;
import ndprove.search.auto.combinator.Combinator;
import ndprove.search.auto.combinator.Combinators;
import ndprove.search.auto.combinator.MembershipLemmas;
import ndprove.search.auto.combinator.Paths;
import ndprove.search.auto.control.Alternatives;
import ndprove.search.auto.linear.NumberNames;
import ndprove.search.auto.logic.Chain;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Lemma;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Membership;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Statement;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.step.Splits;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/** Proves that trees hold values, by running them forwards with enough fuel. */
record Execution(
    SymbolicProver prover,
    Learning learning,
    Membership trees,
    Combinators combinators,
    MembershipLemmas lemmas) {
  /** The rest of a proof, given a value and the evidence for it. */
  private interface Continuation {
    @Nullable Form resume(Knowledge known, Form value, Form proof);
  }

  /** The goal is a membership, or claims that there is a value or an amount of fuel. */
  @Nullable Form prove(Knowledge known, Form goal) {
    Conjunctions conjunctions = learning.conjunctions();
    Form condition = firstCondition(goal);
    if (condition != null) {
      return byCases(known, condition, goal);
    } else if (trees.isClaim(goal)) {
      return run(
          known, goal.fromEnd(0), goal, (more, value, path) -> arrive(more, goal, value, path));
    } else if (!conjunctions.isPair(goal)) {
      return null;
    } else if (asksForFuel(goal)) {
      return withFuel(
          known,
          goal,
          (more, fuel) -> {
            Form rest = prover.prove(more, conjunctions.after(goal, fuel));
            return rest == null ? null : conjunctions.pair(goal, fuel, rest);
          });
    }
    Local unknown = new Local("v", goal.fromEnd(1));
    return produce(
        known,
        unknown,
        conjunctions.after(goal, unknown.form()),
        goal,
        (more, value, proof) -> conjunctions.pair(goal, value, proof));
  }

  // While nothing has been run, a case can be rewritten in the goal, once for all below it.
  private @Nullable Form firstCondition(Form form) {
    Conjunctions conjunctions = learning.conjunctions();
    Combinator through = combinators.combinatorOf(form);
    if (conjunctions.isConjunction(form)) {
      return firstCondition(form.fromEnd(1));
    } else if (conjunctions.isPair(form)) {
      Form unknown = new Local("v", form.fromEnd(1)).form();
      Form inner = firstCondition(conjunctions.after(form, unknown));
      return inner == null || inner.contains(unknown) ? null : inner;
    } else if (trees.isClaim(form) || through != null) {
      return firstCondition(through == null ? form.fromEnd(0) : through.tree(form));
    }
    return learning.summaries().covers(form) ? null : learning.conditions().awaitedBy(form);
  }

  private @Nullable Form byCases(Knowledge known, Form condition, Form goal) {
    Fact equation = known.caseOf(condition);
    if (equation == null) {
      return prover.split(known, condition, goal, more -> byCases(more, condition, goal));
    }
    Local place = new Local("z", Form.SET);
    Form motive =
        Binders.lambda(place, learning.conjunctions().replace(goal, condition, place.form()));
    Form next = theory().normalise(motive.apply(Logic.right(equation.proposition())));
    Form proof = next.equals(goal) ? null : prover.prove(known, next);
    return proof == null
        ? null
        : Inference.of(Inference.Kind.REWRITE, equation.annotated(), motive, proof);
  }

  private @Nullable Form arrive(Knowledge known, Form goal, Form value, Form path) {
    Form equation = theory().logic().equation(goal.argument(0), goal.fromEnd(1), value);
    Form same = prover.prove(known, equation);
    return same == null || same.equals(Inference.REFLEXIVITY)
        ? (same == null ? null : path)
        : new Fact(equation, same).rewriting(goal, 1, path);
  }

  // The first membership in the claim gives the unknown its value.
  private @Nullable Form produce(
      Knowledge known, Local unknown, Form claim, Form goal, Continuation next) {
    Conjunctions conjunctions = learning.conjunctions();
    UnaryOperator<Form> at = value -> Forms.substitute(claim, unknown, value);
    if (trees.isClaim(claim) && claim.fromEnd(1).local() == unknown) {
      return claim.fromEnd(0).contains(unknown.form())
          ? null
          : run(known, claim.fromEnd(0), goal, next);
    } else if (conjunctions.isConjunction(claim)) {
      return produce(
          known,
          unknown,
          claim.fromEnd(1),
          goal,
          (more, value, first) -> {
            Form second = prover.prove(more, conjunctions.after(at.apply(value), first));
            return second == null
                ? null
                : next.resume(more, value, conjunctions.pair(at.apply(value), first, second));
          });
    } else if (conjunctions.isPair(claim) && asksForFuel(claim)) {
      return withFuel(
          known,
          claim,
          (fuelled, fuel) ->
              produce(
                  fuelled,
                  unknown,
                  conjunctions.after(claim, fuel),
                  goal,
                  (more, value, proof) ->
                      next.resume(more, value, conjunctions.pair(at.apply(value), fuel, proof))));
    }
    return null;
  }

  private boolean asksForFuel(Form pair) {
    Local amount = new Local("fuel", pair.fromEnd(1));
    Form claim = learning.conjunctions().after(pair, amount.form());
    return learning.formulas().isNatural(amount.form())
        && trees.isClaim(claim)
        && !claim.fromEnd(1).contains(amount.form());
  }

  /** Goes on with an amount above the sum of the measures of the calls that get it. */
  private @Nullable Form withFuel(
      Knowledge known, Form pair, BiFunction<Knowledge, Form, @Nullable Form> next) {
    Form amount = new Local("fuel", pair.fromEnd(1)).form();
    Set<Form> measures = new LinkedHashSet<>();
    addMeasures(amount, learning.conjunctions().after(pair, amount), measures);
    return above(known, List.copyOf(measures), List.of(), next);
  }

  private void addMeasures(Form amount, Form form, Set<Form> measures) {
    if (form.arguments().contains(amount)) {
      learning.summaries().measuresOf(form).stream()
          .filter(each -> each.isClosed() && !each.contains(amount))
          .forEach(measures::add);
    }
    form.arguments().forEach(part -> addMeasures(amount, part, measures));
  }

  // The amounts are variables, since a computed one would let the calls unfold.
  private @Nullable Form above(
      Knowledge known,
      List<Form> measures,
      List<Form> amounts,
      BiFunction<Knowledge, Form, @Nullable Form> next) {
    if (amounts.size() == measures.size()) {
      return next.apply(known, learning.formulas().sum(amounts, true));
    }
    Symbol lemma = unbounded();
    if (lemma == null) {
      return null;
    }
    Form use = Form.of(lemma, measures.get(amounts.size()));
    return learning
        .conjunctions()
        .open(
            new Fact(Objects.requireNonNull(theory().typeOf(use)), use),
            (amount, bounds) ->
                above(learning.assume(known, bounds), measures, Forms.plus(amounts, amount), next));
  }

  /** The lemma that some natural exceeds an integer and its negation. */
  private @Nullable Symbol unbounded() {
    Formulas formulas = learning.formulas();
    NumberNames names = formulas.names();
    Conjunctions conjunctions = learning.conjunctions();
    Local number = new Local("z", names.use("ℤ"));
    Local amount = new Local("fuel", names.use("ℕ"));
    List<Form> bounds =
        Stream.of(number.form(), names.use("-ℤ_", number.form()))
            .map(each -> formulas.atMost(amount.form(), each, false))
            .toList();
    Form claim = conjunctions.some(amount, conjunctions.all(bounds));
    Form type = Binders.forAll(number, Visibility.EXPLICIT, claim);
    Lemma lemma = theory().lemmas().stating(type);
    if (lemma == null) {
      Statement statement = theory().statement(type);
      Function<Sequent, @Nullable Form> bySize =
          each -> {
            Form size = each.patterns().get(0).argument(0);
            Form enough = names.use("suc", names.use("suc", size));
            Form rest = prover.prove(Knowledge.NONE, conjunctions.after(each.goal(), enough));
            return rest == null ? null : conjunctions.pair(each.goal(), enough, rest);
          };
      Sequent start = Sequent.of(statement, theory().logic());
      Form proof = new Splits(theory(), bySize).onValue(start, start.patterns().get(0));
      if (proof == null) {
        return null;
      }
      Symbol symbol = theory().signature().lemma(type);
      lemma = new Lemma(symbol, statement, List.of(Lemma.Branch.of(statement, proof)));
      theory().lemmas().add(lemma);
    }
    return lemma.symbol();
  }

  private @Nullable Form run(Knowledge known, Form tree, Form goal, Continuation next) {
    if (known.contradiction() != null) {
      return known.contradiction();
    }
    Form type = Objects.requireNonNull(theory().typeOf(tree)).argument(0);
    Local place = new Local("v", type);
    Chain chain = known.simplify(trees.claim(type, place.form(), tree), theory());
    return step(
        known,
        chain.result().fromEnd(0),
        goal,
        (more, value, path) ->
            next.resume(more, value, Forms.substitute(chain.backward(path), place, value)));
  }

  private @Nullable Form step(Knowledge known, Form tree, Form goal, Continuation next) {
    Paths paths = new Paths(trees, theory());
    if (tree.head() == trees.leaf()) {
      return next.resume(known, tree.fromEnd(0), paths.here(tree));
    } else if (tree.head() == trees.fork()) {
      return Alternatives.first(
          List.of(0, 1),
          side ->
              run(
                  known,
                  tree.fields().get(side),
                  goal,
                  (more, value, path) ->
                      next.resume(more, value, paths.into(side, tree, value, path))));
    } else if (tree.isConstructed()) {
      Form absurd = prover.prove(known, learning.formulas().names().use("⊥"));
      return absurd == null ? null : Inference.absurd(absurd);
    }
    Combinator through = combinators.combinatorOf(tree);
    if (through != null) {
      return run(known, through.tree(tree), goal, passing(through, tree, goal, next));
    }
    Fact summary = learning.summaries().ofTree(tree);
    if (summary != null) {
      return call(known, summary, next);
    }
    Form condition = learning.conditions().awaitedBy(tree);
    condition = condition == null ? learning.summaries().awaitedBy(tree) : condition;
    if (condition != null && learning.formulas().isNatural(condition)) {
      return spend(known, tree, condition, goal, next);
    }
    return condition == null
        ? null
        : prover.split(known, condition, goal, more -> run(more, tree, goal, next));
  }

  /** Lets this call alone take a step. Others with the same fuel may be better left to a lemma. */
  private @Nullable Form spend(
      Knowledge known, Form tree, Form fuel, Form goal, Continuation next) {
    Fact equation =
        Alternatives.first(known.facts(), fact -> givesConstructor(fact, fuel) ? fact : null);
    if (equation == null) {
      Function<Sequent, @Nullable Form> eachCase =
          each -> {
            Knowledge more = known.withFacts(Forms.plus(known.facts(), each.facts().get(0)));
            return spend(more, tree, fuel, goal, next);
          };
      return new Splits(theory(), eachCase)
          .onValue(new Sequent(List.of(), goal, List.of(), List.of()), fuel);
    }
    int at = tree.arguments().indexOf(fuel);
    Form type = Objects.requireNonNull(theory().typeOf(tree)).argument(0);
    Local place = new Local("z", Form.SET);
    return at < 0
        ? null
        : run(
            known,
            tree.with(at, Logic.right(equation.proposition())),
            goal,
            (more, value, path) -> {
              Form motive =
                  Binders.lambda(place, trees.claim(type, value, tree.with(at, place.form())));
              return next.resume(
                  more,
                  value,
                  Inference.of(Inference.Kind.REWRITE, equation.annotated(), motive, path));
            });
  }

  private boolean givesConstructor(Fact fact, Form value) {
    Form claim = fact.proposition();
    return theory().isEquation(claim)
        && Logic.left(claim).equals(value)
        && Logic.right(claim).isConstructed();
  }

  private Continuation passing(Combinator through, Form tree, Form goal, Continuation next) {
    return (known, value, path) -> {
      Form image = theory().normalise(through.image(tree, value));
      if (through.kind() == Combinator.Kind.MAP) {
        return next.resume(known, image, lemmas.forward(through, tree, value, image, path));
      }
      return run(
          known,
          image,
          goal,
          (more, result, rest) ->
              next.resume(
                  more, result, lemmas.forward(through, tree, value, result, path).apply(rest)));
    };
  }

  private @Nullable Form call(Knowledge known, Fact summary, Continuation next) {
    Fact instance = summary;
    while (instance.proposition().isFunctionType()) {
      Form premise = prover.prove(known, instance.proposition().argument(0));
      if (premise == null) {
        return null;
      }
      instance = new Fact(instance.proposition().open(premise), instance.proof().apply(premise));
    }
    if (trees.isClaim(instance.proposition())) {
      return next.resume(known, instance.proposition().fromEnd(1), instance.proof());
    }
    Conjunctions conjunctions = learning.conjunctions();
    return conjunctions.open(
        instance,
        (value, fact) -> {
          List<Fact> parts =
              conjunctions.isPair(fact.proposition()) ? conjunctions.parts(fact) : List.of(fact);
          // Where the value came from is of interest only if nothing else is known of it.
          Knowledge more =
              learning.assume(known, parts.size() == 1 ? parts : parts.subList(1, parts.size()));
          return next.resume(more, value, parts.get(0).proof());
        });
  }

  private Theory theory() {
    return learning.formulas().theory();
  }
}
