package ndprove.curry.infer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import ndprove.curry.core.Name;
import ndprove.curry.core.Type;
import ndprove.curry.core.Unsupported;
import ndprove.curry.infer.Shape.Known;
import ndprove.curry.infer.Shape.Unknown;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A written instance declaration.
 *
 * @param heads the type for each parameter of the class. Its variables carry the context.
 * @param methods those that it defines, by their names in the class
 * @param unsupported why it cannot be used, if so
 */
public record ClassInstance(
    List<Shape> heads,
    Map<String, FunctionDefinition> methods,
    Span span,
    @Nullable Unsupported unsupported) {

  /** In place of a type that is not known. */
  public static final Type ANY = Type.of(Name.of("", "any"));

  public boolean isFor(List<Type> types) {
    return isFor(types, new HashMap<>());
  }

  /** Also adds what its variables stand for. */
  boolean isFor(List<Type> types, Map<Unknown, Type> variables) {
    return IntStream.range(0, heads.size())
        .allMatch(
            index ->
                types.get(index).equals(ANY)
                    || heads.get(index).matches(types.get(index), variables));
  }

  /** Whether it is for some of the types that start with this constructor. */
  public boolean concerns(Name type) {
    return !(heads.get(0) instanceof Known known) || known.symbol().name().equals(type);
  }
}
