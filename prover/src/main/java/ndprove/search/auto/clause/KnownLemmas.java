package ndprove.search.auto.clause;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ndprove.search.auto.control.Alternatives;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Law;
import ndprove.search.auto.logic.Lemma;
import ndprove.search.auto.logic.Statement;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Match;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/** Finds, for a lemma that the search has proved, one that exists already and says as much. */
final class KnownLemmas {
  /** The premises of a lemma that is looked for; each order of them is tried. */
  private static final int MOST_PREMISES = 4;

  private final Theory theory;
  private final Map<Form, Symbol> byType;
  private final Map<Symbol, Law> laws = new HashMap<>();

  KnownLemmas(Theory theory, Map<Form, Symbol> byType) {
    this.theory = theory;
    this.byType = byType;
  }

  /** A function of the lemma's parameters that applies the known one, or null. */
  @Nullable Form replacementOf(Lemma lemma) {
    Symbol same = byType.get(theory.normalise(lemma.symbol().type()));
    if (same != null && same.supplied() == 0) {
      return Form.of(same);
    }
    Statement statement = lemma.statement();
    List<Fact> facts = statement.hypotheses(theory.logic());
    Form goal = theory.normalise(statement.conclusion());
    Set<Symbol> mentioned = Forms.symbols(theory.normalise(lemma.symbol().type()));
    for (Map.Entry<Form, Symbol> known :
        facts.size() > MOST_PREMISES ? Set.<Map.Entry<Form, Symbol>>of() : byType.entrySet()) {
      Form conclusion = known.getKey().finalResult();
      if (known.getValue().supplied() > 0
          || conclusion.head() != goal.head()
          || Forms.symbols(conclusion).stream()
              .anyMatch(each -> each.isFunction() && !mentioned.contains(each))
          || !theory.logic().isProposition(conclusion)) {
        continue;
      }
      Law law =
          laws.computeIfAbsent(
              known.getValue(), symbol -> theory.law(new Fact(known.getKey(), Form.of(symbol))));
      Form proof = use(law, facts, goal);
      if (proof == null && theory.isEquation(goal)) {
        Form reversed =
            use(law, facts, new Fact(goal, Inference.REFLEXIVITY).reversed().proposition());
        proof = reversed == null ? null : Inference.symmetry(reversed);
      }
      if (proof != null) {
        return Binders.lambdas(statement.parameters(), proof);
      }
    }
    return null;
  }

  private @Nullable Form use(Law law, List<Fact> facts, Form goal) {
    Match match = law.newMatch();
    Fact instance =
        match.unify(law.statement().conclusion(), goal) ? complete(law, match, facts, 0) : null;
    return instance != null && instance.proposition().equals(goal) ? instance.proof() : null;
  }

  private @Nullable Fact complete(Law law, Match match, List<Fact> facts, int from) {
    if (from == law.statement().premises().size()) {
      return law.instance(match, theory.normaliser());
    }
    Local premise = law.statement().premises().get(from);
    return Alternatives.first(
        facts,
        fact -> {
          Match extended = match.extended(premise.type(), theory.normalise(fact.proposition()));
          return extended == null
              ? null
              : complete(law, extended.bind(premise, fact.proof()), facts, from + 1);
        });
  }
}
