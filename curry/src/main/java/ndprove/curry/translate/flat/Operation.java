package ndprove.curry.translate.flat;

import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import ndprove.curry.core.Name;
import ndprove.curry.core.Type;
import ndprove.curry.translate.flat.Term.Lambda;
import ndprove.curry.translate.flat.Term.Local;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/** A top-level function. It is made before its body, which may call it. */
public final class Operation {
  /** What has to be known about an operation beyond its body. */
  public enum Role {
    ORDINARY,
    /** Arithmetic or a comparison on {@code Int}. It has no body, and is named by its operator. */
    PRIMITIVE,
    /** All values of a type, in place of a free variable. */
    GENERATOR,
    /** The match of a functional pattern, which may evaluate less than the body does. */
    MATCH,
    /** The solutions of an equation, which evaluates all of its last argument. */
    EQUATION,
    /** A run-time error. */
    ABORT
  }

  /** The primitive that changes the sign of an {@code Int}. */
  public static final String NEGATE = "NEGATE";

  private final Name name;
  private final Span span;
  private final Role role;
  private final @Nullable Type signature;
  private final List<Local> parameters;
  private @Nullable Term body;
  private @Nullable TooComplex problem;

  public Operation(
      Name name, Span span, Role role, @Nullable Type signature, List<Local> parameters) {
    this.name = name;
    this.span = span;
    this.role = role;
    this.signature = signature;
    this.parameters = List.copyOf(parameters);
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

  /** Null for an operation that the translation made up. */
  public @Nullable Type signature() {
    return signature;
  }

  public List<Local> parameters() {
    return parameters;
  }

  /** Throws {@link TooComplex} if the body could not be made. */
  public Term body() {
    if (problem != null) {
      throw problem;
    }
    return Objects.requireNonNull(body, name::toString);
  }

  void define(Supplier<Term> definition) {
    try {
      body = definition.get();
    } catch (TooComplex cause) {
      problem = cause;
    }
  }

  /** An operation that is derived from this one, with parameters named like the variables. */
  Operation variant(String word, Role kind, @Nullable Type type, List<Local> variables) {
    Name longer =
        new Name(name.module(), name.text() + Specialiser.SEPARATOR + word, name.instance());
    return new Operation(longer, span, kind, type, Terms.refresh(variables, new HashMap<>()));
  }

  /** The operation as a function value. */
  Term asLambda() {
    return parameters.isEmpty() ? Terms.copy(body()) : Terms.copy(new Lambda(parameters, body()));
  }

  /** Its name in the source, for messages. */
  @Override
  public String toString() {
    int copy = name.text().indexOf(Specialiser.SEPARATOR);
    return "`" + (copy < 0 ? name.text() : name.text().substring(0, copy)) + "`";
  }
}
