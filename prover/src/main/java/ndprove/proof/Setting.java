package ndprove.proof;

import ndprove.elab.Outcome;
import ndprove.elab.TopLevel;
import ndprove.elab.context.Hole;
import ndprove.elab.scope.Importer;
import ndprove.elab.state.Watch;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.ParsedDeclarations;
import org.jspecify.annotations.Nullable;

/**
 * Where a proof is elaborated.
 *
 * @param lemmas declarations that come before the proof
 * @param hole for a proof that is to take the place of a hole in a term: that hole. The root lemma
 *     is then a clause {@code _ = term} that can get no patterns.
 */
record Setting(
    TopLevel topLevel, Importer importer, String lemmas, @Nullable Hole hole, Refolding refolding) {
  Outcome elaborate(Lemma root) {
    String text = root.render("");
    ParsedDeclarations parsed =
        Parser.declarations(
            new SourceFile("<proof>", hole == null ? text : text.substring(text.indexOf('\n') + 1))
                .whole());
    if (!parsed.diagnostics().isEmpty()) {
      throw new DiagnosticException(parsed.diagnostics().get(0));
    }
    return hole == null
        ? topLevel.declare(parsed, importer, Watch.NONE)
        : topLevel.inhabit(
            hole.type(), (Declaration.Clause) parsed.declarations().get(0), importer);
  }

  Setting withLemmas(String text) {
    Outcome outcome =
        topLevel.declare(
            Parser.declarations(new SourceFile("<lemmas>", text).whole()), importer, Watch.NONE);
    for (Diagnostic problem : outcome.problems()) {
      if (problem.isError()) {
        throw new DiagnosticException(problem);
      }
    }
    return new Setting(
        outcome.topLevel(), importer, lemmas + text.stripTrailing() + "\n\n", hole, refolding);
  }
}
