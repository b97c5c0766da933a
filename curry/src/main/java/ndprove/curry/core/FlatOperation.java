package ndprove.curry.core;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Supplier;
import ndprove.curry.core.FlatTerm.Call;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A top-level function. Its rules have become one tree of cases, choices and failures. It is made
 * before its body, which may call it.
 */
public final class FlatOperation {
  /** What has to be known about an operation beyond its body. */
  public enum Role {
    ORDINARY,
    /** All values of a type, in place of a free variable. */
    GENERATOR,
    /** The match of a functional pattern, which may evaluate less than the body does. */
    MATCH,
    /** The solutions of an equation, which evaluates all of its last argument. */
    EQUATION,
    /** An encapsulated search, which evaluates all of its arguments. */
    SET,
    /** A run-time error. */
    ABORT
  }

  /** Whose type an operation has. */
  public enum Typing {
    /** The program's: the translation shows it as it is. */
    DECLARED,
    /** That of the use for which a rewriting made the operation, which may fit others too. */
    DERIVED
  }

  private final Name name;
  private final String origin;
  private final Span span;
  private final Role role;
  private final Typing typing;
  private final List<Variable> parameters;
  private final Type result;
  private @Nullable Supplier<FlatTerm> definition;
  private @Nullable FlatTerm body;

  /** An operation of the program. */
  public FlatOperation(Name name, Span span, List<Variable> parameters, Type result) {
    this(name, span, Role.ORDINARY, Typing.DECLARED, parameters, result);
  }

  public FlatOperation(
      Name name, Span span, Role role, Typing typing, List<Variable> parameters, Type result) {
    this(name, name.text(), span, role, typing, parameters, result);
  }

  private FlatOperation(
      Name name,
      String origin,
      Span span,
      Role role,
      Typing typing,
      List<Variable> parameters,
      Type result) {
    this.name = name;
    this.origin = origin;
    this.span = span;
    this.role = role;
    this.typing = typing;
    this.parameters = List.copyOf(parameters);
    this.result = result;
  }

  /** One that is made from this, with more words in its name and parameters like the variables. */
  public FlatOperation variant(
      List<String> words, Typing kind, List<Variable> variables, Type type) {
    String text = String.join(" ", Lists.joined(List.of(name.text()), words));
    Name longer = new Name(name.module(), text, name.instance());
    return new FlatOperation(
        longer, origin, span, role, kind, Lists.map(variables, Variable::copy), type);
  }

  /** The same head in another role, without a body. */
  public FlatOperation inRole(Role other) {
    return new FlatOperation(name, origin, span, other, typing, parameters, result);
  }

  public Name name() {
    return name;
  }

  public Span span() {
    return span;
  }

  public Role role() {
    return role;
  }

  public Typing typing() {
    return typing;
  }

  public List<Variable> parameters() {
    return parameters;
  }

  public Type result() {
    return result;
  }

  /** Its type, which is polymorphic in all its variables. */
  public Type signature() {
    return FlatTerms.functionType(parameters, result);
  }

  /** Throws {@link TooComplex} if the body cannot be made. */
  public FlatTerm body() {
    if (body == null) {
      body = requireNonNull(definition, name::toString).get();
      definition = null;
    }
    return body;
  }

  /** Makes the body when it is first needed. */
  public void defer(Supplier<FlatTerm> recipe) {
    definition = recipe;
  }

  /** Makes the body now. If that fails, only what needs the body fails with it. */
  public void define(Supplier<FlatTerm> recipe) {
    try {
      body = recipe.get();
    } catch (TooComplex problem) {
      definition =
          () -> {
            throw problem;
          };
    }
  }

  /** A call at the operation's own types. */
  public Call call(List<? extends FlatTerm> arguments) {
    return new Call(this, List.copyOf(arguments), result);
  }

  /** The function value that calls the operation, at an instance of its signature. */
  public FlatTerm asValue(Type type) {
    List<Variable> variables =
        Lists.map(type.parameters().subList(0, parameters.size()), Variable::anonymous);
    return FlatTerm.lambda(
        variables, new Call(this, List.copyOf(variables), type.after(variables.size())));
  }

  /** Its name in the source, for messages. */
  @Override
  public String toString() {
    return "`" + origin + "`";
  }
}
