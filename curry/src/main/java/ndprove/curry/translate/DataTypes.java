package ndprove.curry.translate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import ndprove.curry.core.DataType;
import ndprove.curry.core.Name;
import ndprove.curry.core.Program;
import ndprove.curry.core.Type;
import ndprove.curry.translate.agda.Block;
import ndprove.curry.translate.agda.Code;
import ndprove.curry.translate.agda.Equation;
import ndprove.curry.translate.agda.Global;
import ndprove.curry.translate.agda.Inference;
import ndprove.curry.translate.agda.Library;
import ndprove.curry.translate.agda.Names;
import ndprove.curry.translate.agda.Shape;
import ndprove.curry.translate.analysis.Components;
import ndprove.curry.translate.flat.Tag;
import ndprove.curry.translate.flat.Term.Local;
import ndprove.curry.translate.flat.Terms;
import ndprove.curry.translate.flat.TooComplex;

/** Declares Curry's data types in Agda when they are first needed. */
final class DataTypes {
  private static final Map<Name, Global> IMPORTED_TYPES =
      Map.of(
          Name.INT, Library.INT,
          Name.BOOL, Library.BOOL,
          Name.LIST, Library.LIST,
          Name.MAYBE, Library.MAYBE,
          Name.NAT, Library.NAT);
  private static final Map<Name, Global> IMPORTED_CONSTRUCTORS =
      Map.of(
          Name.TRUE,
          Library.TRUE,
          Name.FALSE,
          Library.FALSE,
          Name.LIST,
          Library.NIL,
          Name.CONS,
          Library.CONS,
          Name.prelude("Just"),
          Library.JUST,
          Name.prelude("Nothing"),
          Library.NOTHING,
          Name.ZERO,
          Library.ZERO,
          Name.SUCCESSOR,
          Library.SUCCESSOR);

  private final Map<Name, DataType> declarations;
  private final Names names;
  private final List<Block> blocks;
  private final Map<Name, Global> types = new HashMap<>(IMPORTED_TYPES);
  private final Map<Name, Global> constructors = new HashMap<>(IMPORTED_CONSTRUCTORS);
  private final Map<Name, Global> eliminators = new HashMap<>();
  private final Components<Name> groups = new Components<>(this::mentioned, this::declare);

  DataTypes(Program program, Names names, List<Block> blocks) {
    this.declarations = new HashMap<>(program.dataTypes());
    this.names = names;
    this.blocks = blocks;
  }

  Global type(Name name) {
    if (!types.containsKey(name)) {
      groups.visit(name);
    }
    return Objects.requireNonNull(types.get(name));
  }

  Global constructor(Tag tag) {
    declarations.putIfAbsent(tag.type().name(), tag.type());
    type(tag.type().name());
    return Objects.requireNonNull(constructors.get(tag.name()));
  }

  /** The parameters are named A, B and so on, by their place in the list, to which new ones go. */
  Shape shape(Type type, List<String> parameters) {
    if (type instanceof Type.Arrow arrow) {
      return new Shape.Arrow(shape(arrow.from(), parameters), shape(arrow.to(), parameters));
    } else if (type instanceof Type.Data data) {
      return new Shape.Named(
          type(data.name()), Terms.map(data.arguments(), part -> shape(part, parameters)));
    }
    String name = ((Type.Variable) type).name();
    if (!parameters.contains(name)) {
      parameters.add(name);
    }
    return Inference.parameter(parameters.indexOf(name));
  }

  /** A case distinction as a function, so that recursive calls stay where Agda can see them. */
  Global eliminator(DataType type) {
    Global known = eliminators.get(type.name());
    if (known != null) {
      return known;
    }
    Global function = names.global("case-" + type.name().word(), false);
    List<Local> branches =
        Terms.map(type.constructors(), each -> new Local("on-" + each.name().word()));
    List<Equation> equations = new ArrayList<>();
    for (int index = 0; index < branches.size(); index++) {
      List<Code> fields =
          Terms.map(
              type.constructors().get(index).fields(), field -> new Code.Bound(new Local("x")));
      Code pattern = constructor(new Tag(type, index)).of(fields);
      equations.add(
          new Equation(
              function,
              Terms.joined(List.of(pattern), Terms.map(branches, Code.Bound::new)),
              new Code.Bound(branches.get(index)).apply(fields)));
    }
    Inference.generalise(Map.of(function, equations), Map.of());
    blocks.add(Block.ofFunctions(Map.of(function, equations), names));
    eliminators.put(type.name(), function);
    return function;
  }

  static String spelling(Type type) {
    if (type instanceof Type.Data data) {
      List<String> arguments = Terms.map(data.arguments(), DataTypes::spelling);
      return String.join("-", Terms.joined(List.of(data.name().word()), arguments));
    }
    return type instanceof Type.Variable variable ? variable.name() : "function";
  }

  private Set<Name> mentioned(Name name) {
    Set<Name> found = new LinkedHashSet<>();
    fieldsOf(name).forEach(field -> collect(field, found));
    found.removeAll(IMPORTED_TYPES.keySet());
    return found;
  }

  private DataType declaration(Name name) {
    return Objects.requireNonNull(declarations.get(name), name::toString);
  }

  private List<Type> fieldsOf(Name name) {
    List<Type> fields = new ArrayList<>();
    declaration(name).constructors().forEach(each -> fields.addAll(each.fields()));
    return fields;
  }

  private static void collect(Type type, Set<Name> found) {
    if (type instanceof Type.Arrow arrow) {
      collect(arrow.from(), found);
      collect(arrow.to(), found);
    } else if (type instanceof Type.Data data) {
      found.add(data.name());
      data.arguments().forEach(part -> collect(part, found));
    }
  }

  private void declare(List<Name> group) {
    for (Name name : group) {
      if (!fieldsOf(name).stream().allMatch(field -> isPositive(field, group))) {
        throw new TooComplex(
            "Agda has no type like `" + name + "`, which takes itself as an input");
      }
    }
    group.forEach(name -> types.put(name, names.global(name.word(), false)));
    blocks.add(Block.ofData(Terms.map(group, name -> declare(declaration(name))), names));
  }

  private Block.Data declare(DataType type) {
    List<String> variables = new ArrayList<>(type.parameters());
    List<Shape> parameters =
        Terms.map(type.parameters(), name -> shape(new Type.Variable(name), variables));
    Shape result = new Shape.Named(type(type.name()), parameters);
    List<Global> declared = new ArrayList<>();
    for (DataType.Constructor each : type.constructors()) {
      String word = each.name().word();
      Global constructor =
          names.global(
              each.name().isTuple() || each.name().module().isEmpty()
                  ? word.toLowerCase(Locale.ROOT)
                  : word,
              each.fields().size() == 2);
      constructor.declare(
          Shape.function(Terms.map(each.fields(), field -> shape(field, variables)), result));
      constructors.put(each.name(), constructor);
      declared.add(constructor);
    }
    return new Block.Data(type(type.name()), parameters, declared);
  }

  private boolean isPositive(Type field, List<Name> group) {
    if (field instanceof Type.Arrow arrow) {
      return avoids(arrow.from(), group) && isPositive(arrow.to(), group);
    } else if (field instanceof Type.Data data) {
      boolean container = !holdsFunctions(data.name(), new HashSet<>());
      return data.arguments().stream()
          .allMatch(part -> container ? isPositive(part, group) : avoids(part, group));
    }
    return true;
  }

  private static boolean avoids(Type type, List<Name> group) {
    Set<Name> found = new HashSet<>();
    collect(type, found);
    return Collections.disjoint(found, group);
  }

  private boolean holdsFunctions(Name name, Set<Name> seen) {
    return !IMPORTED_TYPES.containsKey(name)
        && seen.add(name)
        && (fieldsOf(name).stream().anyMatch(DataTypes::hasArrow)
            || mentioned(name).stream().anyMatch(next -> holdsFunctions(next, seen)));
  }

  private static boolean hasArrow(Type type) {
    return type instanceof Type.Arrow
        || (type instanceof Type.Data data
            && data.arguments().stream().anyMatch(DataTypes::hasArrow));
  }
}
