package ndprove.session.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import ndprove.session.export.Mentions;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;
import ndprove.syntax.text.DeclaredNames;
import ndprove.syntax.text.Groups;
import ndprove.syntax.text.Margins;
import ndprove.syntax.tree.Declaration;

/** Finds the text of a definition in its source. */
public final class Listing {
  private Listing() {}

  /** {@code place} is where the name is declared, or {@link Span#NOWHERE} if that is not known. */
  public static Optional<String> of(String name, Span place, SourceFile source) {
    List<Declaration> declarations = Parser.file(source).module().declarations();
    return among(declarations, name, place).or(() -> among(declarations, name, Span.NOWHERE));
  }

  private static Optional<String> among(List<Declaration> declarations, String name, Span place) {
    List<String> texts = new ArrayList<>();
    for (Span group : Groups.of(declarations)) {
      List<Declaration> members =
          declarations.stream().filter(member -> Groups.contains(group, member.span())).toList();
      Declaration first = members.get(0);
      boolean here = place == Span.NOWHERE || Groups.contains(group, place);
      List<Declaration> inner =
          first instanceof Declaration.ModuleDefinition module
              ? module.declarations()
              : DeclaredNames.blockOf(first);
      Optional<String> deeper =
          here && texts.isEmpty() ? among(inner, name, place) : Optional.empty();
      if (deeper.isPresent()) {
        return deeper;
      }
      boolean declares = DeclaredNames.outermost(members).contains(name);
      boolean isField =
          first instanceof Declaration.RecordType && DeclaredNames.nested(members).contains(name);
      if (texts.isEmpty() ? here && (declares || isField) : declares) {
        texts.add(Margins.block(group));
      } else if (texts.size() == 1 && !texts.get(0).contains("\n")) {
        texts.addAll(laterClauses(members, name));
      }
    }
    return texts.isEmpty() ? Optional.empty() : Optional.of(String.join("\n", texts));
  }

  /** The clauses of a function that was declared ahead of them. */
  private static List<String> laterClauses(List<Declaration> declarations, String name) {
    List<String> texts = new ArrayList<>();
    for (Declaration declaration : declarations) {
      if (declaration instanceof Declaration.Clause clause
          && (new Mentions().add(clause.left().span().text()).includes(name)
              || (!texts.isEmpty() && clause.span().text().startsWith("...")))) {
        texts.add(Margins.block(clause.span()));
      }
    }
    return texts;
  }
}
