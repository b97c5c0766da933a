package ndprove.curry.infer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Name;
import ndprove.curry.core.Unsupported;
import ndprove.curry.infer.Shape.Known;
import ndprove.curry.infer.Shape.Unknown;
import ndprove.curry.parse.LeftSides;
import ndprove.curry.tree.CurryDeclaration;
import ndprove.curry.tree.CurryTerm.Identifier;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;

/** Declares the instances of a module, and checks their methods. */
final class InstanceDeclarations {
  private record Declared(
      TypeSymbol owner, ClassInstance instance, List<CurryDeclaration> members) {}

  private final CurryModule module;
  private final Modules modules;
  private final Unifier unifier;
  private final List<Declared> declared = new ArrayList<>();

  InstanceDeclarations(CurryModule module, Modules modules, Unifier unifier) {
    this.module = module;
    this.modules = modules;
    this.unifier = unifier;
  }

  /** Must come before the module's functions are checked, which may need the instances. */
  void declareHeads(List<CurryDeclaration> declarations) {
    for (CurryDeclaration declaration : declarations) {
      if (declaration instanceof CurryDeclaration.Instance instance) {
        module.attempt(() -> declareHead(instance));
      }
    }
  }

  private void declareHead(CurryDeclaration.Instance written) {
    Span span = written.head().span();
    TypeReader reader = new TypeReader(module, unifier::rigid);
    TypeSymbol owner = reader.classOf(written.head());
    List<Shape> heads = Lists.map(written.head().arguments(), type -> reader.read(type, true));
    if (owner == null
        || heads.isEmpty()
        || heads.stream().anyMatch(head -> head instanceof Unknown unknown && !unknown.isRigid())) {
      // Its class or its type is outside the subset, so nothing that we read can ask for it.
      return;
    }
    TypeClass typeClass = owner.typeClass();
    if (typeClass.equals(TypeClass.DATA)) {
      throw new DiagnosticException(ErrorKind.TYPE, span, "instances of Data are always derived");
    }
    reader.constrain(written.context(), TypeClass.SHOW);
    Unsupported unsupported = reader.unsupported;
    for (CurryDeclaration member : written.members()) {
      if (member instanceof CurryDeclaration.Unreadable unreadable) {
        unsupported = module.report(unreadable.problem());
      }
    }
    if (heads.get(0) instanceof Known known && known.symbol().derived.contains(typeClass)) {
      unsupported =
          module.report(Diagnostic.error(ErrorKind.TYPE, span, "this instance is also derived"));
    }
    ClassInstance instance = new ClassInstance(heads, new HashMap<>(), span, unsupported);
    modules.add(typeClass, instance);
    if (unsupported == null) {
      declared.add(new Declared(owner, instance, written.members()));
    }
  }

  /** Must come after the module's functions are declared, which the methods may use. */
  void checkMethods(TypeInference inference) {
    LeftSides leftSides = new LeftSides(module::isConstructor);
    for (Declared each : declared) {
      for (CurryDeclaration member : each.members()) {
        module.attempt(() -> declare(leftSides.resolve(member), each));
      }
      each.instance().methods().values().forEach(inference::define);
    }
  }

  private void declare(CurryDeclaration member, Declared in) {
    if (member instanceof CurryDeclaration.Equation equation) {
      implementation(equation.name(), in).add(equation.rule());
    } else if (member instanceof CurryDeclaration.External external) {
      external.names().forEach(name -> implementation(name, in).markExternal(name));
    } else if (!(member instanceof CurryDeclaration.Signature)) {
      throw new DiagnosticException(
          ErrorKind.PARSE, in.instance().span(), "an instance holds only the rules of methods");
    }
  }

  private FunctionDefinition implementation(Identifier name, Declared in) {
    FunctionDefinition method = in.owner().method(name);
    return in.instance()
        .methods()
        .computeIfAbsent(name.text(), unused -> at(in.instance(), method, name));
  }

  /** A function with the method's type at the instance, named after both. */
  private FunctionDefinition at(
      ClassInstance instance, FunctionDefinition method, Identifier name) {
    Map<Unknown, Shape> types = new HashMap<>();
    method.declared.stream().filter(Unknown::isRigid).forEach(own -> types.put(own, copy(own)));
    StringBuilder text = new StringBuilder(name.text());
    for (int index = 0; index < instance.heads().size(); index++) {
      Shape head = instance.heads().get(index);
      types.put(method.subjects.get(index), head);
      text.append('.').append(word(head));
    }
    FunctionDefinition function =
        new FunctionDefinition(Name.of(module.name(), text.toString()), name.span(), module.scope);
    function.shape = method.shape().substitute(types);
    function.declared.addAll(function.shape().unknowns());
    function.unsupported =
        fitsKinds(function.shape())
            ? method.unsupported
            : module.report(
                Diagnostic.error(
                    ErrorKind.TYPE,
                    instance.span(),
                    "the class needs this type with another number of arguments"));
    method.implementations.add(function);
    module.functions.add(function);
    return function;
  }

  private Unknown copy(Unknown variable) {
    Unknown copy = unifier.rigid(new Identifier("", variable.name(), variable.origin));
    variable.demanded.forEach(copy::assume);
    return copy;
  }

  private static String word(Shape head) {
    if (!(head instanceof Known known)) {
      return "any";
    }
    return known.symbol().isArrow() ? "Function" : known.symbol().name().word();
  }

  private static boolean fitsKinds(Shape method) {
    return method.spine().stream()
        .allMatch(
            part ->
                !(part instanceof Known known)
                    || known.arguments().size() == known.symbol().parameters().size());
  }
}
