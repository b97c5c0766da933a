package ndprove.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import ndprove.elab.Outcome;
import ndprove.elab.TopLevel;
import ndprove.elab.state.Watch;
import ndprove.proof.clause.Polishing;
import ndprove.proof.clause.ProofLayout;
import ndprove.proof.state.ProofSetting;
import ndprove.proof.step.StepParser;
import ndprove.proof.tree.ProofTree;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.print.SourcePrinter;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;
import ndprove.syntax.token.Token;
import ndprove.syntax.token.TokenKind;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.ParsedDeclarations;

/** A proof tree without goals, polished and written out. */
final class FinishedProof {
  private final ProofSetting setting;
  private final TopLevel topLevel;
  private final boolean hasHoles;
  private final List<Declaration> declarations;

  FinishedProof(ProofSetting setting, ProofTree tree) {
    this.setting = setting;
    this.topLevel = withImports(setting);
    this.hasHoles = !tree.postponed().isEmpty();
    this.declarations =
        new Polishing(setting.top().scope(), this::holds).polish(tree, setting.theorem());
  }

  static List<String> importsOf(ProofSetting setting) {
    return setting.imports().keySet().stream().sorted().map(module -> "import " + module).toList();
  }

  private static TopLevel withImports(ProofSetting setting) {
    if (setting.imports().isEmpty()) {
      return setting.topLevel();
    }
    SourceFile lines = new SourceFile("<proof>", String.join("\n", importsOf(setting)));
    return setting
        .topLevel()
        .declare(Parser.declarations(lines.whole()), setting.importer(), Watch.NONE)
        .topLevel();
  }

  /** The definition of the theorem, or the term for a hole. */
  String text() {
    if (!setting.inHole()) {
      return print(declarations);
    }
    Declaration.Clause clause = asClause(declarations);
    String term = SourcePrinter.print(Objects.requireNonNull(clause.right()));
    return term + "\n" + ProofLayout.where(clause, "");
  }

  /** The text of a hole's file with the proof in its place. */
  String placedAt(HoleSite site) {
    return setting.inHole()
        ? site.withTerm(asClause(declarations))
        : site.withClauses(declarations.stream().filter(one -> !isStatement(one)).toList());
  }

  // What is checked is the text, since that is what `qed` submits.
  private boolean holds(List<Declaration> proof) {
    String text = setting.inHole() ? ProofLayout.print(List.of(asClause(proof)), "") : print(proof);
    ParsedDeclarations parsed = Parser.declarations(new SourceFile("<proof>", text).whole());
    if (!parsed.diagnostics().isEmpty()) {
      return false;
    }
    Outcome outcome =
        setting.inHole()
            ? topLevel.inhabit(
                setting.statement(),
                (Declaration.Clause) parsed.declarations().get(0),
                setting.importer())
            : topLevel.declare(parsed, setting.importer(), Watch.NONE);
    return outcome.diagnostics().isEmpty()
        && (hasHoles ? outcome.undetermined().isEmpty() : outcome.isComplete());
  }

  private String print(List<Declaration> proof) {
    int statement = (int) proof.stream().takeWhile(one -> !isStatement(one)).count();
    return ProofLayout.print(proof.subList(0, statement), "")
        + (setting.theorem().name() + " : " + asWritten(setting.theorem().type()) + "\n")
        + ProofLayout.print(proof.subList(statement + 1, proof.size()), "");
  }

  private boolean isStatement(Declaration declaration) {
    return declaration instanceof Declaration.Signature signature
        && signature.name().text().equals(setting.theorem().name());
  }

  /** The user's own words on one line, unless their layout has a meaning. */
  private static String asWritten(Expression type) {
    StringBuilder line = new StringBuilder();
    int end = 0;
    for (Token token : StepParser.tokensOf(type.span())) {
      if (token.kind() == TokenKind.LET || token.kind() == TokenKind.WHERE) {
        return SourcePrinter.print(type);
      }
      line.append(token.start() > end && end > 0 ? " " : "").append(token.text());
      end = token.end();
    }
    return line.toString();
  }

  /** The one clause of a hole's proof, with the lemmas around it moved into its {@code where}. */
  private Declaration.Clause asClause(List<Declaration> proof) {
    int statement = (int) proof.stream().takeWhile(one -> !isStatement(one)).count();
    Declaration.Clause clause = (Declaration.Clause) proof.get(statement + 1);
    List<Declaration> lemmas = new ArrayList<>(proof.subList(0, statement));
    lemmas.addAll(clause.where() == null ? List.of() : clause.where().declarations());
    lemmas.addAll(proof.subList(statement + 2, proof.size()));
    Declaration.Where where =
        lemmas.isEmpty() ? null : new Declaration.Where(Span.NOWHERE, null, lemmas);
    return new Declaration.Clause(
        Span.NOWHERE, clause.left(), List.of(), List.of(), clause.right(), where);
  }
}
