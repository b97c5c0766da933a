package ndprove.curry.lower;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ndprove.curry.core.FlatOperation;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Call;
import ndprove.curry.core.FlatTerm.Collect;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.FlatTerm.Yield;
import ndprove.curry.core.FlatTerms;
import ndprove.curry.infer.FunctionDefinition;
import ndprove.curry.parse.Preprocessors;

/**
 * Gives {@code DET} the meaning that CurryPP gives it: each call keeps one value. The operations as
 * written stay, for the properties that say that they are deterministic, so whatever reaches such a
 * call is copied.
 */
final class DeterministicOperations {
  private final Monomorphiser monomorphiser;
  private final Map<FlatOperation, FlatOperation> copies = new HashMap<>();

  DeterministicOperations(Monomorphiser monomorphiser) {
    this.monomorphiser = monomorphiser;
  }

  /** The expression must reach nothing outside the subset. */
  FlatTerm applyTo(FlatTerm expression) {
    FlatTerm term = FlatTerms.map(expression, this::applyTo);
    return term instanceof Call call
        ? new Call(operation(call.operation()), call.arguments(), call.type())
        : term;
  }

  /** Whether the expression reaches a marked operation. */
  boolean changes(FlatTerm expression) {
    return FlatTerms.reachable(List.of(expression)).stream().anyMatch(this::isMarked);
  }

  private boolean isMarked(FlatOperation operation) {
    FunctionDefinition definition = monomorphiser.definitionOf(operation);
    return definition != null
        && definition.isMarkedDeterministic()
        && Preprocessors.hasDefaultRules(definition.span().source());
  }

  private FlatOperation operation(FlatOperation written) {
    return copies.computeIfAbsent(
        written,
        key ->
            isMarked(written)
                ? keepingOne(written)
                : changes(written.body()) ? copy(written, "det") : written);
  }

  private FlatOperation keepingOne(FlatOperation written) {
    FlatOperation outer = variant(written, "det");
    // Without choices there is nothing to drop at the calls inside.
    boolean chooses = new Reach(monomorphiser).function(written, written.span()).mayChoose();
    FlatOperation inner = chooses && changes(written.body()) ? copy(written, "rules") : written;
    FlatTerm function = new Call(inner, List.of(), inner.signature());
    outer.define(
        () -> new Collect(Yield.AGREED, function, List.copyOf(outer.parameters()), outer.result()));
    return outer;
  }

  private FlatOperation copy(FlatOperation written, String word) {
    FlatOperation copy = variant(written, word);
    Map<Variable, FlatTerm> own = new HashMap<>();
    written.parameters().forEach(each -> own.put(each, copy.parameters().get(own.size())));
    copy.defer(() -> applyTo(FlatTerms.substitute(written.body(), own)));
    return copy;
  }

  private static FlatOperation variant(FlatOperation written, String word) {
    return written.variant(List.of(word), written.typing(), written.parameters(), written.result());
  }
}
