package ndprove.session.workspace;

import java.util.Map;
import ndprove.curry.prompt.PromptModule;
import ndprove.curry.verify.PropertyCheck;
import ndprove.syntax.source.Span;

/**
 * What the prompt has added to a Curry module.
 *
 * @param properties those that it has added, with the places where they were typed
 * @param settled those of them that {@code verify}'s checks have passed as the module is now. Any
 *     other holds only by a proof in the translation
 */
public record TypedCurry(
    PromptModule module,
    Map<String, Span> properties,
    Map<String, PropertyCheck.Evidence> settled) {
  public TypedCurry {
    properties = Map.copyOf(properties);
    settled = Map.copyOf(settled);
  }
}
