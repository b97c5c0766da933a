package ndprove.curry.translate.agda;

import java.util.List;
import java.util.Objects;
import ndprove.syntax.tree.Fixity;
import org.jspecify.annotations.Nullable;

/** A top-level name of the translation, or one that it imports. */
public final class Global {
  private final String name;
  private final Fixity fixity;
  private @Nullable Shape shape;

  public Global(String name) {
    this(name, Fixity.DEFAULT, null);
  }

  Global(String name, Fixity fixity, @Nullable Shape shape) {
    this.name = name;
    this.fixity = fixity;
    this.shape = shape;
  }

  public String name() {
    return name;
  }

  Fixity fixity() {
    return fixity;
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
