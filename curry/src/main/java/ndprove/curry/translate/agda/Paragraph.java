package ndprove.curry.translate.agda;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import ndprove.syntax.print.SourcePrinter;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Trees;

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

  /** An import that only the paragraphs after it see. */
  public static Paragraph ofImport(String module, Collection<AgdaName> names) {
    Declaration line = Trees.openImport(module, names.stream().map(AgdaName::name).toList());
    return new Paragraph(
        SourcePrinter.print(List.of(line), SourcePrinter.WIDTH), Set.of(), Set.of());
  }

  public Paragraph after(Paragraph comment) {
    return new Paragraph(comment.text + "\n" + text, defines, uses);
  }

  /** The statements, after the definitions that are wanted and those that any of these need. */
  public static List<Paragraph> withNeeds(
      List<Paragraph> definitions, List<Paragraph> wanted, List<Paragraph> statements) {
    Set<String> needed = new HashSet<>();
    statements.forEach(block -> needed.addAll(block.uses()));
    Deque<Paragraph> blocks = new ArrayDeque<>(statements);
    for (int index = definitions.size() - 1; index >= 0; index--) {
      Paragraph block = definitions.get(index);
      if (wanted.contains(block) || !Collections.disjoint(block.defines(), needed)) {
        needed.addAll(block.uses());
        blocks.addFirst(block);
      }
    }
    return List.copyOf(blocks);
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
