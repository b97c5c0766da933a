package ndprove.search.auto.recursion;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import ndprove.search.auto.control.Alternatives;
import ndprove.search.auto.control.Memo;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Lemma;
import ndprove.search.auto.logic.Lemmas;
import ndprove.search.auto.logic.Membership;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Statement;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.step.Splits;
import ndprove.search.auto.symbolic.Formulas;
import ndprove.search.auto.symbolic.Knowledge;
import ndprove.search.auto.symbolic.SymbolicSetting;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Match;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.testing.ConjectureTester;
import org.jspecify.annotations.Nullable;

/** Proves the method's lemmas, and remembers those that it could not. */
final class RecursionLemmas {
  /** How deeply the lemmas may nest: an equivalence of two recursions takes two. */
  private static final int DEEPEST = 3;

  private final SymbolicSetting setting;
  private final Recursions recursions;
  private final Background background;
  private final Theory theory;
  private final ConjectureTester tester;
  private final Memo<Symbol, Optional<CallLemma>> totalities = new Memo<>(Optional.empty());
  private final Memo<Symbol, Optional<CallLemma>> determinisms = new Memo<>(Optional.empty());
  private final Set<Attempted> tried = new HashSet<>();
  private int depth;

  /** A statement, and how an induction has gone about it. */
  private record Attempted(Form type, int counter, boolean unfoldsAll) {}

  /** Proves a goal from facts by what else is known of the functions in them, or gives null. */
  interface Background {
    @Nullable Form prove(List<Fact> facts, Form goal);
  }

  RecursionLemmas(SymbolicSetting setting, Predicate<Recursion> admitted, Background background) {
    Formulas formulas = setting.formulas();
    this.setting = setting;
    this.background = background;
    this.recursions =
        new Recursions(formulas, new Congruence(formulas, setting.solver()), admitted);
    this.theory = setting.formulas().theory();
    this.tester = new ConjectureTester(theory);
  }

  /**
   * The proposal as a lemma at its variables, by induction on the natural that its call matches.
   */
  static @Nullable Form byOwnClauses(
      SymbolicSetting.Source source, Proposal proposal, Background background) {
    SymbolicSetting setting =
        source.settingFor(
            source.theory().lemmas().close(proposal.premises(), proposal.conclusion()).type());
    if (setting == null) {
      return null;
    }
    Form call = proposal.leader();
    RecursionLemmas lemmas =
        new RecursionLemmas(setting, each -> each.function() == call.head(), background);
    return lemmas.recursions.isCall(call) ? lemmas.byInduction(proposal) : null;
  }

  @Nullable Form byBackground(List<Fact> facts, Form goal) {
    return background.prove(facts, goal);
  }

  SymbolicSetting setting() {
    return setting;
  }

  Recursions recursions() {
    return recursions;
  }

  /** Without an induction of its own. */
  @Nullable Lemma directly(Lemmas.Closure closure) {
    Statement statement = theory.statement(closure);
    Form proof = new Unfolding(this, null).prove(Sequent.of(statement, theory.logic()));
    return proof == null
        ? null
        : theory.lemmas().add(theory.signature().lemma(closure.type()), statement, proof);
  }

  /** Proves a lemma like the goal, and gives it to {@code use} at the goal's values. */
  @Nullable Form towards(Knowledge known, Form goal, Function<Fact, @Nullable Form> use) {
    Function<Proposal, @Nullable Form> attempt =
        proposal -> {
          Form proof = theory.budget().sparing(() -> ifLikely(proposal));
          return proof == null ? null : use.apply(asFact(proposal.atUse(proof)));
        };
    return depth == DEEPEST ? null : new Proposals(recursions, known).first(goal, attempt);
  }

  private @Nullable Form ifLikely(Proposal proposal) {
    ConjectureTester.Verdict verdict = tester.test(proposal.premises(), proposal.conclusion());
    return verdict == ConjectureTester.Verdict.FALSE ? null : byInduction(proposal);
  }

  Fact asFact(Form proof) {
    return new Fact(Objects.requireNonNull(theory.typeOf(proof)), proof);
  }

  // The lemma at the proposal's own variables.
  private @Nullable Form byInduction(Proposal proposal) {
    Lemmas.Closure closure = theory.lemmas().close(proposal.premises(), proposal.conclusion());
    Lemma lemma = theory.lemmas().stating(closure.type());
    int counter = closure.variables().indexOf(recursions.counterOf(proposal.leader()).local());
    if (lemma == null && tried.add(new Attempted(closure.type(), counter, proposal.unfoldsAll()))) {
      Symbol symbol = theory.signature().lemma(closure.type());
      Statement statement = theory.statement(closure);
      depth++;
      try {
        Sequent start = Sequent.of(statement, theory.logic());
        Form proof =
            counter < 0 ? null : inEachClause(start, symbol, proposal, closure.variables());
        lemma = proof == null ? null : theory.lemmas().add(symbol, statement, proof);
      } finally {
        depth--;
      }
    }
    return lemma == null ? null : Form.of(lemma.symbol(), Local.forms(closure.variables()));
  }

  // Splits what the leading call waits for, until it takes a step.
  private @Nullable Form inEachClause(
      Sequent sequent, Symbol lemma, Proposal proposal, List<Local> variables) {
    Map<Local, Form> patterns = new HashMap<>();
    variables.forEach(variable -> patterns.put(variable, sequent.patterns().get(patterns.size())));
    Form awaited =
        theory.normaliser().run(Forms.substitute(proposal.leader(), patterns)).obstacle();
    return awaited != null && awaited.local() != null
        ? new Splits(theory, each -> inEachClause(each, lemma, proposal, variables))
            .onValue(sequent, awaited)
        : new Unfolding(
                this, new CounterHypothesis(recursions, lemma, proposal, variables, patterns))
            .prove(sequent);
  }

  /**
   * That the tree has a value if its counter is sufficient, with the premises still to be given.
   */
  @Nullable Fact totality(Form tree) {
    CallLemma general =
        totalities
            .of((Symbol) tree.head(), () -> Optional.ofNullable(proveTotal(tree)))
            .orElse(null);
    return general == null ? null : general.at(tree, theory);
  }

  /** That two values of one tree are equal, or null. */
  @Nullable Fact determinism(Fact first, Fact second) {
    Form tree = first.proposition().fromEnd(0);
    CallLemma general =
        determinisms
            .of(
                (Symbol) tree.head(),
                () -> Optional.ofNullable(proveDeterministic(first.proposition())))
            .orElse(null);
    if (general == null) {
      return null;
    }
    Match match = new Match(List.copyOf(Forms.locals(general.proof())));
    List<Form> premises = asFact(general.proof()).proposition().domains();
    return match.unify(premises.get(0), first.proposition())
            && match.unify(premises.get(1), second.proposition())
        ? asFact(match.instantiate(general.proof()).apply(first.proof(), second.proof()))
        : null;
  }

  private @Nullable CallLemma proveDeterministic(Form membership) {
    Form call = theory.normaliser().atVariables(membership.fromEnd(0));
    Form first = new Local("v", membership.argument(0)).form();
    Form second = new Local("w", membership.argument(0)).form();
    List<Form> premises =
        Stream.of(first, second).map(value -> membership.with(1, value).with(2, call)).toList();
    Form proof = ifLikely(Proposal.of(premises, setting.formulas().equation(first, second), call));
    return proof == null ? null : new CallLemma(call, proof);
  }

  // A function that counts down to zero ends only if it starts above.
  private @Nullable CallLemma proveTotal(Form tree) {
    IntegerMeasure measure = recursions.measureOf(tree);
    Membership trees = setting.trees();
    if (measure == null || trees == null) {
      return null;
    }
    Formulas formulas = setting.formulas();
    Form call = Form.of(tree.head(), Local.forms(recursions.of(tree).parameters()));
    Local value = new Local("v", Objects.requireNonNull(theory.typeOf(call)).argument(0));
    Form claim = setting.conjunctions().some(value, trees.claim(value.type(), value.form(), call));
    Proposal anywhere = Proposal.of(measure.sufficiency(call, recursions.solver()), claim, call);
    List<Proposal> proposals = new ArrayList<>(List.of(anywhere));
    for (BigInteger least : List.of(BigInteger.ZERO, BigInteger.ONE)) {
      Form domain = formulas.atMost(formulas.names().integer(least), measure.value(), true);
      proposals.add(anywhere.assuming(List.of(domain)));
    }
    Form proof = Alternatives.first(proposals, this::byInduction);
    return proof == null ? null : new CallLemma(call, proof);
  }
}
