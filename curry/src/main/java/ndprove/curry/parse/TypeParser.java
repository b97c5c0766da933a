package ndprove.curry.parse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import ndprove.curry.core.Name;
import ndprove.curry.parse.CurryToken.Kind;
import ndprove.curry.tree.CurryDeclaration;
import ndprove.curry.tree.CurryTerm.Identifier;
import ndprove.curry.tree.TypeTerm;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;

/** Parses types and the declarations of types. */
final class TypeParser {
  private final Cursor cursor;

  TypeParser(Cursor cursor) {
    this.cursor = cursor;
  }

  /** The constraints before a {@code =>}, if there is one. */
  List<TypeTerm> context() {
    if (!cursor.atContext()) {
      return List.of();
    }
    TypeTerm context = applied();
    cursor.expect("=>");
    return context.head().text().startsWith("(") ? context.arguments() : List.of(context);
  }

  TypeTerm type() {
    TypeTerm from = applied();
    return cursor.accept("->") ? special(TypeTerm.ARROW, List.of(from, type()), from.span()) : from;
  }

  private TypeTerm applied() {
    TypeTerm head = atom();
    List<TypeTerm> arguments = new ArrayList<>(head.arguments());
    arguments.addAll(atoms());
    return new TypeTerm(head.head(), arguments, cursor.since(head.span()));
  }

  private List<TypeTerm> atoms() {
    List<TypeTerm> atoms = new ArrayList<>();
    while (atName() || cursor.at("(") || cursor.at("[")) {
      atoms.add(atom());
    }
    return atoms;
  }

  private boolean atName() {
    return cursor.atName() || cursor.at("_");
  }

  private TypeTerm atom() {
    Span start = cursor.peek().span();
    if (atName()) {
      return new TypeTerm(cursor.next().identifier(), List.of(), start);
    } else if (cursor.accept("[")) {
      return special(Name.LIST.text(), cursor.listUntil("]", this::type), start);
    } else if (cursor.accept("(")) {
      if (cursor.at("->") || cursor.at(",")) {
        return prefixForm(start);
      }
      List<TypeTerm> parts = cursor.listUntil(")", this::type);
      return parts.size() == 1
          ? parts.get(0)
          : special(Name.tuple(parts.size()).text(), parts, start);
    }
    throw cursor.expected("a type");
  }

  /** {@code (->)} or {@code (,)}, after its opening bracket. */
  private TypeTerm prefixForm(Span start) {
    int size = 1;
    while (cursor.accept(",")) {
      size++;
    }
    String name = size == 1 && cursor.accept("->") ? TypeTerm.ARROW : Name.tuple(size).text();
    cursor.expect(")");
    return special(name, List.of(), start);
  }

  private Identifier typeName() {
    if (!cursor.atName()) {
      throw cursor.expected("the name of the type");
    }
    return cursor.next().identifier();
  }

  private TypeTerm special(String name, List<TypeTerm> arguments, Span start) {
    return new TypeTerm(Identifier.prelude(name, start), arguments, cursor.since(start));
  }

  /** What follows {@code type}. */
  CurryDeclaration synonym() {
    Identifier name = typeName();
    List<Identifier> parameters = parameters();
    cursor.expect("=");
    return new CurryDeclaration.Synonym(name, parameters, type());
  }

  /** What follows {@code data} or {@code newtype}. */
  CurryDeclaration data(boolean isNewtype) {
    Identifier name = typeName();
    List<Identifier> parameters = parameters();
    List<CurryDeclaration.Variant> variants =
        cursor.accept("=") ? cursor.separated("|", this::variant) : List.of();
    List<Identifier> deriving = List.of();
    if (cursor.accept("deriving")) {
      Supplier<Identifier> className =
          () -> cursor.expect(Kind.CONSTRUCTOR, "a class").identifier();
      deriving = cursor.accept("(") ? cursor.listUntil(")", className) : List.of(className.get());
    }
    if (isNewtype && (variants.size() != 1 || variants.get(0).fields().size() != 1)) {
      throw new DiagnosticException(
          ErrorKind.PARSE, name.span(), "a newtype has one constructor with one field; use `data`");
    }
    return new CurryDeclaration.Data(name, parameters, variants, deriving, isNewtype);
  }

  List<Identifier> parameters() {
    List<Identifier> parameters = new ArrayList<>();
    while (atName()) {
      parameters.add(cursor.next().identifier());
    }
    return parameters;
  }

  private CurryDeclaration.Variant variant() {
    if (cursor.at("(") && cursor.ahead(1).kind() == Kind.OPERATOR) {
      cursor.next();
      Identifier name = cursor.next().identifier();
      cursor.expect(")");
      return new CurryDeclaration.Variant(name, atoms(), List.of());
    }
    TypeTerm first = applied();
    if (cursor.at(Kind.OPERATOR) || cursor.at("`")) {
      Identifier name = TermParser.operator(cursor);
      return new CurryDeclaration.Variant(constructor(name), List.of(first, applied()), List.of());
    }
    List<TypeTerm> fields = new ArrayList<>(first.arguments());
    List<Identifier> labels = new ArrayList<>();
    if (fields.isEmpty() && cursor.accept("{") && !cursor.accept("}")) {
      do {
        labels.addAll(
            cursor.separated(",", () -> cursor.expect(Kind.VARIABLE, "a field").identifier()));
        cursor.expect("::");
        fields.addAll(Collections.nCopies(labels.size() - fields.size(), type()));
      } while (cursor.accept(","));
      cursor.expect("}");
    }
    return new CurryDeclaration.Variant(constructor(first.head()), fields, labels);
  }

  private static Identifier constructor(Identifier name) {
    if (!name.qualifier().isEmpty() || name.text().equals("_")) {
      throw new DiagnosticException(
          ErrorKind.PARSE, name.span(), "expected the name of a new constructor");
    }
    return name;
  }
}
