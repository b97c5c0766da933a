package ndprove.elab.core;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import ndprove.elab.scope.Reference;
import ndprove.kernel.Binder;
import ndprove.kernel.CaseTree;
import ndprove.kernel.Constant;
import ndprove.kernel.Environment;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Kernel;
import ndprove.kernel.Quoter;
import ndprove.kernel.Reduction;
import ndprove.kernel.Step;
import ndprove.kernel.Term;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.kernel.Visibility;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import org.jspecify.annotations.Nullable;

/**
 * A name of an applied module. Each use is replaced by the definition that it came from with the
 * module's arguments filled in, so a name that is never used costs nothing.
 *
 * <p>The arguments are kept in a constant {@code λ parameters collect → collect arguments}, whose
 * parameters are those of the new module. The kernel checks them there once.
 */
public final class Alias implements Reference {
  /** Which parameters of the new module are implicit, besides those that are declared so. */
  public enum Hiding {
    NONE,
    /** As for a constructor. */
    ALL,
    /** As for a field, whose record is the last of the arguments. */
    ALL_BUT_RECORD
  }

  private final Reference application;
  private final Reference source;
  private final int given;
  private final Hiding hiding;
  private volatile @Nullable Typed meaning;
  private @Nullable Constant constant;

  /** {@code source} takes the first {@code given} of the application's arguments. */
  public Alias(Reference application, Reference source, int given, Hiding hiding) {
    this.application = application;
    this.source = source;
    this.given = given;
    this.hiding = hiding;
  }

  public Reference application() {
    return application;
  }

  public Reference source() {
    return source;
  }

  public int given() {
    return given;
  }

  public Hiding hiding() {
    return hiding;
  }

  @Override
  public String name() {
    return source.name();
  }

  @Override
  public Constant original() {
    return source.original();
  }

  @Override
  public boolean allMatch(Predicate<Constant> test) {
    return !hasFailed() && test.test(application.get()) && source.allMatch(test);
  }

  // The kernel has then only assumed the constant, which no longer holds the arguments.
  private boolean hasFailed() {
    return Origin.of(application.get()).hasFailed();
  }

  /** What any reference stands for, applied to arguments that its type takes. */
  public static Typed call(Reference reference, Value[] arguments) {
    return reference instanceof Alias alias
        ? alias.call(arguments)
        : Typed.call(reference.get(), arguments);
  }

  private Typed call(Value[] arguments) {
    if (hasFailed()) {
      throw new DiagnosticException(
          ErrorKind.SCOPE,
          Origin.of(application.get()).span(),
          name() + " cannot be used, since the arguments of its module have an error");
    }
    if (arguments.length == Origin.of(application.get()).contextSize()) {
      return call(source, Arrays.copyOf(argumentsAt(arguments), given));
    }
    Typed closed = meaning;
    if (closed == null) {
      closed = close();
      meaning = allMatch(Constant::isAdmitted) ? closed : null;
    }
    return new Typed(
        Evaluator.apply(closed.value(), arguments),
        Objects.requireNonNull(Types.applied(closed.type(), arguments)));
  }

  private Value[] argumentsAt(Value[] parameters) {
    Value[] all = Arrays.copyOf(parameters, parameters.length + 1, Value[].class);
    all[parameters.length] = new Variable("collect", null);
    return Reduction.unfoldOnce(new Global(application.get(), all))
            instanceof Value.Applied collected
        ? collected.arguments()
        : Value.NONE;
  }

  /** The meaning as a function of the new module's parameters. */
  private Typed close() {
    Variable[] parameters = new Variable[Origin.of(application.get()).contextSize()];
    Binder[] binders = new Binder[parameters.length];
    Value rest = application.get().type();
    for (int index = 0; index < parameters.length; index++) {
      Value.Pi pi = (Value.Pi) rest;
      binders[index] = pi.binder();
      parameters[index] = pi.fresh();
      rest = pi.instantiate(parameters[index]);
    }
    Value[] arguments = Arrays.copyOf(argumentsAt(parameters), given);
    Typed inner = call(source, arguments);
    Value record = hiding == Hiding.ALL_BUT_RECORD ? arguments[given - 1] : null;
    boolean hides = hiding == Hiding.ALL || record instanceof Variable;
    Quoter quoter = new Quoter();
    Term[] domains = new Term[parameters.length];
    for (int index = 0; index < parameters.length; index++) {
      domains[index] = quoter.quote(parameters[index].type());
      quoter.bind(parameters[index]);
    }
    Term value = quoter.quote(inner.value());
    Term type = quoter.quote(inner.type());
    for (int index = parameters.length - 1; index >= 0; index--) {
      boolean kept = !hides || binders[index].hidden() || parameters[index] == record;
      Binder binder = kept ? binders[index] : binders[index].as(Visibility.IMPLICIT);
      value = new Term.Lambda(binder, value);
      type = new Term.Pi(binder, domains[index], type);
    }
    return new Typed(
        Evaluator.evaluate(value, Environment.EMPTY), Evaluator.evaluate(type, Environment.EMPTY));
  }

  /**
   * A constant with this meaning, for whoever asks about the name itself, such as what it rests on.
   * No checked term mentions it. Until all its parts are admitted, the original stands in.
   */
  @Override
  public synchronized Constant get() {
    if (constant == null && allMatch(Constant::isAdmitted)) {
      Origin around = Origin.of(application.get());
      Constant own =
          new Constant(
              name(),
              new Origin(around.module(), Origin.Role.ALIAS, around.contextSize(), around.span()));
      Typed closed = close();
      Step type = new Step.Signature(own, new Quoter().quote(closed.type()));
      Kernel.admit(
          List.of(type, new Step.Body(own, new CaseTree.Leaf(new Quoter().quote(closed.value())))),
          1);
      constant = own;
    }
    return constant == null ? original() : constant;
  }

  // One that has been read from two images is two objects.
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Alias alias
            && application == alias.application
            && source.equals(alias.source));
  }

  @Override
  public int hashCode() {
    return 31 * application.hashCode() + source.hashCode();
  }
}
