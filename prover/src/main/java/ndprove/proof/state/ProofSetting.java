package ndprove.proof.state;

import ndprove.elab.Probe;
import ndprove.elab.TopLevel;
import ndprove.elab.context.Context;
import ndprove.elab.scope.Importer;
import ndprove.kernel.Value;
import ndprove.proof.goal.Refolding;
import ndprove.proof.tree.LocalLemma;

/**
 * What stays the same during a proof.
 *
 * @param top the context of the theorem
 * @param inHole whether the proof is a term for a hole in a file. The theorem is then a clause
 *     {@code _ = term} that can get no patterns.
 */
public record ProofSetting(
    TopLevel topLevel,
    Importer importer,
    Context top,
    LocalLemma theorem,
    Value statement,
    boolean inHole,
    Refolding refolding) {

  public static ProofSetting of(
      TopLevel topLevel, Importer importer, LocalLemma theorem, Value statement, boolean inHole) {
    Context top = topLevel.context().withScope(topLevel.context().scope().frozen());
    return new ProofSetting(
        topLevel, importer, top, theorem, statement, inHole, Refolding.of(statement));
  }

  Probe probe(Context context) {
    return new Probe(topLevel, context, importer);
  }
}
