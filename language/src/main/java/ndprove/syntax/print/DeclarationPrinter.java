package ndprove.syntax.print;

import static ndprove.syntax.print.Document.SPACE;
import static ndprove.syntax.print.Document.group;
import static ndprove.syntax.print.Document.separated;
import static ndprove.syntax.print.Document.text;
import static ndprove.syntax.print.ExpressionPrinter.arguments;
import static ndprove.syntax.print.ExpressionPrinter.bindings;

import java.util.ArrayList;
import java.util.List;
import ndprove.syntax.tree.Binding;
import ndprove.syntax.tree.ClauseStep;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Directives;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Expression.Name;
import org.jspecify.annotations.Nullable;

/** The part of {@link SourcePrinter} that lays out declarations. */
final class DeclarationPrinter {
  private static final Document NOTHING = text("");

  private DeclarationPrinter() {}

  static List<Document> documents(List<? extends Declaration> declarations) {
    return declarations.stream().map(DeclarationPrinter::document).toList();
  }

  /** The declarations of a {@code let}. */
  static Document local(List<Declaration> declarations) {
    return Document.block(documents(declarations));
  }

  private static Document document(Declaration declaration) {
    if (declaration instanceof Declaration.Signature signature) {
      Document typed =
          typed(
              text((signature.irrelevant() ? "." : "") + signature.name().text()),
              signature.type());
      return signature.instance() ? keyword("instance ", typed) : typed;
    } else if (declaration instanceof Declaration.Clause clause) {
      return clause(clause);
    } else if (declaration instanceof Declaration.Data data) {
      Document head = typed(header("data ", data.name(), data.parameters()), data.type());
      return data.constructors() == null ? head : where(head, documents(data.constructors()));
    } else if (declaration instanceof Declaration.RecordType type) {
      Document head = typed(header("record ", type.name(), type.parameters()), type.type());
      return type.body() == null ? head : where(head, body(type.body()));
    } else if (declaration instanceof Declaration.Field field) {
      Document name = text(field.name().text());
      return keyword(
          (field.instance() ? "field instance " : "field ") + (field.irrelevant() ? "." : ""),
          typed(field.instance() ? name : name.inBrackets(field.visibility()), field.type()));
    } else if (declaration instanceof Declaration.Generalisable variable) {
      Document name = text(variable.name().text());
      return keyword(
          variable.irrelevant() ? "variable ." : "variable ",
          typed(name.inBrackets(variable.visibility()), variable.type()));
    } else if (declaration instanceof Declaration.Postulate postulate) {
      return keyword(
          postulate.irrelevant() ? "postulate ." : "postulate ",
          typed(text(postulate.name().text()), postulate.type()));
    } else if (declaration instanceof Declaration.Primitive primitive) {
      return keyword("primitive ", typed(text(primitive.name().text()), primitive.type()));
    } else if (declaration instanceof Declaration.Synonym synonym) {
      Document head = header("pattern ", synonym.name(), List.copyOf(synonym.parameters()));
      return group(head, text(" = "), ExpressionPrinter.document(synonym.pattern()));
    } else if (declaration instanceof Declaration.Mutual mutual) {
      return above(text("mutual"), documents(mutual.declarations()));
    } else if (declaration instanceof Declaration.Modified modified) {
      return above(text(modified.modifier().keyword()), documents(modified.declarations()));
    } else if (declaration instanceof Declaration.Infix infix) {
      List<Document> names = infix.names().stream().map(name -> text(name.text())).toList();
      return spaced(text(infix.fixity().toString()), names);
    } else if (declaration instanceof Declaration.Builtin builtin) {
      return text("{-# BUILTIN " + builtin.kind() + " " + builtin.name().text() + " #-}");
    } else if (declaration instanceof Declaration.Inline pragma) {
      return text("{-# INLINE " + pragma.name().text() + " #-}");
    } else if (declaration instanceof Declaration.Options options) {
      return text("{-# OPTIONS " + String.join(" ", options.options()) + " #-}");
    } else if (declaration instanceof Declaration.ModuleDefinition module) {
      Document head = header("module ", module.name(), module.parameters());
      return where(head, documents(module.declarations()));
    } else if (declaration instanceof Declaration.ModuleApplication applied) {
      String start = applied.open() ? "open module " : "module ";
      Document head = header(start, applied.name(), applied.parameters());
      return group(head, text(" = "), target(applied).asRun());
    } else if (declaration instanceof Declaration.Open open) {
      return directed(text("open " + open.module().text()), open.directives());
    } else if (declaration instanceof Declaration.Import imported) {
      String start = (imported.open() ? "open import " : "import ") + imported.module().text();
      Document alias = imported.alias() == null ? NOTHING : text(" as " + imported.alias().text());
      Document head = spaced(text(start), arguments(imported.arguments()));
      return directed(group(head, alias), imported.directives());
    } else if (declaration instanceof Declaration.Syntax
        || declaration instanceof Declaration.Broken) {
      // The tree keeps neither the variables of a syntax declaration nor the text of a broken one.
      return Document.lines(declaration.span().text().lines().map(Document::text).toList());
    }
    throw new IllegalArgumentException("no layout for " + declaration);
  }

  /** What stands after the {@code =} of a module application. */
  static Document target(Declaration.ModuleApplication applied) {
    return directed(
        spaced(text(applied.target().text()), arguments(applied.arguments())),
        applied.directives());
  }

  private static Document spaced(Document first, List<Document> others) {
    List<Document> all = new ArrayList<>(List.of(first));
    all.addAll(others);
    return group(separated(all, SPACE));
  }

  private static Document header(String start, Name name, List<Binding> parameters) {
    return spaced(text(start + name.text()), bindings(parameters));
  }

  private static Document typed(Document head, @Nullable Expression type) {
    return type == null ? head : group(head, text(" : "), ExpressionPrinter.document(type).asRun());
  }

  /** A layout keyword, whose block starts on the same line. */
  private static Document keyword(String keyword, Document item) {
    return Document.lines(List.of(item)).after(keyword);
  }

  private static Document where(Document head, List<Document> items) {
    return above(group(head.asRun(), text(" where")), items);
  }

  /** A line, and the items indented below it. */
  private static Document above(Document head, List<Document> items) {
    return items.isEmpty()
        ? head
        : Document.lines(List.of(head, Document.lines(items).after("  ")));
  }

  private static List<Document> body(Declaration.RecordBody body) {
    List<Document> items = new ArrayList<>();
    if (body.inductive()) {
      items.add(text("inductive"));
    }
    if (body.eta() != null) {
      items.add(text(body.eta() ? "eta-equality" : "no-eta-equality"));
    }
    if (body.constructor() != null) {
      items.add(
          text(
              (body.instanceConstructor() ? "instance constructor " : "constructor ")
                  + body.constructor().text()));
    }
    items.addAll(documents(body.declarations()));
    return items;
  }

  private static Document clause(Declaration.Clause clause) {
    List<Document> left = new ArrayList<>(List.of(ExpressionPrinter.document(clause.left())));
    for (Expression pattern : clause.withPatterns()) {
      left.addAll(List.of(SPACE, text("| "), ExpressionPrinter.document(pattern)));
    }
    // If the clause does not fit, each step gets a line, and the right side follows the last.
    List<Document> lines = new ArrayList<>(List.of(group(left)));
    ClauseStep previous = null;
    for (ClauseStep step : clause.steps()) {
      lines.add(step(step).after(keyword(step, previous)));
      previous = step;
    }
    if (clause.right() != null) {
      Document last = lines.remove(lines.size() - 1);
      lines.add(group(last, text(" ="), SPACE, ExpressionPrinter.document(clause.right())));
    }
    Document whole = lines.size() == 1 ? lines.get(0) : Document.stack(separated(lines, SPACE));
    Declaration.Where where = clause.where();
    if (where == null) {
      return whole;
    }
    String module = where.moduleName() == null ? "" : "module " + where.moduleName().text() + " ";
    Document local = above(text(module + "where"), documents(where.declarations()));
    return above(whole, List.of(local));
  }

  // Agda lets a binding use the one before it only if each has a `with` of its own.
  private static String keyword(ClauseStep step, @Nullable ClauseStep previous) {
    boolean continues = previous != null && previous.getClass() == step.getClass();
    if (step instanceof ClauseStep.Rewrite) {
      return continues ? "| " : "rewrite ";
    } else if (step instanceof ClauseStep.With) {
      return continues ? "| " : "with ";
    } else if (step instanceof ClauseStep.Invert) {
      return "with ";
    }
    throw new IllegalStateException("unknown step " + step);
  }

  private static Document step(ClauseStep step) {
    if (step instanceof ClauseStep.With with) {
      return scrutinee(with.scrutinee(), with.equation());
    } else if (step instanceof ClauseStep.Invert invert) {
      Document pattern = ExpressionPrinter.document(invert.pattern());
      return group(pattern, text(" ←"), SPACE, scrutinee(invert.scrutinee(), invert.equation()));
    }
    return scrutinee(((ClauseStep.Rewrite) step).equation(), null);
  }

  private static Document scrutinee(Expression expression, @Nullable Name equation) {
    Document document = ExpressionPrinter.phrase(expression).asInnerOperand();
    return equation == null ? document : group(document.asRun(), text(" in " + equation.text()));
  }

  private static Document directed(Document head, Directives directives) {
    List<Document> renamings = new ArrayList<>();
    for (Directives.Renaming renaming : directives.renaming()) {
      String fixity = renaming.fixity() == null ? "" : renaming.fixity() + " ";
      renamings.add(group(item(renaming.from()), text(" to " + fixity + renaming.to().text())));
    }
    return group(
        head,
        directives.isPublic() ? text(" public") : NOTHING,
        directives.using() == null ? NOTHING : list("using", items(directives.using())),
        directives.hiding().isEmpty() ? NOTHING : list("hiding", items(directives.hiding())),
        renamings.isEmpty() ? NOTHING : list("renaming", renamings));
  }

  private static Document list(String keyword, List<Document> items) {
    return group(separated(items, text(";"), SPACE)).between(" " + keyword + " (", ")").asRun();
  }

  private static List<Document> items(List<Directives.Item> items) {
    return items.stream().map(DeclarationPrinter::item).toList();
  }

  private static Document item(Directives.Item item) {
    return text((item.module() ? "module " : "") + item.name().text());
  }
}
