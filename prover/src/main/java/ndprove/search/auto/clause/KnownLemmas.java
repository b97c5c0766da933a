package ndprove.search.auto.clause;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import ndprove.search.auto.control.Alternatives;
import ndprove.search.auto.control.Budget;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Law;
import ndprove.search.auto.logic.Lemma;
import ndprove.search.auto.logic.Logic;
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

/** Finds, for a lemma that the search has proved, a short proof from those that exist already. */
final class KnownLemmas {
  /** The premises of a lemma that is looked for; each order of them is tried. */
  private static final int MOST_PREMISES = 4;

  /** How deeply known lemmas may nest. More would not read well in the place of each use. */
  private static final int DEEPEST = 2;

  /** The steps for one lemma. */
  private static final int STEPS = 20_000;

  private final Theory theory;
  private final Map<Form, Symbol> byType;
  private final Map<Symbol, Law> laws = new HashMap<>();

  /** What a proof may use. */
  private record Means(List<Fact> facts, List<Law> laws) {}

  KnownLemmas(Theory theory, Map<Form, Symbol> byType) {
    this.theory = theory;
    this.byType = byType;
  }

  /** A function of the lemma's parameters that applies known ones, or null. */
  @Nullable Form replacementOf(Lemma lemma) {
    Form type = theory.normalise(lemma.symbol().type());
    Symbol same = byType.get(type);
    if (same != null && same.supplied() == 0) {
      return Form.of(same);
    }
    Statement statement = lemma.statement();
    List<Fact> facts =
        statement.hypotheses(theory.logic()).stream()
            .map(fact -> new Fact(theory.normalise(fact.proposition()), fact.proof()))
            .toList();
    if (facts.size() > MOST_PREMISES) {
      return null;
    }
    Means means = new Means(facts, lawsAbout(Forms.symbols(type)));
    Form goal = theory.normalise(statement.conclusion());
    Form proof =
        theory
            .budget()
            .within(
                STEPS,
                () ->
                    Alternatives.first(
                        IntStream.rangeClosed(1, DEEPEST).boxed().toList(),
                        depth -> prove(goal, means, depth)));
    return proof == null ? null : Binders.lambdas(statement.parameters(), proof);
  }

  private List<Law> lawsAbout(Set<Symbol> mentioned) {
    List<Law> found = new ArrayList<>();
    byType.forEach(
        (type, lemma) -> {
          Form conclusion = type.finalResult();
          if (lemma.supplied() == 0
              && conclusion.head() instanceof Symbol claim
              && mentioned.contains(claim)
              && theory.logic().isProposition(conclusion)
              && Forms.symbols(conclusion).stream()
                  .allMatch(each -> !each.isFunction() || mentioned.contains(each))) {
            found.add(laws.computeIfAbsent(lemma, key -> theory.law(new Fact(type, Form.of(key)))));
          }
        });
    // The fewer premises, the shorter the proof.
    found.sort(Comparator.comparing(law -> law.statement().premises().size()));
    return found;
  }

  private @Nullable Form prove(Form goal, Means means, int depth) {
    Form proof = proveAsItStands(goal, means, depth);
    if (proof != null || !theory.isEquation(goal)) {
      return proof;
    }
    Form reversed = proveAsItStands(Logic.flipped(goal), means, depth);
    return reversed == null ? null : Inference.symmetry(reversed);
  }

  private @Nullable Form proveAsItStands(Form goal, Means means, int depth) {
    for (Fact fact : means.facts()) {
      if (fact.proposition().equals(goal)) {
        return fact.proof();
      }
    }
    return Alternatives.first(
        depth == 0 ? List.<Law>of() : means.laws(),
        law -> {
          theory.spend(Budget.MATCH);
          Match match = law.newMatch().extended(law.statement().conclusion(), goal);
          Fact instance = match == null ? null : complete(law, match, means, depth - 1);
          return instance != null && instance.proposition().equals(goal) ? instance.proof() : null;
        });
  }

  /** A premise is proved once its variables have values, and a fact supplies those before. */
  private @Nullable Fact complete(Law law, Match match, Means means, int depth) {
    List<Local> open =
        law.statement().premises().stream().filter(each -> match.valueOf(each) == null).toList();
    if (open.isEmpty()) {
      return law.instance(match, theory.normaliser());
    }
    for (Local premise : open) {
      if (match.covers(premise.type())) {
        Form proof = prove(theory.normalise(match.instantiate(premise.type())), means, depth);
        return proof == null ? null : complete(law, match.bind(premise, proof), means, depth);
      }
    }
    for (Local premise : open) {
      for (Fact fact : means.facts()) {
        theory.spend(Budget.MATCH_FACT);
        Match extended = match.extended(premise.type(), fact.proposition());
        Fact instance =
            extended == null
                ? null
                : complete(law, extended.bind(premise, fact.proof()), means, depth);
        if (instance != null) {
          return instance;
        }
      }
    }
    return null;
  }
}
