package ndprove.search.auto.conjecture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ndprove.search.auto.logic.Statement;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.testing.ConjectureTester;

/**
 * A way to guess statements that say more than a given one, and are easier to prove by induction.
 */
public interface Strengthening {
  /**
   * A more general statement.
   *
   * @param claims its premises, and last its conclusion
   * @param values of its new variables, at which it gives back the original or nearly so
   */
  record Guess(List<Form> claims, Map<Local, Form> values) {
    public static Guess of(Statement statement) {
      return new Guess(
          Forms.plus(Local.types(statement.premises()), statement.conclusion()), Map.of());
    }

    public List<Form> premises() {
      return claims.subList(0, claims.size() - 1);
    }

    public Form conclusion() {
      return claims.get(claims.size() - 1);
    }

    public Guess replacing(Form part, Form replacement) {
      return new Guess(
          claims.stream().map(claim -> Forms.replace(claim, part, replacement)).toList(), values);
    }

    /** With a new variable that stands for the value. */
    public Guess where(Local variable, Form value) {
      Map<Local, Form> more = new HashMap<>(values);
      more.put(variable, Forms.substitute(value, values));
      return new Guess(claims, more);
    }

    public Guess assuming(Form premise) {
      List<Form> more = new ArrayList<>(claims);
      more.add(0, premise);
      return new Guess(more, values);
    }

    boolean passes(ConjectureTester tester) {
      return tester.isLikely(premises(), conclusion());
    }
  }

  /** The likeliest first. */
  List<Guess> of(Statement statement);
}
