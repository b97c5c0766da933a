package ndprove.curry.translate.agda;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A top-level name of the translation, or one that it imports. */
public final class Global {
  /** The precedence of an operator without a fixity declaration. */
  static final int TIGHT = 20;

  /** To which side an operator groups. */
  enum Grouping {
    LEFT,
    RIGHT,
    NEITHER
  }

  private final String name;
  private final int precedence;
  private final Grouping grouping;
  private @Nullable Shape shape;

  public Global(String name) {
    this(name, TIGHT, Grouping.NEITHER, null);
  }

  Global(String name, int precedence, Grouping grouping, @Nullable Shape shape) {
    this.name = name;
    this.precedence = precedence;
    this.grouping = grouping;
    this.shape = shape;
  }

  public String name() {
    return name;
  }

  int precedence() {
    return precedence;
  }

  Grouping grouping() {
    return grouping;
  }

  /** Its type, in which every parameter is an implicit argument. */
  public Shape shape() {
    return Objects.requireNonNull(shape, name);
  }

  public void declare(Shape type) {
    shape = type;
  }

  public Code of(Code... arguments) {
    return of(List.of(arguments));
  }

  public Code of(List<Code> arguments) {
    return new Code.Mention(this).apply(arguments);
  }
}
