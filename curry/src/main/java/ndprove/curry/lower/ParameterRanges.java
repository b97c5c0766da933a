package ndprove.curry.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import ndprove.curry.core.Claim;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.Name;
import ndprove.curry.core.Type;
import ndprove.curry.core.Unsupported;
import ndprove.curry.infer.CurryModule;
import ndprove.curry.infer.FunctionDefinition;
import ndprove.curry.infer.Modules;
import ndprove.curry.infer.Shape;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/** Narrows a claim to the values of its parameters that it is about. */
record ParameterRanges(Monomorphiser monomorphiser, CurryModule module) {
  private static final String GENERATOR = "gen";

  /**
   * A parameter whose values come from an operation {@code genT} moves into the claim.
   *
   * @throws Rejection if its values cannot be had from that operation and the library's
   */
  Claim restrict(Claim claim, List<Variable> parameters) {
    Claim restricted = claim;
    for (Variable parameter : List.copyOf(parameters)) {
      FunctionDefinition generator = ownGeneratorIn(parameter.type());
      if (generator != null) {
        FlatTerm tree = claim.isEquivalence() ? null : tree(parameter.type(), generator);
        FunctionDefinition leaf =
            monomorphiser.modules.library(Modules.GENERATORS).definition("leaf'");
        FlatTerm value =
            tree == null || leaf == null
                ? null
                : monomorphiser.callOn(leaf, List.of(tree), parameter.type());
        if (value == null) {
          throw new Rejection(
              new Unsupported(
                  "the test data generator `" + generator.name() + "`", generator.span()));
        }
        restricted = new Claim.For(value, parameter, restricted);
        parameters.remove(parameter);
      } else if (parameter.type().equals(Type.CHAR) && !claim.isEquivalence()) {
        // The translation has a character for every integer.
        FlatTerm isCharacter =
            monomorphiser.library(Name.PRELUDE, "isUnicode'", List.of(parameter));
        restricted = new Claim.Implies(isCharacter, restricted);
      }
    }
    return restricted;
  }

  private @Nullable FunctionDefinition ownGeneratorIn(Type type) {
    Reach reach = new Reach(monomorphiser).type(type, Span.NOWHERE);
    List<Name> names = new ArrayList<>(reach.dataTypes.keySet());
    if (reach.reachesInt()) {
      names.add(Name.INT);
    }
    return names.stream().map(this::ownGenerator).filter(Objects::nonNull).findFirst().orElse(null);
  }

  private @Nullable FunctionDefinition ownGenerator(Name type) {
    FunctionDefinition generator = module.definition(GENERATOR + type.word());
    if (generator == null) {
      return null;
    }
    // A type that is not known may be a search tree from a library that is not built in.
    List<Shape> spine = generator.shape().spine();
    return spine.get(spine.size() - 1) instanceof Shape.Known known
            && !known.symbol().name().text().equals("SearchTree")
        ? null
        : generator;
  }

  /** As CurryCheck puts it together; null if a part has no generator. */
  private @Nullable FlatTerm tree(Type type, FunctionDefinition example) {
    List<Shape> spine = example.shape().spine();
    if (!(type instanceof Type.Data data
        && spine.get(spine.size() - 1) instanceof Shape.Known trees)) {
      return null;
    }
    FunctionDefinition generator = ownGenerator(data.name());
    if (generator == null && data.name().module().equals(Name.PRELUDE)) {
      generator =
          monomorphiser
              .modules
              .library(Modules.GENERATORS)
              .definition(GENERATOR + data.name().word());
    }
    List<FlatTerm> parts = new ArrayList<>();
    for (Type part : type.parts()) {
      FlatTerm tree = tree(part, example);
      if (tree == null) {
        return null;
      }
      parts.add(tree);
    }
    return generator == null
        ? null
        : monomorphiser.callOn(generator, parts, Type.of(trees.symbol().name(), type));
  }
}
