package ndprove.curry.translate.agda;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import ndprove.syntax.print.SourcePrinter;

/**
 * Declarations that stand together: a group of data types or of functions, or a statement.
 *
 * @param defines the names that it declares
 * @param uses the names that it mentions
 */
public record Paragraph(String text, Set<String> defines, Set<String> uses) {

  public static Paragraph ofComment(String text) {
    return new Paragraph(SourcePrinter.comment(text), Set.of(), Set.of());
  }

  public Paragraph after(Paragraph comment) {
    return new Paragraph(comment.text + "\n" + text, defines, uses);
  }

  /** A whole module with its imports. */
  public static String module(String name, List<Paragraph> blocks) {
    Set<String> used = new HashSet<>();
    blocks.forEach(block -> used.addAll(block.uses));
    StringBuilder text = new StringBuilder("module " + name + " where\n\n");
    text.append(SourcePrinter.print(Imports.of(used), SourcePrinter.WIDTH)).append('\n');
    blocks.forEach(block -> text.append('\n').append(block.text).append('\n'));
    return text.toString();
  }
}
