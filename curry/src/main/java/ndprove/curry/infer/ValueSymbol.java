package ndprove.curry.infer;

import java.util.List;
import ndprove.curry.core.Name;

/** What a name in an expression refers to. */
public sealed interface ValueSymbol
    permits ValueSymbol.Constructor, ValueSymbol.Local, FunctionDefinition {

  /** The type, in which some variables may be instantiated at each use. */
  Shape shape();

  /** A data constructor. It has one label for each field, or none. */
  record Constructor(Name name, TypeSymbol owner, List<Shape> fields, List<String> labels)
      implements ValueSymbol {
    @Override
    public Shape shape() {
      Shape shape = owner.generic();
      for (int index = fields.size() - 1; index >= 0; index--) {
        shape = Shape.arrow(fields.get(index), shape);
      }
      return shape;
    }
  }

  /** A variable bound by a pattern or a local declaration. Two are equal only if identical. */
  final class Local implements ValueSymbol {
    private final String name;
    private final Shape shape;

    Local(String name, Shape shape) {
      this.name = name.strip();
      this.shape = shape;
    }

    public String name() {
      return name;
    }

    @Override
    public Shape shape() {
      return shape;
    }
  }
}
