package ndprove.search.auto.logic;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Telescope;

/**
 * A proposition taken apart.
 *
 * @param variables the parameters that the rest mentions, or that are data
 * @param premises the other parameters, whose types are the hypotheses
 */
public record Statement(Telescope telescope, List<Local> variables, List<Local> premises) {
  public static Statement of(Telescope telescope, Logic logic) {
    Set<Local> mentioned = Forms.locals(telescope.result());
    telescope.variables().forEach(parameter -> Forms.addLocals(parameter.type(), mentioned));
    List<Local> variables = new ArrayList<>();
    List<Local> premises = new ArrayList<>();
    for (Local parameter : telescope.variables()) {
      boolean isPremise = !mentioned.contains(parameter) && logic.isClaim(parameter.type());
      (isPremise ? premises : variables).add(parameter);
    }
    return new Statement(telescope, variables, premises);
  }

  public List<Local> parameters() {
    return telescope.variables();
  }

  public Form conclusion() {
    return telescope.result();
  }

  /** The conclusion, and then the premises. */
  public List<Form> propositions() {
    return Stream.concat(Stream.of(conclusion()), premises.stream().map(Local::type)).toList();
  }

  /** What may be assumed in proving the conclusion. */
  public List<Fact> hypotheses(Logic logic) {
    List<Fact> facts = new ArrayList<>();
    for (Local parameter : parameters()) {
      if (premises.contains(parameter) || logic.isProposition(parameter.type())) {
        facts.add(Fact.of(parameter));
      }
    }
    return facts;
  }
}
