package ndprove.search.auto.recursion;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import ndprove.search.auto.control.Alternatives;
import ndprove.search.auto.linear.NumberNames;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.symbolic.Knowledge;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import org.jspecify.annotations.Nullable;

/** Makes lemmas of a goal that arithmetic leaves open, general enough for an induction. */
record Proposals(Recursions recursions, Knowledge known) {
  /** The first proof that the attempt makes of one. Each is made when those before have failed. */
  @Nullable Form first(Form goal, Function<Proposal, @Nullable Form> attempt) {
    // A call of which the induction hypothesis has spoken has no more to say.
    List<Form> premises =
        Fact.propositions(known.facts()).stream()
            .filter(
                each ->
                    !theory().logic().isMembership(each)
                        || !known.specified().contains(each.fromEnd(0)))
            .toList();
    Proposal whole = withoutDefinitions(positive(premises, goal));
    List<Supplier<List<Proposal>>> ways = new ArrayList<>();
    recursions.callsIn(whole.claims()).stream()
        .sorted(Comparator.comparing(this::computedArguments))
        .filter(distinctCounters())
        .map(call -> withFreeCounters(Proposal.of(whole.premises(), whole.conclusion(), call)))
        .forEachOrdered(each -> ways.addAll(variants(withRelevantPremises(each))));
    return Alternatives.first(
        ways, way -> Alternatives.first(way.get(), each -> attempt.apply(withSufficiency(each))));
  }

  // If a test has led into a case that must not be, the goal is that it has the other answer.
  private Proposal positive(List<Form> premises, Form goal) {
    Form last = premises.isEmpty() ? goal : premises.get(premises.size() - 1);
    Form opposite = theory().logic().isAbsurd(goal) ? recursions.formulas().opposite(last) : null;
    return opposite == null || premises.isEmpty()
        ? Proposal.of(premises, oriented(goal), goal)
        : Proposal.of(Forms.first(premises.size() - 1, premises), opposite, goal);
  }

  // Two goals that differ only in their direction then share their lemma.
  private Form oriented(Form goal) {
    return names().equates("ℤ", goal) && Logic.left(goal).size() < Logic.right(goal).size()
        ? Logic.flipped(goal)
        : goal;
  }

  private Predicate<Form> distinctCounters() {
    Set<List<Object>> seen = new HashSet<>();
    return call -> seen.add(List.of(call.head(), recursions.counterOf(call)));
  }

  private long computedArguments(Form call) {
    return recursions.of(call).varying().stream()
        .filter(at -> call.argument(at).local() == null)
        .count();
  }

  // What an equation defines could not be given a value in the induction hypothesis.
  private Proposal withoutDefinitions(Proposal proposal) {
    Theory theory = theory();
    Set<Local> kept = new HashSet<>();
    recursions.callsIn(proposal.claims()).forEach(call -> Forms.addLocals(call, kept));
    proposal.premises().stream()
        .filter(theory.logic()::isMembership)
        .forEach(claim -> Forms.addLocals(claim, kept));
    for (Form premise : proposal.premises()) {
      for (int side = 0; side < 2 && theory.isEquation(premise); side++) {
        Form name = premise.fromEnd(side);
        Form value = premise.fromEnd(1 - side);
        boolean isDefined =
            name.local() == null ? known.specified().contains(name) : !kept.contains(name.local());
        if (isDefined && !value.contains(name)) {
          List<Form> rest = proposal.premises().stream().filter(each -> each != premise).toList();
          return withoutDefinitions(
              Proposal.of(rest, proposal.conclusion(), proposal.leader())
                  .changed(claim -> theory.normalise(Forms.replace(claim, name, value))));
        }
      }
    }
    return proposal;
  }

  private Proposal withFreeCounters(Proposal start) {
    Proposal proposal = start;
    for (Form call : recursions.callsIn(start.claims())) {
      Form counter = recursions.counterOf(call);
      if (counter.local() == null && !proposal.values().containsValue(counter)) {
        Local bound = new Local("bound", names().use("ℕ"));
        proposal =
            proposal.generalised(
                bound, counter, claim -> Forms.replace(claim, counter, bound.form()));
      }
    }
    return proposal;
  }

  // What is known of the counters gives way to the premises that they are sufficient.
  private Proposal withRelevantPremises(Proposal proposal) {
    Set<Local> subjects = Forms.locals(proposal.conclusion());
    List<Form> aboutCalls =
        proposal.premises().stream()
            .filter(premise -> !recursions.callsIn(List.of(premise)).isEmpty())
            .toList();
    aboutCalls.forEach(premise -> Forms.addLocals(premise, subjects));
    recursions.callsIn(proposal.claims()).stream()
        .map(recursions::counterOf)
        .forEach(counter -> subjects.removeAll(Forms.locals(counter)));
    List<Form> kept =
        proposal.premises().stream()
            .filter(each -> aboutCalls.contains(each) || subjects.containsAll(Forms.locals(each)))
            .distinct()
            .toList();
    return new Proposal(kept, proposal.conclusion(), proposal.leader(), false, proposal.values());
  }

  private List<Supplier<List<Proposal>>> variants(Proposal start) {
    Proposal general = withFreeState(start, false);
    Proposal loop = withFreeState(start, true);
    LoopInvariants invariants = new LoopInvariants(recursions, known.facts());
    return List.of(
        () ->
            goesInStep(general)
                ? List.of(general.concluding(general.conclusion(), true))
                : List.of(),
        () -> List.of(general),
        () -> List.of(general.assuming(invariants.guardsOf(general))),
        () -> List.of(general.assuming(invariants.boundsOf(general))),
        () -> withShares(start),
        () ->
            general.followers(recursions).isEmpty()
                ? List.of()
                : List.of(general.concluding(general.conclusion(), true)),
        () -> List.of(loop.assuming(invariants.relationsOf(loop))),
        () -> closedForms(loop, invariants));
  }

  /**
   * That a number which the goal computes from the call is a polynomial of the call's arguments.
   */
  private List<Proposal> closedForms(Proposal general, LoopInvariants invariants) {
    Proposal bare =
        new Proposal(List.of(), general.conclusion(), general.leader(), false, general.values());
    Proposal bounded = bare.assuming(invariants.domainOf(bare));
    return recursions.solver().solver().atomsOf(List.of(general.conclusion())).stream()
        .filter(atom -> atom.contains(general.leader()) && !recursions.formulas().isNatural(atom))
        .map(new Traces(recursions, bounded)::closedForm)
        .filter(Objects::nonNull)
        .map(equation -> bounded.concluding(equation, false))
        .toList();
  }

  // Loops with the same measure end together, so each step of one is a step of the others.
  private boolean goesInStep(Proposal proposal) {
    Form own = measureAt(proposal.leader());
    List<Form> others = proposal.followers(recursions);
    return own != null
        && !others.isEmpty()
        && others.stream().allMatch(call -> own.equals(measureAt(call)));
  }

  private @Nullable Form measureAt(Form call) {
    IntegerMeasure measure = recursions.measureOf(call);
    return measure == null || recursions.of(call).steps().size() > 1
        ? null
        : theory().normalise(measure.at(call));
  }

  /**
   * With a variable for each argument that the recursion changes. Unless it {@code keepsStart}, a
   * variable stays as it is, and the rest of the claim changes along with the argument.
   */
  private Proposal withFreeState(Proposal start, boolean keepsStart) {
    Proposal proposal = start;
    for (int at : recursions.of(start.leader()).varying()) {
      Form argument = proposal.leader().argument(at);
      if (keepsStart || argument.local() == null) {
        proposal = withVariableAt(proposal, proposal.leader(), at, !keepsStart);
      }
    }
    return proposal;
  }

  private Proposal withVariableAt(Proposal proposal, Form call, int at, boolean isEverywhere) {
    Form term = call.argument(at);
    Form type = Objects.requireNonNull(theory().normaliser().parameterType(call, at));
    Local variable = new Local(recursions.of(call).parameters().get(at).name(), type);
    return proposal.generalised(
        variable,
        term,
        claim ->
            isEverywhere && !Forms.locals(term).stream().allMatch(Local::isTypeOrLevel)
                ? Forms.replace(claim, term, variable.form())
                : replacedInCalls(claim, call, at, variable.form()));
  }

  private Form replacedInCalls(Form form, Form call, int at, Form variable) {
    Form inner = Forms.map(form, part -> replacedInCalls(part, call, at, variable));
    return form.head() == call.head()
            && form.count() == call.count()
            && form.argument(at).equals(call.argument(at))
        ? inner.with(at, variable)
        : inner;
  }

  /**
   * If an accumulator starts at 0 or 1, any other value is added to the result or multiplies it.
   */
  private List<Proposal> withShares(Proposal start) {
    List<Proposal> found = new ArrayList<>();
    Form goal = start.conclusion();
    for (int side = 0; side < 2 && names().equates("ℤ", goal); side++) {
      Form call = callFor(goal.fromEnd(side), start);
      for (int at : call == null ? List.<Integer>of() : recursions.of(call).varying()) {
        Form unit = Objects.requireNonNull(call).argument(at);
        boolean isSum = unit.equals(names().integer(BigInteger.ZERO));
        if (isSum || unit.equals(names().integer(BigInteger.ONE))) {
          Proposal general = withVariableAt(start, call, at, false);
          Form result = general.conclusion().fromEnd(side);
          Form share = Objects.requireNonNull(callFor(result, general)).argument(at);
          Form whole = names().use(isSum ? "_+ℤ_" : "_*ℤ_", share, goal.fromEnd(1 - side));
          found.add(general.concluding(Logic.withSides(goal, result, whole), true));
        }
      }
    }
    return found;
  }

  // The call that the term is, or is a value of.
  private @Nullable Form callFor(Form term, Proposal proposal) {
    return Stream.concat(
            Stream.of(term),
            proposal.premises().stream()
                .filter(each -> theory().logic().isMembership(each) && each.fromEnd(1).equals(term))
                .map(each -> each.fromEnd(0)))
        .filter(recursions::isCall)
        .findFirst()
        .orElse(null);
  }

  // A tree that is known to have a value needs none, unless another like it is to be run.
  private Proposal withSufficiency(Proposal proposal) {
    Proposal sufficient = proposal;
    Form counter = recursions.counterOf(proposal.leader());
    for (Form call : recursions.callsIn(proposal.claims())) {
      IntegerMeasure measure = recursions.measureOf(call);
      boolean isGiven =
          recursions.counterOf(call).equals(counter)
              && proposal.premises().stream()
                  .anyMatch(
                      each -> theory().logic().isMembership(each) && each.fromEnd(0).equals(call));
      if (measure != null && !isGiven) {
        sufficient =
            sufficient.assuming(
                measure.sufficiency(call, recursions.solver()).stream()
                    .filter(
                        each ->
                            recursions.solver().prove(known.facts(), proposal.atUse(each)) != null)
                    .toList());
      }
    }
    return sufficient.changed(theory()::normalise);
  }

  private Theory theory() {
    return recursions.formulas().theory();
  }

  private NumberNames names() {
    return recursions.formulas().names();
  }
}
