package ndprove.proof.state;

import java.util.HashMap;
import java.util.Map;
import ndprove.elab.Probe;
import ndprove.elab.TopLevel;
import ndprove.elab.context.Context;
import ndprove.elab.scope.Importer;
import ndprove.elab.scope.Namespace;
import ndprove.elab.scope.Scope;
import ndprove.kernel.Value;
import ndprove.proof.goal.Goal;
import ndprove.proof.goal.GoalPlace;
import ndprove.proof.goal.Refolding;
import ndprove.proof.tree.LocalLemma;
import ndprove.syntax.source.Span;

/**
 * What stays the same during a proof.
 *
 * @param top the context of the theorem
 * @param inHole whether the proof is a term for a hole in a file. The theorem is then a clause
 *     {@code _ = term} that can get no patterns.
 * @param imports the modules from which steps have taken lemmas that were not in scope
 */
public record ProofSetting(
    TopLevel topLevel,
    Importer importer,
    Context top,
    LocalLemma theorem,
    Value statement,
    boolean inHole,
    Refolding refolding,
    Map<String, Namespace> imports) {

  public static ProofSetting of(
      TopLevel topLevel, Importer importer, LocalLemma theorem, Value statement, boolean inHole) {
    Context top = topLevel.context().withScope(topLevel.context().scope().frozen());
    return new ProofSetting(
        topLevel, importer, top, theorem, statement, inHole, Refolding.of(statement), Map.of());
  }

  ProofSetting importing(String module) {
    Map<String, Namespace> more = new HashMap<>(imports);
    more.put(module, importer.load(module, Span.NOWHERE).namespace());
    return new ProofSetting(
        topLevel,
        importer,
        withImports(top, more),
        theorem,
        statement,
        inHole,
        refolding,
        Map.copyOf(more));
  }

  /** The goal with the imports in scope, even if it is older than they are. */
  Goal withImports(Goal goal) {
    if (imports.isEmpty()) {
      return goal;
    }
    GoalPlace place =
        goal.place() instanceof GoalPlace.InTerm term
            ? new GoalPlace.InTerm(withImports(term.clause(), imports), term.anchor())
            : goal.place();
    return goal.at(withImports(goal.context(), imports), place);
  }

  private static Context withImports(Context context, Map<String, Namespace> modules) {
    if (modules.keySet().stream().noneMatch(name -> context.scope().modules(name).isEmpty())) {
      return context;
    }
    Scope scope = context.scope().child();
    modules.forEach(scope::addImport);
    return context.withScope(scope.frozen());
  }

  Probe probe(Context context) {
    return new Probe(topLevel, context, importer);
  }
}
