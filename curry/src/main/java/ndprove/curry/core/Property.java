package ndprove.curry.core;

import java.util.List;
import ndprove.syntax.source.Span;

/** A property of a module: written by hand, or given by a contract. */
public sealed interface Property {
  String name();

  Span span();

  /** The claim is made for all finite, total values of the parameters. */
  record Stated(
      String name,
      Span span,
      List<FlatTerm.Variable> parameters,
      Claim claim,
      List<Default> defaults)
      implements Property {
    public Stated claiming(Claim other) {
      return new Stated(name, span, parameters, other, defaults);
    }
  }

  /** The type that stands for a constrained type variable of a property. */
  record Default(String variable, Type type) {
    @Override
    public String toString() {
      return variable + " = " + type;
    }
  }

  /** A property that depends on something outside the subset. */
  record Skipped(String name, Span span, Unsupported cause) implements Property {}
}
