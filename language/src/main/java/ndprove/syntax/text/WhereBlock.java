package ndprove.syntax.text;

import java.util.ArrayList;
import java.util.List;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;
import ndprove.syntax.token.Lexer;
import ndprove.syntax.tree.Declaration;

/**
 * The {@code where} of a clause that is not itself in one.
 *
 * @param modules the names of the modules around the clause, each followed by a dot
 * @param function the function that the clause belongs to
 */
public record WhereBlock(String modules, String function, Declaration.Where where) {
  /** Those that define the name, in the order of the text. */
  public static List<WhereBlock> defining(String name, List<Declaration> declarations) {
    List<WhereBlock> blocks = new ArrayList<>();
    collect("", declarations, blocks);
    blocks.removeIf(block -> !DeclaredNames.outermost(block.where().declarations()).contains(name));
    return blocks;
  }

  private static void collect(
      String modules, List<Declaration> declarations, List<WhereBlock> into) {
    List<String> declared = new ArrayList<>();
    for (Declaration declaration : declarations) {
      if (declaration instanceof Declaration.Signature signature) {
        declared.add(0, signature.name().text());
      } else if (declaration instanceof Declaration.Clause clause && clause.where() != null) {
        into.add(new WhereBlock(modules, functionOf(clause, declared), clause.where()));
      } else if (declaration instanceof Declaration.ModuleDefinition module) {
        collect(
            modules + (module.name().isAnonymous() ? "" : module.name().text() + "."),
            module.declarations(),
            into);
      } else {
        collect(modules, DeclaredNames.blockOf(declaration), into);
      }
    }
  }

  /** {@code declared} has the latest signature first, which an operator's clause belongs to. */
  private static String functionOf(Declaration.Clause clause, List<String> declared) {
    String first = Lexer.tokens(clause.left().span().text()).get(0).text();
    return declared.isEmpty() || declared.contains(first) ? first : declared.get(0);
  }

  /** The whole text with {@code module name where} here. The block keeps its column. */
  public String namedIn(String name) {
    Span span = where.span();
    SourceFile source = span.source();
    int first = where.declarations().get(0).span().start();
    StringBuilder text = new StringBuilder(source.text());
    if (source.lineOf(first) == source.lineOf(span.start())) {
      int column = source.text().codePointCount(source.startOfLine(first), first);
      text.replace(span.start() + "where".length(), first, "\n" + " ".repeat(column));
    }
    return text.insert(span.start(), "module " + name + " ").toString();
  }
}
