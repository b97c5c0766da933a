package ndprove.session.workspace;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import ndprove.check.Judgement;
import ndprove.elab.core.Origin;
import ndprove.kernel.Constant;
import ndprove.load.Checked;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.source.Span;
import ndprove.syntax.text.DeclaredNames;
import ndprove.syntax.text.Groups;
import ndprove.syntax.tree.Declaration;

/**
 * What a file had when it was loaded and the session has left alone. The session answers for all
 * the rest, whether or not it has been written back.
 *
 * @param texts needed for what has no top-level name, such as a lemma in a {@code where}
 */
public record GivenDefinitions(Set<String> names, Set<String> texts) {
  static GivenDefinitions of(Checked file) {
    return new GivenDefinitions(
        file.outcome().defined().stream()
            .map(Constant::name)
            .collect(Collectors.toUnmodifiableSet()),
        definitionsIn(file).stream().map(Span::text).collect(Collectors.toUnmodifiableSet()));
  }

  GivenDefinitions without(String name) {
    Set<String> rest = new HashSet<>(names);
    rest.remove(name);
    return new GivenDefinitions(Set.copyOf(rest), texts);
  }

  /** What does not hold among the rest of the file. */
  List<Judgement> doubtsIn(Checked file) {
    Set<Constant> named = new HashSet<>(file.outcome().defined());
    List<Span> changed =
        definitionsIn(file).stream().filter(span -> !texts.contains(span.text())).toList();
    return Judgement.doubtsIn(
        file.outcome(),
        constant ->
            (named.contains(constant) && !names.contains(constant.name()))
                || changed.stream().anyMatch(span -> declares(span, constant)));
  }

  private static boolean declares(Span definition, Constant constant) {
    Span place = Origin.of(constant).span();
    return place.source() == definition.source() && Groups.contains(definition, place);
  }

  private static List<Span> definitionsIn(Checked file) {
    return definitionsIn(Parser.file(file.source()).module().declarations());
  }

  private static List<Span> definitionsIn(List<Declaration> declarations) {
    List<Span> definitions = new ArrayList<>();
    List<Declaration> plain = new ArrayList<>();
    for (Declaration declaration : declarations) {
      List<Declaration> inner = inside(declaration);
      if (inner.isEmpty()) {
        plain.add(declaration);
      } else {
        definitions.addAll(Groups.of(plain));
        plain.clear();
        definitions.addAll(definitionsIn(inner));
      }
    }
    definitions.addAll(Groups.of(plain));
    return definitions;
  }

  private static List<Declaration> inside(Declaration declaration) {
    if (declaration instanceof Declaration.ModuleDefinition module) {
      return module.declarations();
    }
    return declaration instanceof Declaration.RecordType type && type.body() != null
        ? type.body().declarations()
        : DeclaredNames.blockOf(declaration);
  }
}
