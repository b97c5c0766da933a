package ndprove.curry.translate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import ndprove.curry.core.DataType;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.FlatTerms;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Name;
import ndprove.curry.core.Program;
import ndprove.curry.core.Tag;
import ndprove.curry.core.TooComplex;
import ndprove.curry.core.Type;
import ndprove.curry.translate.agda.AgdaName;
import ndprove.curry.translate.agda.Code;
import ndprove.curry.translate.agda.Names;
import ndprove.curry.translate.agda.Paragraph;
import ndprove.curry.translate.agda.PreludeNames;
import ndprove.curry.translate.agda.Writer;
import ndprove.curry.translate.agda.Writer.Equation;
import ndprove.graph.StrongComponents;

/** Declares Curry's data types in Agda when they are first needed. */
final class DataTypes {

  private final Program program;
  private final Map<Name, DataType> declarations;
  private final Names names;
  private final List<Paragraph> blocks;
  private final Map<Name, AgdaName> types = new HashMap<>(PreludeNames.TYPES);
  private final Map<Name, AgdaName> constructors = new HashMap<>(PreludeNames.CONSTRUCTORS);
  private final Map<Name, AgdaName> eliminators = new HashMap<>();
  private final StrongComponents<Name> groups =
      new StrongComponents<>(this::mentioned, this::declare);

  DataTypes(Program program, Names names, List<Paragraph> blocks) {
    this.program = program;
    this.declarations = new HashMap<>(program.dataTypes());
    this.names = names;
    this.blocks = blocks;
  }

  Program program() {
    return program;
  }

  /** For one block. The data types that it mentions are declared before it. */
  Writer writer() {
    return new Writer(names, this::type);
  }

  AgdaName type(Name name) {
    if (!types.containsKey(name)) {
      groups.visit(name);
    }
    return Objects.requireNonNull(types.get(name));
  }

  AgdaName constructor(Tag tag) {
    declarations.putIfAbsent(tag.type().name(), tag.type());
    type(tag.type().name());
    return Objects.requireNonNull(constructors.get(tag.name()));
  }

  /** Declares the data types in the type. */
  void require(Type type) {
    dataTypesIn(type).forEach(this::type);
  }

  /** A case distinction as a function, so that recursive calls stay where Agda can see them. */
  AgdaName eliminator(DataType type) {
    AgdaName known = eliminators.get(type.name());
    if (known != null) {
      return known;
    }
    AgdaName function = names.global("case-" + type.name().word(), false);
    Type result = new Type.Variable("the result");
    List<Variable> branches =
        Lists.map(
            type.constructors(),
            each -> new Variable("on-" + each.name().word(), Type.arrows(each.fields(), result)));
    List<Equation> equations = new ArrayList<>();
    for (Tag tag : type.tags()) {
      List<Code> fields =
          Lists.map(
              tag.fieldsAt(type.generic()), field -> new Code.Bound(new Variable("x", field)));
      equations.add(
          new Equation(
              Lists.joined(
                  List.of(constructor(tag).of(fields)), Lists.map(branches, Code.Bound::new)),
              new Code.Bound(branches.get(tag.index())).apply(fields)));
    }
    Type signature = new Type.Arrow(type.generic(), FlatTerms.functionType(branches, result));
    blocks.add(writer().functions(List.of(new Writer.Definition(function, signature, equations))));
    eliminators.put(type.name(), function);
    return function;
  }

  static String spelling(Type type) {
    if (type instanceof Type.Data data) {
      List<String> arguments = Lists.map(data.parts(), DataTypes::spelling);
      return String.join("-", Lists.joined(List.of(data.name().word()), arguments));
    }
    return type instanceof Type.Arrow ? "function" : ((Type.Variable) type).name();
  }

  private Set<Name> mentioned(Name name) {
    Set<Name> found = new LinkedHashSet<>();
    declaration(name).fields().forEach(field -> found.addAll(dataTypesIn(field)));
    found.removeAll(PreludeNames.TYPES.keySet());
    return found;
  }

  private DataType declaration(Name name) {
    return Objects.requireNonNull(declarations.get(name), name::toString);
  }

  private static List<Name> dataTypesIn(Type type) {
    return type.subtypes().stream()
        .filter(Type.Data.class::isInstance)
        .map(part -> ((Type.Data) part).name())
        .toList();
  }

  private void declare(List<Name> group) {
    for (Name name : group) {
      if (!declaration(name).fields().stream().allMatch(field -> isPositive(field, group))) {
        throw new TooComplex(
            "Agda has no type like `" + name + "`, which takes itself as an input");
      }
    }
    group.forEach(name -> types.put(name, names.global(name.word(), false)));
    blocks.add(writer().dataTypes(Lists.map(group, name -> declare(declaration(name)))));
  }

  private Writer.Data declare(DataType type) {
    List<AgdaName> declared = new ArrayList<>();
    for (DataType.Constructor each : type.constructors()) {
      String word = each.name().word();
      AgdaName constructor =
          names.global(
              each.name().isTuple() || each.name().module().isEmpty()
                  ? word.toLowerCase(Locale.ROOT)
                  : word,
              each.fields().size() == 2);
      constructors.put(each.name(), constructor);
      declared.add(constructor);
    }
    return new Writer.Data(type, declared);
  }

  private boolean isPositive(Type field, List<Name> group) {
    if (field instanceof Type.Variable || field.equals(Type.INT)) {
      return true;
    } else if (field instanceof Type.Arrow arrow) {
      return avoids(arrow.from(), group) && isPositive(arrow.to(), group);
    }
    boolean container = !program.holdsFunctions(declaration(((Type.Data) field).name()).generic());
    return field.parts().stream()
        .allMatch(part -> container ? isPositive(part, group) : avoids(part, group));
  }

  private static boolean avoids(Type type, List<Name> group) {
    return Collections.disjoint(dataTypesIn(type), group);
  }
}
