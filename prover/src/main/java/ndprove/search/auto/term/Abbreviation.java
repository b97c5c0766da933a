package ndprove.search.auto.term;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A test that is defined by combining recursive ones, as x ≤ y is by x < y || x == y. Its laws are
 * far simpler than those of its parts, so the normaliser folds it wherever it is stuck.
 */
record Abbreviation(Form call, List<Local> parameters, Form body) {
  /** Null if the function is defined in any other way. */
  static @Nullable Abbreviation of(Symbol function, CallGraph calls, Normaliser normaliser) {
    if (!function.isFunction()
        || !function.isNamed()
        || function.supplied() > 0
        || calls.isRecursive(function)) {
      return null;
    }
    List<Local> parameters = Telescope.of(function.type(), normaliser).variables();
    List<Form> operands = Local.forms(parameters);
    Form call = Form.of(function, operands);
    Form body = normaliser.run(call).result();
    boolean fits =
        body != null
            && parameters.size() == 2
            && body.isCall()
            && body.count() == 2
            && !calls.isRecursive((Symbol) body.head())
            && body.arguments().stream()
                .allMatch(
                    test ->
                        test.isCall()
                            && calls.isRecursive((Symbol) test.head())
                            && test.count() == 2
                            && test.arguments().containsAll(operands))
            && normaliser.normalise(body).equals(body);
    return fits ? new Abbreviation(call, parameters, Objects.requireNonNull(body)) : null;
  }

  /** The call that unfolds to the form, or null. */
  @Nullable Form fold(Form form) {
    Match match = new Match(parameters);
    return match.unify(body, form) ? match.instantiate(call) : null;
  }
}
