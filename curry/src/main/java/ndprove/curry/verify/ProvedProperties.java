package ndprove.curry.verify;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import ndprove.curry.core.Expressions;
import ndprove.curry.core.Name;
import ndprove.curry.core.Property;
import ndprove.curry.translate.Translation;
import ndprove.syntax.source.SourceFile;
import org.jspecify.annotations.Nullable;

/** The properties that the search has proved so far, for later proofs to build on. */
final class ProvedProperties {
  /** {@code task} is the statement with its hole, and {@code proof} the text that replaces it. */
  private record Lemma(
      Translation translation, String property, Set<Name> functions, String task, String proof) {}

  private final List<Lemma> proved = new ArrayList<>();

  /** A statement stands last in its module, and the search changes nothing above it. */
  void add(Property.Stated property, TranslatedProperty statement, String before, String after) {
    int start = before.lastIndexOf("\n" + statement.agdaName() + " :");
    if (start >= 0 && after.startsWith(before.substring(0, start))) {
      proved.add(
          new Lemma(
              statement.translation(),
              property.name(),
              reach(property),
              before.substring(start),
              after.substring(start)));
    }
  }

  /** The statement's module with the related lemmas above its hole; null if there are none. */
  @Nullable SourceFile moduleFor(
      Property.Stated property, TranslatedProperty statement, String name) {
    Set<Name> functions = reach(property);
    Set<Lemma> related = new LinkedHashSet<>();
    for (Lemma lemma : proved) {
      if (lemma.translation().equals(statement.translation())
          && !Collections.disjoint(lemma.functions(), functions)) {
        related.add(lemma);
      }
    }
    if (related.isEmpty()) {
      return null;
    }
    List<String> properties = new ArrayList<>();
    related.forEach(lemma -> properties.add(lemma.property()));
    properties.add(property.name());
    String text = statement.translation().module(name, properties);
    for (Lemma lemma : related) {
      text = text.replace(lemma.task(), lemma.proof());
    }
    return new SourceFile(name + ".agda", text);
  }

  /** The functions that the property depends on, apart from the Prelude's. */
  private static Set<Name> reach(Property.Stated property) {
    Set<Name> reached = new HashSet<>();
    Expressions.reachable(property.claim().operands()).forEach(each -> reached.add(each.name()));
    reached.removeIf(name -> name.module().equals(Name.PRELUDE));
    return reached;
  }
}
