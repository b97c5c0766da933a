package ndprove.search.auto.meaning;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import ndprove.search.auto.control.Alternatives;
import ndprove.search.auto.control.Memo;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Lemma;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Statement;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.step.Splits;
import ndprove.search.auto.symbolic.Formulas;
import ndprove.search.auto.symbolic.Summaries;
import ndprove.search.auto.symbolic.SymbolicProver;
import ndprove.search.auto.symbolic.SymbolicSetting;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Head;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/** The lemmas about functions and meanings, each proved when it is first asked for. */
final class Specifications implements Summaries {
  /** A specification's lemma. While it is being proved, it is the induction hypothesis. */
  record Known(Symbol lemma, int premises) {}

  /** For one guess. Nothing is searched, so a proof that takes more has too many cases. */
  private static final int STEPS_PER_GUESS = 1_000_000;

  private final Theory theory;
  private final Formulas formulas;
  private final Observations observations;
  private final Meanings meanings;
  private final SpecificationFitter fitter;
  private final SymbolicProver prover;
  private final Quotients quotients;
  private final Memo<Symbol, Optional<Known>> proved = new Memo<>(Optional.empty());
  private final Memo<Form, Optional<Symbol>> injections = new Memo<>(Optional.empty());

  // Only the innermost lemma may be assumed, since lemmas are never mutually recursive.
  private @Nullable Head subject;
  private @Nullable Known hypothesis;

  Specifications(SpecificationFitter fitter, SymbolicSetting setting) {
    this.formulas = fitter.formulas();
    this.theory = formulas.theory();
    this.observations = fitter.observations();
    this.meanings = fitter.meanings();
    this.fitter = fitter;
    this.quotients = new Quotients(formulas, setting.solver());
    this.prover = new SymbolicProver(setting, this);
  }

  @Override
  public boolean covers(Form call) {
    return of(call) != null;
  }

  @Override
  public @Nullable Fact valueIn(Form goal, List<Fact> facts) {
    return quotients.valueIn(goal, facts);
  }

  @Override
  public boolean isMeaning(Symbol function) {
    return meanings.isMeaning(function);
  }

  @Override
  public List<Form> measuresOf(Form call) {
    List<Form> measures = new ArrayList<>();
    for (Form argument : call.arguments()) {
      Form type = argument.isClosed() ? theory.typeOf(argument) : null;
      if (type != null && meanings.isNumeric(type)) {
        measures.add(formulas.integer(meanings.of(argument, type)));
      }
    }
    return measures;
  }

  @Override
  public @Nullable Fact ofTree(Form call) {
    Known known = of(call);
    return known == null ? null : at(known, call);
  }

  @Override
  public @Nullable Fact ofValue(Form call) {
    Known known = of(call);
    Form type = known == null ? null : theory.typeOf(call);
    return known == null || type == null || observations.isTree(type) ? null : at(known, call);
  }

  /** The specification at the call's arguments, with its premises still to be given. */
  private Fact at(Known known, Form call) {
    Form proof = Form.of(known.lemma(), call.arguments());
    return new Fact(Objects.requireNonNull(theory.typeOf(proof)), proof);
  }

  private @Nullable Known of(Form call) {
    Symbol function = call.symbol();
    if (function == null || !call.isCall() || call.count() != function.arity()) {
      return null;
    } else if (function == subject && theory.normaliser().run(call).result() != null) {
      // A call that is stuck in a with-function may be the one that the clause is about.
      return null;
    }
    return function == subject
        ? hypothesis
        : proved.of(function, () -> Optional.ofNullable(find(function))).orElse(null);
  }

  private @Nullable Known find(Symbol function) {
    if (!observations.isObservable(function)) {
      return null;
    }
    return Alternatives.first(
        fitter.guesses(function),
        guess -> {
          Known known = new Known(theory.signature().lemma(guess.type()), guess.premises().size());
          int arity = guess.parameters().size();
          Function<Sequent, @Nullable Form> byClauses =
              start -> alongClauses(start, function, arity);
          return prove(function, known, byClauses) ? known : null;
        });
  }

  // The recursive calls of the proof are the function's own, so it ends as the function does.
  private @Nullable Form alongClauses(Sequent sequent, Symbol function, int arity) {
    Form call = Form.of(function, Forms.first(arity, sequent.patterns()));
    if (theory.normaliser().run(call).result() != null) {
      return prover.prove(sequent);
    }
    Form obstacle = theory.normaliser().run(call).obstacle();
    return obstacle == null || obstacle.local() == null
        ? null
        : new Splits(theory, each -> alongClauses(each, function, arity))
            .onValue(sequent, obstacle);
  }

  @Override
  public @Nullable Symbol injectivity(Form type) {
    if (hypothesis != null && type.head() == subject) {
      return hypothesis.lemma();
    }
    return injections.of(type, () -> Optional.ofNullable(proveInjective(type))).orElse(null);
  }

  private @Nullable Symbol proveInjective(Form type) {
    if (!meanings.isRepresentation(type) || !meanings.seemsInjective(type)) {
      return null;
    }
    Form first = new Local("x", type).form();
    Form second = new Local("y", type).form();
    Form premise = formulas.equation(meanings.of(first, type), meanings.of(second, type));
    Form claim = theory.lemmas().close(List.of(premise), formulas.equation(first, second)).type();
    Known known = new Known(theory.signature().lemma(claim), 1);
    return prove(type.head(), known, this::onBothSides) ? known.lemma() : null;
  }

  private @Nullable Form onBothSides(Sequent sequent) {
    return Forms.first(2, sequent.patterns()).stream()
        .filter(each -> each.local() != null)
        .findFirst()
        .<Supplier<@Nullable Form>>map(
            side -> () -> new Splits(theory, this::onBothSides).onValue(sequent, side))
        .orElse(() -> prover.prove(sequent))
        .get();
  }

  private boolean prove(Head about, Known known, Function<Sequent, @Nullable Form> method) {
    Statement statement = theory.statement(known.lemma().type());
    Head outerSubject = subject;
    Known outerHypothesis = hypothesis;
    subject = about;
    hypothesis = known;
    try {
      Sequent start = Sequent.of(statement, theory.logic());
      Form proof = theory.budget().within(STEPS_PER_GUESS, () -> method.apply(start));
      if (proof != null) {
        theory
            .lemmas()
            .add(new Lemma(known.lemma(), statement, List.of(Lemma.Branch.of(statement, proof))));
      }
      return proof != null;
    } finally {
      subject = outerSubject;
      hypothesis = outerHypothesis;
    }
  }
}
