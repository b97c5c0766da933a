package ndprove.search.auto.parsing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Lemma;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Membership;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Statement;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.step.Splits;
import ndprove.search.auto.symbolic.SymbolicProver;
import ndprove.search.auto.symbolic.SymbolicSetting;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.write.Predicates;
import org.jspecify.annotations.Nullable;

/** Proves that with some fuel a parser gives a result for what was printed. */
public record RoundTripMethod(SymbolicSetting.Source source, Predicates definitions) {
  /** Null if the claim is of another kind, or a lemma that it needs does not hold. */
  public @Nullable Lemma prove(Form claim) {
    Theory theory = source.theory();
    boolean asksForFuel =
        claim.isFunctionType()
            && claim.finalResult().head() instanceof Symbol goal
            && Logic.isExistential(goal);
    Statement statement = asksForFuel ? theory.statement(claim) : null;
    return statement == null
            || Forms.parts(statement.conclusion()).stream().noneMatch(this::isPrinted)
        ? null
        : theory.budget().briefly(() -> attempt(claim, statement));
  }

  private boolean isPrinted(Form part) {
    Form type = source.theory().typeOf(part);
    return type != null
        && type.count() > 0
        && Logic.nullaryConstructors(type).size() == 1
        && PrintedText.of(part, source.theory()) != null;
  }

  private @Nullable Lemma attempt(Form claim, Statement statement) {
    Theory theory = source.theory();
    SymbolicSetting setting = source.settingFor(claim);
    Membership trees = setting == null ? null : setting.trees();
    if (setting == null || trees == null) {
      return null;
    }
    ParserLemmas parsers =
        new ParserLemmas(setting.formulas(), trees, definitions, associativity());
    SymbolicProver prover = new SymbolicProver(setting, parsers);
    Form main = prover.prove(Sequent.of(statement, theory.logic()));
    if (main == null) {
      return null;
    }
    // The lemmas may use each other, since each use is at a part of the value. So all must hold.
    List<Lemma> lemmas = new ArrayList<>();
    for (ParserLemmas.Pending next = parsers.next(); next != null; next = parsers.next()) {
      Statement own = theory.statement(next.lemma().type());
      Sequent start = Sequent.of(own, theory.logic());
      Form proof =
          new Splits(theory, prover::prove).onValue(start, start.patterns().get(next.value()));
      if (proof == null) {
        return null;
      }
      lemmas.add(new Lemma(next.lemma(), own, List.of(Lemma.Branch.of(own, proof))));
    }
    Symbol symbol = theory.signature().lemma(claim);
    lemmas.add(new Lemma(symbol, statement, List.of(Lemma.Branch.of(statement, main))));
    lemmas.forEach(theory.lemmas()::add);
    return lemmas.get(lemmas.size() - 1);
  }

  private List<Fact> associativity() {
    return Stream.ofNullable(source.importable().find("list-thms", "++-assoc"))
        .map(source.theory().signature()::symbol)
        .map(lemma -> new Fact(source.theory().normalise(lemma.type()), Form.of(lemma)))
        .toList();
  }
}
