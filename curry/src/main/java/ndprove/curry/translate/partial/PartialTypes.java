package ndprove.curry.translate.partial;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import ndprove.curry.core.DataType;
import ndprove.curry.core.Name;
import ndprove.curry.core.Program;
import ndprove.curry.core.Type;
import ndprove.syntax.source.Span;

/** For each type, the type of its partial values: the same constructors, and one for no value. */
final class PartialTypes {
  /** No Curry module has this name. */
  static final String MODULE = "partial values";

  /** The type that adds an undefined value to {@code Int} or to a type variable. */
  private static final Name FLAT = Name.of(MODULE, "Partial");

  static final Name DEFINED = Name.of(MODULE, "Defined");

  private final Program program;
  private final Map<Name, DataType> declared = new LinkedHashMap<>();

  PartialTypes(Program program) {
    this.program = program;
    DataType.Constructor defined =
        new DataType.Constructor(DEFINED, List.of(new Type.Variable("a")));
    declare(FLAT, List.of("a"), List.of(defined), Span.NOWHERE);
    for (DataType type : program.dataTypes().values()) {
      List<DataType.Constructor> constructors = new ArrayList<>();
      for (DataType.Constructor each : type.constructors()) {
        List<Type> fields = each.fields().stream().map(field -> of(field, false)).toList();
        Name name = each.name().equals(Name.LIST) ? Name.prelude("Nil") : each.name();
        constructors.add(new DataType.Constructor(counterpart(name), fields));
      }
      declare(counterpart(type.name()), type.parameters(), constructors, type.span());
    }
  }

  private void declare(
      Name name, List<String> parameters, List<DataType.Constructor> defined, Span span) {
    List<DataType.Constructor> constructors = new ArrayList<>(defined);
    Name undefined = Name.of(name.module(), "undefined-" + name.text().replace("⊥", ""));
    constructors.add(new DataType.Constructor(undefined, List.of()));
    declared.put(name, new DataType(name, parameters, constructors, span));
  }

  Map<Name, DataType> declared() {
    return declared;
  }

  static Name counterpart(Name name) {
    return new Name(MODULE + " of " + name.module(), name.word() + "⊥", name.instance());
  }

  Type of(Type type) {
    return of(type, true);
  }

  /** The parameter of a data type stands for a type of partial values already. */
  private static Type of(Type type, boolean wrapsVariables) {
    if (type instanceof Type.Arrow arrow) {
      return new Type.Arrow(of(arrow.from(), wrapsVariables), of(arrow.to(), wrapsVariables));
    } else if (type instanceof Type.Data data && !type.equals(Type.INT)) {
      return new Type.Data(
          counterpart(data.name()),
          data.arguments().stream().map(part -> of(part, wrapsVariables)).toList());
    }
    return type instanceof Type.Variable && !wrapsVariables
        ? type
        : new Type.Data(FLAT, List.of(type));
  }

  /** The constructor of a type of partial values in this place of the original declaration. */
  Name constructor(Type partial, int index) {
    return constructors(partial).get(index).name();
  }

  Name undefined(Type partial) {
    return constructor(partial, constructors(partial).size() - 1);
  }

  private List<DataType.Constructor> constructors(Type partial) {
    return Objects.requireNonNull(declared.get(((Type.Data) partial).name())).constructors();
  }

  /** The place of a constructor in the declaration of its original type. */
  int indexOf(Name constructor, Type type) {
    return program.dataType(((Type.Data) type).name()).constructors().stream()
        .map(DataType.Constructor::name)
        .toList()
        .indexOf(constructor);
  }
}
