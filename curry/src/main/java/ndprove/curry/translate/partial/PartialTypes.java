package ndprove.curry.translate.partial;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import ndprove.curry.core.DataType;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Branch;
import ndprove.curry.core.FlatTerm.Case;
import ndprove.curry.core.FlatTerm.Construct;
import ndprove.curry.core.FlatTerm.Lambda;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Name;
import ndprove.curry.core.Program;
import ndprove.curry.core.Tag;
import ndprove.curry.core.Type;
import ndprove.syntax.source.Span;

/** For each type, the type of its partial values: the same constructors, and one for no value. */
final class PartialTypes {
  /** No Curry module has this name. */
  static final String MODULE = "partial values";

  /** The type that adds an undefined value to {@code Int} or to a type variable. */
  private static final Name FLAT = Name.of(MODULE, "Partial");

  private final Map<Name, DataType> declared = new LinkedHashMap<>();

  PartialTypes(Program program) {
    List<Type> any = List.of(new Type.Variable("a"));
    DataType.Constructor defined = new DataType.Constructor(Name.of(MODULE, "Defined"), any);
    declare(FLAT, new DataType(FLAT, any, List.of(), Span.NOWHERE), List.of(defined));
    for (DataType type : program.dataTypes().values()) {
      declare(
          counterpart(type.name()),
          type,
          Lists.map(type.constructors(), PartialTypes::counterpart));
    }
  }

  private void declare(Name name, DataType original, List<DataType.Constructor> defined) {
    Name undefined = Name.of(name.module(), "undefined-" + original.name().word());
    List<DataType.Constructor> all =
        Lists.joined(defined, List.of(new DataType.Constructor(undefined, List.of())));
    declared.put(name, new DataType(name, original.parameters(), all, original.span()));
  }

  Map<Name, DataType> declared() {
    return declared;
  }

  static Name counterpart(Name name) {
    return new Name(MODULE + " of " + name.module(), name.word() + "⊥", name.instance());
  }

  private static DataType.Constructor counterpart(DataType.Constructor original) {
    Name name = original.name().equals(Name.LIST) ? Name.prelude("Nil") : original.name();
    return new DataType.Constructor(
        counterpart(name), Lists.map(original.fields(), field -> of(field, false)));
  }

  /** Whether its partial values are its finished ones and the undefined one. */
  static boolean isFlat(Type type) {
    return type instanceof Type.Variable || type.equals(Type.INT);
  }

  static Type of(Type type) {
    return of(type, true);
  }

  /** The parameter of a data type stands for a type of partial values already. */
  private static Type of(Type type, boolean wrapsVariables) {
    if (isFlat(type)) {
      return type instanceof Type.Variable && !wrapsVariables ? type : Type.of(FLAT, type);
    }
    Type inner = type.map(part -> of(part, wrapsVariables));
    return inner instanceof Type.Data data
        ? new Type.Data(counterpart(data.name()), data.parts())
        : inner;
  }

  private DataType declaration(Type partial) {
    return requireNonNull(declared.get(((Type.Data) partial).name()));
  }

  /** The constructor in this place of the original declaration. */
  Tag tag(Type partial, int index) {
    return new Tag(declaration(partial), index);
  }

  /** A finished value of a flat type, as a partial one. */
  FlatTerm defined(FlatTerm value) {
    Type partial = of(value.type());
    return new Construct(tag(partial, 0), List.of(value), partial);
  }

  FlatTerm undefined(Type partial) {
    return partial instanceof Type.Arrow arrow
        ? new Lambda(List.of(Variable.anonymous(arrow.from())), undefined(arrow.to()))
        : new Construct(undefinedTag(partial), List.of(), partial);
  }

  private Tag undefinedTag(Type partial) {
    return tag(partial, declaration(partial).constructors().size() - 1);
  }

  /** A case with these branches for the defined values. */
  FlatTerm split(FlatTerm scrutinee, List<Branch> defined, FlatTerm ifUndefined) {
    Branch last = new Branch(undefinedTag(scrutinee.type()), List.of(), ifUndefined);
    return new Case(scrutinee, Lists.joined(defined, List.of(last)), ifUndefined.type());
  }

  /** As above, where a branch is given the place of its constructor, and its fields. */
  FlatTerm split(
      FlatTerm scrutinee,
      FlatTerm ifUndefined,
      BiFunction<Integer, List<Variable>, FlatTerm> body) {
    Tag undefined = undefinedTag(scrutinee.type());
    return undefined
        .type()
        .split(
            scrutinee,
            ifUndefined.type(),
            (tag, fields) -> tag.equals(undefined) ? ifUndefined : body.apply(tag.index(), fields));
  }
}
