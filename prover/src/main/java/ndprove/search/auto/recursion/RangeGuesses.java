package ndprove.search.auto.recursion;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import ndprove.search.auto.combinator.Combinator;
import ndprove.search.auto.combinator.Combinators;
import ndprove.search.auto.combinator.MembershipLemmas;
import ndprove.search.auto.control.Alternatives;
import ndprove.search.auto.induction.Prover;
import ndprove.search.auto.linear.NumberNames;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Law;
import ndprove.search.auto.logic.Lemma;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Membership;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Statement;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.symbolic.Formulas;
import ndprove.search.auto.symbolic.Knowledge;
import ndprove.search.auto.symbolic.Summaries;
import ndprove.search.auto.symbolic.SymbolicProver;
import ndprove.search.auto.symbolic.SymbolicSetting;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Match;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Shows that guessing numbers below bounds finds a solution of an equation with products. The right
 * guess is a part of the wanted value, or a quotient or remainder of two variables.
 */
public final class RangeGuesses implements Summaries {
  /** A wrong guess is mostly refuted by tests; a right one takes a few uses of the solver. */
  private static final int STEPS = 2_000_000;

  private final SymbolicSetting setting;
  private final Theory theory;
  private final Formulas formulas;
  private final Membership trees;
  private final MembershipLemmas memberships;
  private final Combinators combinators;
  private final DivisionRule divisions;
  private final Prover prover;

  private RangeGuesses(SymbolicSetting setting, DivisionRule divisions, Prover prover) {
    this.setting = setting;
    this.formulas = setting.formulas();
    this.theory = formulas.theory();
    this.trees = Objects.requireNonNull(setting.trees());
    this.memberships = Objects.requireNonNull(setting.memberships());
    this.combinators = new Combinators(theory, trees);
    this.divisions = divisions;
    this.prover = prover;
  }

  /** Null unless the claim ends in a membership or in {@code eventually}, and a guess is right. */
  public static @Nullable Lemma prove(Form claim, SymbolicSetting.Source source, Prover prover) {
    Theory theory = source.theory();
    NumberNames names = NumberNames.of(theory, source.importable());
    Membership trees = Alternatives.first(source.visible(), theory.logic()::membership);
    if (names == null || trees == null) {
      return null;
    }
    Statement statement = theory.statement(claim);
    Set<Symbol> symbols = Forms.symbols(statement.conclusion());
    SymbolicSetting setting =
        symbols.contains(names.use("_*_").symbol())
                && theory.calls().involvedIn(claim).contains(trees.fork())
            ? source.settingFor(Form.of(trees.relation()))
            : null;
    if (setting == null) {
      return null;
    }
    RangeGuesses guesses = new RangeGuesses(setting, new DivisionRule(source, names), prover);
    Form proof =
        theory.budget().within(STEPS, () -> guesses.attempt(Sequent.of(statement, theory.logic())));
    return proof == null
        ? null
        : theory.lemmas().add(theory.signature().lemma(claim), statement, proof);
  }

  private @Nullable Form attempt(Sequent sequent) {
    Form goal = sequent.goal();
    if (trees.isClaim(goal)) {
      return overRange(goal.fromEnd(0)) == null ? null : reach(sequent);
    }
    for (Form call : theory.isEquation(goal) ? Forms.parts(Logic.left(goal)) : List.<Form>of()) {
      Combinator any = combinators.combinatorOf(call);
      Form answer = Logic.right(goal);
      Combinator test =
          any == null || any.kind() != Combinator.Kind.ALL
              ? null
              : any.asking(answer, trees, theory);
      if (test != null && test.kind() == Combinator.Kind.SOME && test.functionAt() < 0) {
        for (Form tree : foldings(test.tree(call))) {
          Form whole = call.with(test.treeAt(), tree);
          Form member = theory.normalise(trees.claim(test.element(call), answer, tree));
          Form path =
              theory.normalise(whole).equals(Logic.left(goal))
                  ? reach(sequent.withGoal(member))
                  : null;
          if (path != null) {
            return memberships.somewhere(test, whole, answer, path);
          }
        }
      }
    }
    return null;
  }

  private @Nullable Form reach(Sequent sequent) {
    Form goal = sequent.goal();
    Form call = theory.logic().isMembership(goal) ? overRange(goal.fromEnd(0)) : null;
    Combinator through = call == null ? null : combinators.combinatorOf(call);
    return call == null || through == null
        ? new SymbolicProver(setting, this).prove(sequent)
        : Alternatives.first(candidates(goal), guess -> by(guess, through, call, sequent));
  }

  private @Nullable Form by(Form guess, Combinator through, Form call, Sequent sequent) {
    Form goal = sequent.goal();
    Form wanted = goal.fromEnd(1);
    Form rest = theory.normalise(memberships.link(through, call, guess, wanted, goal.argument(0)));
    Form path =
        prover.tester().isLikely(sequent.propositions(), rest)
            ? inRange(guess, through.tree(call), sequent)
            : null;
    Form proof = path == null ? null : reach(sequent.withGoal(rest));
    if (path == null || proof == null) {
      return null;
    } else if (through.kind() == Combinator.Kind.BIND) {
      return memberships.forward(through, call, guess, wanted, path).apply(proof);
    }
    Form image = memberships.forward(through, call, guess, through.image(call, guess), path);
    return new Fact(rest, proof).rewriting(goal, 1, image);
  }

  // The bound is either the last value or the first that is left out.
  private @Nullable Form inRange(Form guess, Form range, Sequent sequent) {
    Form naturals = formulas.names().use("ℕ");
    Form value = new Local("k", naturals).form();
    Form bound = new Local("n", naturals).form();
    Form member = trees.claim(naturals, value, range.with(0, bound));
    Law law =
        Alternatives.first(
            List.of(formulas.atMost(value, bound, true), formulas.atMost(bound, value, false)),
            premise ->
                prover.tester().isLikely(List.of(premise), member)
                    ? prover.aside(theory.lemmas().close(List.of(premise), member))
                    : null);
    Match match = law == null ? null : law.newMatch();
    if (law == null
        || match == null
        || !match.unify(law.statement().conclusion(), trees.claim(naturals, guess, range))) {
      return null;
    }
    Local premise = law.statement().premises().get(0);
    Form below =
        new SymbolicProver(setting, this)
            .prove(sequent.withGoal(match.instantiate(premise.type())));
    Fact instance =
        below == null ? null : law.instance(match.bind(premise, below), theory.normaliser());
    return instance == null ? null : instance.proof();
  }

  /** The map or bind over a range that computes to the tree, perhaps by a step of the range. */
  private @Nullable Form overRange(Form tree) {
    return Forms.parts(tree).stream()
        .flatMap(part -> foldings(part).stream())
        .filter(folded -> theory.normalise(folded).equals(tree))
        .findFirst()
        .orElse(null);
  }

  // A map or bind over a range, as it is and over the range with one more value.
  private List<Form> foldings(Form call) {
    Combinator through = combinators.combinatorOf(call);
    if (through == null || !isTree(call)) {
      return List.of();
    }
    return Forms.parts(through.tree(call)).stream()
        .filter(this::isRange)
        .limit(1)
        .flatMap(
            range ->
                Stream.of(range, range.with(0, formulas.names().use("suc", range.argument(0)))))
        .map(range -> call.with(through.treeAt(), range))
        .toList();
  }

  private boolean isTree(Form form) {
    Form type = theory.typeOf(form);
    return type != null && type.head() == trees.leaf().dataType();
  }

  private boolean isRange(Form tree) {
    return tree.isCall()
        && !tree.isUnnamed()
        && tree.count() == 1
        && formulas.isNatural(tree.argument(0))
        && trees.treeOf(formulas.names().use("ℕ")).equals(theory.typeOf(tree));
  }

  private List<Form> candidates(Form goal) {
    NumberNames names = formulas.names();
    Set<Form> found = new LinkedHashSet<>(Forms.parts(goal.fromEnd(1)));
    found.removeIf(part -> !formulas.isNatural(part));
    List<Form> operands =
        Local.forms(List.copyOf(Forms.locals(goal))).stream().filter(formulas::isNatural).toList();
    for (Form dividend : operands) {
      for (Form operand : operands.stream().filter(each -> each != dividend).toList()) {
        for (Form divisor : List.of(operand, names.use("suc", operand))) {
          for (String operation : List.of("_divℤ_", "_modℤ_")) {
            Form result =
                names.use(operation, formulas.integer(dividend), formulas.integer(divisor));
            found.add(theory.normalise(names.use("stepsℤ", result)));
          }
        }
      }
    }
    return List.copyOf(found);
  }

  @Override
  public @Nullable Fact ofTree(Form call) {
    return null;
  }

  @Override
  public List<Form> measuresOf(Form call) {
    return List.of();
  }

  @Override
  public @Nullable Form atImpasse(Knowledge known, Form goal) {
    return divisions.prove(known.facts(), goal);
  }
}
