package ndprove.proof;

import java.util.List;
import java.util.Objects;
import ndprove.elab.context.Hole;
import ndprove.proof.clause.ProofLayout;
import ndprove.proof.expression.Syntax;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.print.SourcePrinter;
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
 */
record HoleSite(
    Span hole, Declaration.@Nullable Clause clause, Declaration.@Nullable Signature signature) {

  static HoleSite of(Hole hole) {
    Span span = hole.span();
    HoleSite site = search(Parser.file(span.source()).module().declarations(), span);
    return site == null ? new HoleSite(span, null, null) : site;
  }

  private static @Nullable HoleSite search(List<Declaration> declarations, Span hole) {
    Declaration previous = null;
    for (Declaration declaration : declarations) {
      HoleSite inner = search(inside(declaration), hole);
      if (inner != null) {
        return inner;
      }
      if (declaration instanceof Declaration.Clause clause
          && clause.span().start() <= hole.start()
          && hole.end() <= clause.span().end()) {
        boolean isJustHole =
            clause.right() instanceof Expression.Hole
                && clause.steps().isEmpty()
                && clause.where() == null;
        return previous instanceof Declaration.Signature signature
                && signature.name().text().equals(Syntax.nameOf(clause.left()))
                && isJustHole
            ? new HoleSite(hole, clause, signature)
            : new HoleSite(hole, clause, null);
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
    return declaration instanceof Declaration.Modified modified
        ? modified.declarations()
        : List.of();
  }

  /** The file with these declarations for the one clause of the definition. */
  String withClauses(List<Declaration> clauses) {
    Span old = Objects.requireNonNull(clause).span();
    String text = ProofLayout.print(clauses, indentOf(old.start())).strip();
    return new StringBuilder(hole.source().text()).replace(old.start(), old.end(), text).toString();
  }

  /** The file with the right-hand side in the hole, and its lemmas in the hole's clause. */
  String withTerm(Declaration.Clause proof) {
    StringBuilder text = new StringBuilder(hole.source().text());
    if (proof.where() != null) {
      addLocals(proof.where().declarations(), text);
    }
    Expression term = Objects.requireNonNull(proof.right());
    boolean alone = clause != null && clause.right() instanceof Expression.Hole;
    String written = alone ? SourcePrinter.print(term) : SourcePrinter.printAtom(term);
    return text.replace(hole.start(), hole.end(), written).toString();
  }

  private void addLocals(List<Declaration> locals, StringBuilder text) {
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
    String start = where == null ? "\n" + indent + "where\n" : "\n";
    text.insert(clause.span().end(), start + ProofLayout.print(locals, indent).stripTrailing());
  }

  private String indentOf(int offset) {
    SourceFile source = hole.source();
    return " ".repeat(source.text().codePointCount(source.startOfLine(offset), offset));
  }
}
