package ndprove.curry.infer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import ndprove.curry.core.Name;
import ndprove.curry.core.Unsupported;
import ndprove.curry.parse.TypeTerm;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/** A declared type. Its parts are filled in after all types of its module have their names. */
public final class TypeSymbol {
  static final TypeSymbol ARROW = new TypeSymbol(Name.prelude(TypeTerm.ARROW), 2, Span.NOWHERE);

  private final Name name;
  private final Span span;
  private final List<Shape.Unknown> parameters = new ArrayList<>();
  final List<ValueSymbol.Constructor> constructors = new ArrayList<>();
  final Set<TypeClass> derived = new TreeSet<>();
  final Map<TypeClass, Span> handWritten = new TreeMap<>();
  @Nullable Supplier<Shape> synonym;
  @Nullable Unsupported unsupported;
  boolean isNewtype;

  TypeSymbol(Name name, int arity, Span span) {
    this(name, letters(arity), span);
  }

  TypeSymbol(Name name, List<String> parameterNames, Span span) {
    this.name = name;
    this.span = span;
    for (String parameter : parameterNames) {
      parameters.add(new Shape.Unknown(parameter, Shape.Unknown.GENERIC));
    }
  }

  private static List<String> letters(int count) {
    List<String> letters = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      letters.add(TypeNames.letter(index));
    }
    return letters;
  }

  public Name name() {
    return name;
  }

  public Span span() {
    return span;
  }

  public List<Shape.Unknown> parameters() {
    return parameters;
  }

  public List<ValueSymbol.Constructor> constructors() {
    return constructors;
  }

  public boolean isNewtype() {
    return isNewtype;
  }

  /** Why values of the type cannot be handled, if they cannot. */
  public @Nullable Unsupported unsupported() {
    return unsupported;
  }

  /** The place of the user's own instance of a built-in class, if there is one. */
  public @Nullable Span handWritten(TypeClass typeClass) {
    return handWritten.get(typeClass);
  }

  boolean isArrow() {
    return name.equals(ARROW.name);
  }

  Shape generic() {
    return new Shape.Known(this, List.copyOf(parameters));
  }

  ValueSymbol.Constructor addConstructor(
      Name constructor, List<Shape> fields, List<String> labels) {
    ValueSymbol.Constructor added = new ValueSymbol.Constructor(constructor, this, fields, labels);
    constructors.add(added);
    return added;
  }
}
