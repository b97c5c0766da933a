package ndprove.proof.tactic.support;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import ndprove.elab.context.ContextNaming;
import ndprove.elab.context.Hole;
import ndprove.elab.core.Origin;
import ndprove.elab.scope.Entry;
import ndprove.kernel.Constant;
import ndprove.kernel.Global;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Value;
import ndprove.proof.state.ProofState;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;
import org.jspecify.annotations.Nullable;

/**
 * A definition of a library that a step builds on.
 *
 * @param state in which it can be named, by an import if need be
 */
public record LibraryName(ProofState state, Constant constant) {
  /** Null if there is no such module, or if it has no such name. */
  public static @Nullable LibraryName find(ProofState state, String module, String name) {
    List<Entry> entries;
    try {
      entries = state.setting().importer().load(module, Span.NOWHERE).namespace().names().get(name);
    } catch (DiagnosticException noSuchModule) {
      return null;
    }
    if (entries == null) {
      return null;
    }
    Constant constant = entries.get(0).constant();
    boolean isNamed = new ContextNaming(state.context()).canName(constant);
    return new LibraryName(isNamed ? state : state.importing(module), constant);
  }

  /** A state in which the constants of other modules that the value mentions can be named. */
  public static ProofState reaching(ProofState start, Value value) {
    Set<Constant> mentioned = new LinkedHashSet<>();
    Occurrences.any(
        value,
        part -> {
          if (part instanceof Global call && !Hole.isUnknown(call)) {
            mentioned.add(call.constant());
          }
          return false;
        });
    ProofState state = start;
    for (Constant constant : mentioned) {
      String module = Origin.of(constant).module();
      if (!module.equals(start.setting().topLevel().module())
          && !new ContextNaming(state.context()).canName(constant)) {
        state = state.importing(module);
      }
    }
    return state;
  }

  public Expression syntax() {
    return Trees.name(new ContextNaming(state.context()).spellingOf(constant.value()).name());
  }
}
