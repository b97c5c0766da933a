package ndprove.curry.translate;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Program;
import ndprove.curry.translate.agda.Paragraph;

/** A Curry module in Agda, with its properties as holes. */
public final class Translation {
  private final List<Paragraph> definitions;
  private final List<Paragraph> own;
  private final Map<String, Paragraph> statements;
  private final Map<String, Obligation> obligations;

  Translation(
      List<Paragraph> definitions,
      List<Paragraph> own,
      Map<String, Paragraph> statements,
      Map<String, Obligation> obligations) {
    this.definitions = definitions;
    this.own = own;
    this.statements = statements;
    this.obligations = obligations;
  }

  public static Translation of(Program program, Scheme scheme) {
    return new Translator(program, scheme).translate();
  }

  /** What became of the property with this Curry name. */
  public Obligation obligation(String property) {
    return Objects.requireNonNull(obligations.get(property), property);
  }

  /** All the module's own declarations and properties. Comments say what is left out, and why. */
  public String module(String moduleName) {
    return text(moduleName, own, List.copyOf(statements.values()));
  }

  /** These properties, with only the declarations that they need. */
  public String module(String moduleName, List<String> properties) {
    return text(
        moduleName,
        List.of(),
        Lists.map(properties, name -> Objects.requireNonNull(statements.get(name), name)));
  }

  private String text(String moduleName, List<Paragraph> wanted, List<Paragraph> properties) {
    Set<String> needed = new HashSet<>();
    properties.forEach(block -> needed.addAll(block.uses()));
    Deque<Paragraph> blocks = new ArrayDeque<>(properties);
    for (int index = definitions.size() - 1; index >= 0; index--) {
      Paragraph block = definitions.get(index);
      if (wanted.contains(block) || !Collections.disjoint(block.defines(), needed)) {
        needed.addAll(block.uses());
        blocks.addFirst(block);
      }
    }
    return Paragraph.module(moduleName, List.copyOf(blocks));
  }
}
