package ndprove.editing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ndprove.elab.context.Context;
import ndprove.elab.context.Hole;
import ndprove.elab.core.Origin;
import ndprove.elab.scope.Namespace;
import ndprove.kernel.Constant;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.source.Span;
import ndprove.syntax.text.DeclaredNames;
import ndprove.syntax.token.Token;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;

/** Says what the name at an offset of a checked file means. */
public record NameQueries(EditedFile file) {
  /** The goal of a hole under its variables, or the type of a name. */
  public Optional<String> description(int offset) {
    return file.holeAt(offset)
        .map(NameQueries::goalOf)
        .or(() -> useAt(offset).map(NameQueries::typingOf))
        .filter(text -> !text.isEmpty());
  }

  private static String goalOf(Hole hole) {
    Context context = hole.context();
    return Stream.concat(
            context.locals().stream()
                .map(local -> local.name() + " : " + context.show(local.type())),
            Stream.of("⊢ " + context.show(hole.type())))
        .collect(Collectors.joining("\n"));
  }

  private static String typingOf(NameUse use) {
    return use.types().stream()
        .map(type -> use.name().text() + " : " + use.context().show(type))
        .collect(Collectors.joining("\n"));
  }

  /** Where the name is bound or declared, or the start of the module that it names. */
  public List<Span> definitions(int offset) {
    Optional<NameUse> use = useAt(offset);
    if (use.isEmpty()) {
      return tokenAt(offset).map(word -> file.sourceOf(word.text())).stream()
          .map(module -> module.span(0, 0))
          .toList();
    }
    if (use.get().local() != null) {
      return binderOf(use.get().name().text(), offset).stream().toList();
    }
    return use.get().entries().stream()
        .flatMap(entry -> declarationOf(entry.original()).stream())
        .toList();
  }

  // A variable does not know where it was bound, but its binder is a mention that is no use.
  private Optional<Span> binderOf(String name, int offset) {
    return file.names().stream()
        .filter(token -> token.start() <= offset && token.text().equals(name))
        .sorted(Comparator.comparingInt(Token::start).reversed())
        .filter(token -> usedAt(token).isEmpty())
        .findFirst()
        .map(token -> file.source().span(token.start(), token.end()));
  }

  private Optional<Span> declarationOf(Constant constant) {
    Origin origin = Origin.of(constant);
    if (origin.span() != Span.NOWHERE) {
      return Optional.of(origin.span());
    }
    // A compiled module keeps no places.
    return Optional.ofNullable(file.sourceOf(origin.module()))
        .map(
            text ->
                namesIn(Parser.file(text).module().declarations()).stream()
                    .filter(name -> name.text().equals(constant.name()))
                    .map(Expression.Name::span)
                    .findFirst()
                    .orElse(text.span(0, 0)));
  }

  private static List<Expression.Name> namesIn(List<Declaration> declarations) {
    List<Expression.Name> names = new ArrayList<>();
    for (Declaration declaration : declarations) {
      if (declaration instanceof Declaration.Signature signature) {
        names.add(signature.name());
      } else if (declaration instanceof Declaration.Postulate postulate) {
        names.add(postulate.name());
      } else if (declaration instanceof Declaration.Field field) {
        names.add(field.name());
      } else if (declaration instanceof Declaration.Data data) {
        names.add(data.name());
        Stream.ofNullable(data.constructors())
            .flatMap(List::stream)
            .forEach(constructor -> names.add(constructor.name()));
      } else if (declaration instanceof Declaration.RecordType type) {
        names.add(type.name());
        Optional.ofNullable(type.body())
            .map(Declaration.RecordBody::constructor)
            .ifPresent(names::add);
      }
      names.addAll(namesIn(DeclaredNames.childrenOf(declaration)));
    }
    return names;
  }

  /** The names in scope at an offset that start with {@code typed}, which may be qualified. */
  public List<String> completions(String typed, int offset) {
    Context near = contextsNear(offset).findFirst().orElseThrow();
    SortedSet<String> names = new TreeSet<>(near.scope().names());
    names.addAll(near.scope().moduleNames());
    near.locals().forEach(local -> names.add(local.name()));
    String qualifier = typed.substring(0, Math.max(0, typed.lastIndexOf('.')));
    for (Namespace module : near.scope().modules(qualifier)) {
      module.names().keySet().forEach(name -> names.add(qualifier + "." + name));
      module.modules().keySet().forEach(name -> names.add(qualifier + "." + name));
    }
    return names.stream().filter(name -> name.startsWith(typed)).toList();
  }

  /** A name in a pattern or a declaration is no use, so it is looked up where terms are near. */
  private Optional<NameUse> useAt(int offset) {
    return tokenAt(offset)
        .flatMap(
            word ->
                usedAt(word)
                    .or(
                        () ->
                            contextsNear(offset)
                                .flatMap(near -> meanings(word, near))
                                .findFirst()));
  }

  private Stream<NameUse> meanings(Token word, Context context) {
    Span place = file.source().span(word.start(), word.end());
    return Stream.concat(
            Stream.of(word.text()), context.scope().operatorsWith(word.text()).stream())
        .map(name -> new NameUse(new Expression.Name(place, name), context))
        .filter(use -> use.local() != null || !use.entries().isEmpty());
  }

  private Optional<NameUse> usedAt(Token word) {
    return file.uses().stream()
        .filter(use -> use.name().span().start() == word.start())
        .filter(use -> use.name().span().end() == word.end())
        .findFirst();
  }

  /** The contexts within the declaration at an offset, the next ones first, and then the file's. */
  private Stream<Context> contextsNear(int offset) {
    record Place(int start, Context context) {}
    Span around = enclosing(file.body(), offset, file.source().span(offset, offset));
    Stream<Context> inner =
        Stream.concat(
                file.uses().stream()
                    .map(use -> new Place(use.name().span().start(), use.context())),
                file.outcome().holes().stream()
                    .map(hole -> new Place(hole.span().start(), hole.context())))
            .filter(place -> around.start() <= place.start() && place.start() <= around.end())
            .sorted(
                Comparator.comparing((Place place) -> place.start() < offset)
                    .thenComparingInt(place -> Math.abs(place.start() - offset)))
            .map(Place::context);
    return Stream.concat(inner, Stream.of(file.outcome().topLevel().context()));
  }

  private static Span enclosing(List<Declaration> declarations, int offset, Span otherwise) {
    for (Declaration declaration : declarations) {
      if (declaration.span().start() <= offset && offset <= declaration.span().end()) {
        return enclosing(DeclaredNames.childrenOf(declaration), offset, declaration.span());
      }
    }
    return otherwise;
  }

  private Optional<Token> tokenAt(int offset) {
    return file.names().stream()
        .filter(token -> token.start() <= offset && offset <= token.end())
        .findFirst();
  }
}
