package ndprove.syntax.print;

import static ndprove.syntax.print.SourcePrinter.printArguments;
import static ndprove.syntax.print.SourcePrinter.printBindings;

import java.util.ArrayList;
import java.util.List;
import ndprove.syntax.tree.ClauseStep;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Directives;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Expression.Name;
import org.jspecify.annotations.Nullable;

/** The part of {@link SourcePrinter} that writes declarations. */
final class DeclarationPrinter {
  private DeclarationPrinter() {}

  static String print(Declaration declaration) {
    if (declaration instanceof Declaration.Signature signature) {
      return signature.name().text() + typed(signature.type());
    }
    if (declaration instanceof Declaration.Clause clause) {
      return clause(clause);
    }
    if (declaration instanceof Declaration.Data data) {
      String head = "data " + data.name().text() + printBindings(data.parameters());
      List<Declaration.Signature> constructors = data.constructors();
      return head
          + typed(data.type())
          + (constructors == null ? "" : " where" + block(constructors));
    }
    if (declaration instanceof Declaration.RecordType type) {
      String head = "record " + type.name().text() + printBindings(type.parameters());
      return head + typed(type.type()) + (type.body() == null ? "" : body(type.body()));
    }
    if (declaration instanceof Declaration.Field field) {
      String name = field.name().text();
      return "field " + (field.hidden() ? SourcePrinter.braced(name) : name) + typed(field.type());
    }
    if (declaration instanceof Declaration.Postulate postulate) {
      return "postulate " + postulate.name().text() + typed(postulate.type());
    }
    if (declaration instanceof Declaration.Mutual mutual) {
      return "mutual" + block(mutual.declarations());
    }
    if (declaration instanceof Declaration.Private hidden) {
      return "private" + block(hidden.declarations());
    }
    if (declaration instanceof Declaration.Infix infix) {
      return infix.fixity() + " " + names(infix.names());
    }
    if (declaration instanceof Declaration.Builtin builtin) {
      return "{-# BUILTIN " + builtin.kind() + " " + builtin.name().text() + " #-}";
    }
    if (declaration instanceof Declaration.Options options) {
      return "{-# OPTIONS " + String.join(" ", options.options()) + " #-}";
    }
    return moduleOrVerbatim(declaration);
  }

  private static String moduleOrVerbatim(Declaration declaration) {
    if (declaration instanceof Declaration.ModuleDefinition module) {
      String head = "module " + module.name().text() + printBindings(module.parameters());
      return head + " where" + block(module.declarations());
    }
    if (declaration instanceof Declaration.ModuleApplication applied) {
      return (applied.open() ? "open module " : "module ")
          + (applied.name().text() + printBindings(applied.parameters()) + " = ")
          + (applied.target().text() + printArguments(applied.arguments()))
          + directives(applied.directives());
    }
    if (declaration instanceof Declaration.Open open) {
      return "open " + open.module().text() + directives(open.directives());
    }
    if (declaration instanceof Declaration.Import imported) {
      return (imported.open() ? "open import " : "import ")
          + (imported.module().text() + printArguments(imported.arguments()))
          + (imported.alias() == null ? "" : " as " + imported.alias().text())
          + directives(imported.directives());
    }
    // The tree keeps neither the variables of a syntax declaration nor the text of a broken one.
    return declaration.span().text();
  }

  static String printInline(List<Declaration> declarations) {
    List<String> texts = new ArrayList<>();
    for (Declaration declaration : declarations) {
      texts.add(print(declaration));
    }
    return String.join(" ; ", texts);
  }

  static String names(List<Name> names) {
    List<String> texts = new ArrayList<>();
    for (Name name : names) {
      texts.add(name.text());
    }
    return String.join(" ", texts);
  }

  private static String typed(@Nullable Expression type) {
    return type == null ? "" : " : " + SourcePrinter.print(type);
  }

  private static String block(List<? extends Declaration> declarations) {
    StringBuilder out = new StringBuilder();
    for (Declaration declaration : declarations) {
      out.append(indented(print(declaration)));
    }
    return out.toString();
  }

  private static String indented(String lines) {
    return ("\n" + lines).replace("\n", "\n  ");
  }

  private static String body(Declaration.RecordBody body) {
    return " where"
        + (body.inductive() ? indented("inductive") : "")
        + (body.eta() == null ? "" : indented(body.eta() ? "eta-equality" : "no-eta-equality"))
        + (body.constructor() == null ? "" : indented("constructor " + body.constructor().text()))
        + block(body.declarations());
  }

  private static String clause(Declaration.Clause clause) {
    StringBuilder out = new StringBuilder(SourcePrinter.print(clause.left()));
    for (Expression pattern : clause.withPatterns()) {
      out.append(" | ").append(SourcePrinter.print(pattern));
    }
    ClauseStep previous = null;
    for (ClauseStep step : clause.steps()) {
      String keyword = step instanceof ClauseStep.Rewrite ? " rewrite " : " with ";
      out.append(previous != null && previous.getClass() == step.getClass() ? " | " : keyword);
      out.append(step(step));
      previous = step;
    }
    if (clause.right() != null) {
      out.append(" = ").append(SourcePrinter.print(clause.right()));
    }
    Declaration.Where where = clause.where();
    if (where != null) {
      String module = where.moduleName() == null ? "" : "module " + where.moduleName().text() + " ";
      out.append(indented(module + "where" + block(where.declarations())));
    }
    return out.toString();
  }

  private static String step(ClauseStep step) {
    if (step instanceof ClauseStep.With with) {
      return SourcePrinter.print(with.scrutinee()) + equation(with.equation());
    }
    if (step instanceof ClauseStep.Invert invert) {
      return (SourcePrinter.print(invert.pattern()) + " ← ")
          + (SourcePrinter.print(invert.scrutinee()) + equation(invert.equation()));
    }
    return SourcePrinter.print(((ClauseStep.Rewrite) step).equation());
  }

  private static String equation(@Nullable Name name) {
    return name == null ? "" : " in " + name.text();
  }

  private static String directives(Directives directives) {
    List<String> renamings = new ArrayList<>();
    for (Directives.Renaming renaming : directives.renaming()) {
      String fixity = renaming.fixity() == null ? "" : renaming.fixity() + " ";
      renamings.add(item(renaming.from()) + " to " + fixity + renaming.to().text());
    }
    return (directives.isPublic() ? " public" : "")
        + (directives.using() == null ? "" : " using " + items(directives.using()))
        + (directives.hiding().isEmpty() ? "" : " hiding " + items(directives.hiding()))
        + (renamings.isEmpty() ? "" : " renaming (" + String.join("; ", renamings) + ")");
  }

  private static String items(List<Directives.Item> items) {
    return "(" + String.join("; ", items.stream().map(DeclarationPrinter::item).toList()) + ")";
  }

  private static String item(Directives.Item item) {
    return (item.module() ? "module " : "") + item.name().text();
  }
}
