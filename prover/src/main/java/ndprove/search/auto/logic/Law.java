package ndprove.search.auto.logic;

import java.util.ArrayList;
import java.util.List;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Match;
import ndprove.search.auto.term.Normaliser;
import org.jspecify.annotations.Nullable;

/** A statement that has a proof: a lemma, or a hypothesis with parameters. */
public record Law(Statement statement, Form proof) {
  public Match newMatch() {
    return new Match(statement.parameters());
  }

  /** The instance whose first premise is the fact, or null. */
  public @Nullable Fact from(Fact fact, Normaliser normaliser) {
    Local premise = statement.premises().get(0);
    Match match = newMatch();
    return match.unify(premise.type(), fact.proposition())
        ? instance(match.bind(premise, fact.proof()), normaliser)
        : null;
  }

  /** The instance at values for all the parameters, or null if one has none. */
  public @Nullable Fact instance(Match match, Normaliser normaliser) {
    List<Form> arguments = new ArrayList<>();
    for (Local parameter : statement.parameters()) {
      Form value = match.valueOf(parameter);
      if (value == null && parameter.type().isLevelType()) {
        value = Form.LEVEL_ZERO;
      }
      if (value == null || value.isUnnamed()) {
        return null;
      }
      arguments.add(value);
    }
    Form conclusion = normaliser.normalise(match.instantiate(statement.conclusion()));
    return new Fact(conclusion, proof.apply(arguments));
  }
}
