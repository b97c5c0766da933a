package ndprove.proof;

import java.util.List;
import java.util.Objects;
import ndprove.elab.context.Hole;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/**
 * The clause around a hole in a file, for writing a proof back.
 *
 * @param signature that of the definition, if the hole is all there is to it, as in {@code f = ?}
 * @param start where the definition starts, which is where its lemmas go
 */
record HoleSite(
    Span hole,
    Declaration.@Nullable Clause clause,
    Declaration.@Nullable Signature signature,
    int start) {
  static HoleSite of(Hole hole) {
    Span span = hole.span();
    HoleSite site = search(Parser.file(span.source()).module().declarations(), span, -1);
    return site == null
        ? new HoleSite(span, null, null, span.source().startOfLine(span.start()))
        : site;
  }

  private static @Nullable HoleSite search(
      List<Declaration> declarations, Span hole, int outerStart) {
    Declaration.Signature latest = null;
    Declaration previous = null;
    for (Declaration declaration : declarations) {
      latest = declaration instanceof Declaration.Signature signature ? signature : latest;
      Declaration.Clause clause = declaration instanceof Declaration.Clause own ? own : null;
      boolean abbreviation =
          clause != null
              && clause.left() instanceof Expression.Name name
              && (latest == null || !latest.name().text().equals(name.text()));
      int start =
          outerStart >= 0
              ? outerStart
              : (latest == null || abbreviation ? declaration : latest).span().start();
      HoleSite inner = search(inside(declaration), hole, clause == null ? outerStart : start);
      if (inner != null) {
        return inner;
      }
      if (clause != null
          && clause.span().start() <= hole.start()
          && hole.end() <= clause.span().end()) {
        boolean whole =
            previous == latest
                && !abbreviation
                && clause.left() instanceof Expression.Name
                && clause.right() instanceof Expression.Hole
                && clause.steps().isEmpty()
                && clause.where() == null;
        return new HoleSite(hole, clause, whole ? latest : null, start);
      }
      previous = declaration;
    }
    return null;
  }

  private static List<Declaration> inside(Declaration declaration) {
    if (declaration instanceof Declaration.Clause clause) {
      return clause.where() == null ? List.of() : clause.where().declarations();
    }
    if (declaration instanceof Declaration.ModuleDefinition module) {
      return module.declarations();
    }
    if (declaration instanceof Declaration.RecordType type) {
      return type.body() == null ? List.of() : type.body().declarations();
    }
    if (declaration instanceof Declaration.Mutual mutual) {
      return mutual.declarations();
    }
    return declaration instanceof Declaration.Private hidden ? hidden.declarations() : List.of();
  }

  String complete(Lemma proof, String lemmas) {
    StringBuilder text = new StringBuilder(hole.source().text());
    if (clause != null && signature != null) {
      StringBuilder clauses = new StringBuilder();
      ProofClause.render(
          proof.clauses(), proof.name(), null, indentOf(clause.span().start()), clauses);
      text.replace(clause.span().start(), clause.span().end(), clauses.toString().strip());
    } else {
      ProofClause only = proof.clauses().get(0);
      addLocals(only.where(), text);
      String term = Texts.indented(Objects.requireNonNull(only.right()), indentOf(hole.start()));
      boolean alone = clause != null && clause.right() instanceof Expression.Hole;
      text.replace(hole.start(), hole.end(), alone ? term : Texts.atom(term));
    }
    return text.insert(start, Texts.indented(lemmas, indentOf(start))).toString();
  }

  private void addLocals(List<Lemma> locals, StringBuilder text) {
    if (locals.isEmpty()) {
      return;
    }
    if (clause == null) {
      throw new DiagnosticException(
          ErrorKind.TACTIC, hole, "this proof needs a `where`, and the hole is not in a clause");
    }
    Declaration.Where where = clause.where();
    boolean hasBlock = where != null && !where.declarations().isEmpty();
    String indent =
        hasBlock
            ? indentOf(Objects.requireNonNull(where).declarations().get(0).span().start())
            : indentOf(clause.span().start()) + "  ";
    StringBuilder block = new StringBuilder(where == null ? "\n" + indent + "where\n" : "\n");
    for (Lemma local : locals) {
      block.append(local.render(indent));
    }
    text.insert(clause.span().end(), block.toString().stripTrailing());
  }

  private String indentOf(int offset) {
    SourceFile source = hole.source();
    return " ".repeat(source.text().codePointCount(source.startOfLine(offset), offset));
  }
}
