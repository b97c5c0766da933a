package ndprove.curry.infer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import ndprove.curry.core.Name;
import ndprove.curry.core.Unsupported;
import ndprove.curry.tree.CurryTerm.Identifier;
import ndprove.curry.tree.TypeTerm;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A declared type or class. Its parts are filled in after all types of its module have their names.
 */
public final class TypeSymbol {
  static final TypeSymbol ARROW = new TypeSymbol(Name.prelude(TypeTerm.ARROW), 2, Span.NOWHERE);

  private final Name name;
  private final Span span;
  private final List<Shape.Unknown> parameters = new ArrayList<>();
  final List<ValueSymbol.Constructor> constructors = new ArrayList<>();
  final Set<TypeClass> derived = new HashSet<>();
  final Map<String, FunctionDefinition> methods = new LinkedHashMap<>();

  /** Of a class, what resolves its superclasses. It gives null if one is outside the subset. */
  @Nullable Supplier<@Nullable TypeClass> asClass;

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

  /** Whether one of its parameters stands for a type constructor. */
  public boolean takesConstructor() {
    return parameters.stream().anyMatch(parameter -> parameter.has(TypeClass.HIGHER));
  }

  /** Only of a class that is in the subset. */
  TypeClass typeClass() {
    return requireNonNull(requireNonNull(asClass).get());
  }

  FunctionDefinition method(Identifier method) {
    FunctionDefinition found = methods.get(method.text());
    if (found == null) {
      throw new DiagnosticException(
          ErrorKind.SCOPE, method.span(), "`" + method + "` is no method of " + name);
    }
    return found;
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
