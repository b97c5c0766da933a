package ndprove.elab.core;

import java.util.List;
import ndprove.kernel.Constant;
import ndprove.kernel.Global;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Term;
import ndprove.kernel.Value;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/** How a constant came about, for printing it and for reports. */
public final class Origin implements Constant.Origin {
  /** The kind of declaration, or the construct for which the constant was made up. */
  public enum Role {
    FUNCTION,
    DATA,
    RECORD,
    CONSTRUCTOR,
    POSTULATE,
    PROJECTION,
    /**
     * The name of an irrelevant field, which patterns can use and terms cannot. It gives the
     * record.
     */
    IRRELEVANT_FIELD,
    /** A definition of an applied module. */
    ALIAS,

    /** The function behind a {@code with} or a {@code rewrite}. */
    WITH,
    PATTERN_LAMBDA,
    /** One field of a function that is defined by copatterns. */
    COPATTERN,
    /** The constant that lists a module's parameters, or the arguments that it is applied to. */
    TELESCOPE,
    /** The constant whose type lists the variables that a declared one needs, and then that one. */
    VARIABLE,
    PRIMITIVE,
    /** What stands in for every hole, so that the kernel can check the rest. */
    HOLE
  }

  /** How a call of a made-up function is shown: {@code parent | scrutinees}, over its arguments. */
  public record Display(int arity, Term parent, List<Term> scrutinees) {}

  private static final Origin UNKNOWN =
      new Origin("Agda.Primitive", Role.PRIMITIVE, 0, Span.NOWHERE);

  private final String module;
  private final Role role;
  private final int contextSize;
  private final Span span;
  private @Nullable Display display;
  private boolean failed;
  private boolean declaredAbstract;
  private boolean irrelevant;
  private boolean inline;

  /**
   * @param module the top-level module that holds the constant
   * @param contextSize how many leading arguments are the variables around its declaration
   */
  public Origin(String module, Role role, int contextSize, Span span) {
    this.module = module;
    this.role = role;
    this.contextSize = contextSize;
    this.span = span;
  }

  public static Origin of(Constant constant) {
    return constant.origin() instanceof Origin origin ? origin : UNKNOWN;
  }

  public String module() {
    return module;
  }

  public Role role() {
    return role;
  }

  public int contextSize() {
    return contextSize;
  }

  /** The name in its declaration; {@link Span#NOWHERE} if it came from the cache. */
  public Span span() {
    return span;
  }

  public @Nullable Display display() {
    return display;
  }

  /** It is set afterwards because it refers to the parent, which refers to this constant. */
  public void display(Display form) {
    display = form;
  }

  /** Whether its definition has an error, so that it is only assumed in order to go on. */
  public boolean hasFailed() {
    return failed;
  }

  public void fail() {
    failed = true;
  }

  /** Whether it was defined in an {@code abstract} block. */
  public boolean isAbstract() {
    return declaredAbstract;
  }

  public void markAbstract() {
    declaredAbstract = true;
  }

  /** Whether an INLINE pragma lets the termination check see through it. */
  public boolean isInline() {
    return inline;
  }

  public void inline(boolean marked) {
    inline = marked;
  }

  /** Whether it was declared with a dot, so that only irrelevant places may use it. */
  public boolean isIrrelevant() {
    return irrelevant;
  }

  public void irrelevant(boolean declared) {
    irrelevant = declared;
  }

  /** Whether the value mentions a hole or a definition with an error, which do not compute. */
  public static boolean restsOnFailure(Value value) {
    return Occurrences.any(
        value,
        part ->
            part instanceof Global global
                && (of(global.constant()).failed || of(global.constant()).role == Role.HOLE));
  }
}
