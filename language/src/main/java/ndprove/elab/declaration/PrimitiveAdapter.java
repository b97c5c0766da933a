package ndprove.elab.declaration;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import ndprove.elab.context.Context;
import ndprove.elab.core.FunctionTypes;
import ndprove.elab.core.Origin;
import ndprove.elab.core.Typed;
import ndprove.elab.match.Closing;
import ndprove.elab.scope.BuiltinTypes;
import ndprove.elab.state.Elaboration;
import ndprove.kernel.Binder;
import ndprove.kernel.CaseTree;
import ndprove.kernel.Constant;
import ndprove.kernel.Conversion;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Carries a primitive over to a library's own booleans, naturals and lists, by functions that copy
 * a value constructor for constructor.
 */
record PrimitiveAdapter(Elaboration elaboration, Span span, Context context) {
  private static final Set<String> COPIED =
      Set.of("Agda.Builtin.Bool", "Agda.Builtin.Nat", "Agda.Builtin.List");

  /** The value at a type that has the same shape as its own. */
  Value convert(Typed given, Value wanted) {
    Value from = Evaluator.whnf(given.type());
    Value to = Evaluator.whnf(wanted);
    if (from instanceof Value.Pi own
        && to instanceof Value.Pi other
        && !own.binder().hidden()
        && !other.binder().hidden()) {
      Variable parameter = other.fresh();
      Value argument = convert(Typed.of(parameter), own.domain());
      Typed result = new Typed(Evaluator.apply(given.value(), argument), own.instantiate(argument));
      return Closing.lambda(
          other.binder(), parameter, convert(result, other.instantiate(parameter)));
    }
    Constant copier =
        from instanceof Global source && to instanceof Global target
            ? copier(source, target)
            : null;
    if (copier == null) {
      elaboration.unify(from, to, span, context);
      return given.value();
    }
    return Evaluator.apply(copier.value(), given.value());
  }

  /** Null unless one of the types is built in, and the other is another of the same shape. */
  private @Nullable Constant copier(Global from, Global to) {
    if (from.constant() == to.constant()
        || context.size() > 0
        || !(from.constant().definition() instanceof Definition.Data source)
        || !(to.constant().definition() instanceof Definition.Data target)
        || source.constructors().size() != target.constructors().size()
        || target.parameters() != to.argumentCount()
        || source.parameters() != from.argumentCount()
        || !(COPIED.contains(Origin.of(from.constant()).module())
            || COPIED.contains(Origin.of(to.constant()).module()))) {
      return null;
    }
    List<Constant> images = new ArrayList<>();
    for (Constant constructor : source.constructors()) {
      List<Constant> alike =
          target.constructors().stream().filter(other -> corresponds(constructor, other)).toList();
      if (alike.size() != 1 || images.contains(alike.get(0))) {
        return null;
      }
      images.add(alike.get(0));
    }
    Constant function = elaboration.newConstant("copy", Origin.Role.FUNCTION, context, span);
    elaboration.block().declare(function, context, Closing.arrow(Binder.ANONYMOUS, from, to));
    List<CaseTree> branches = new ArrayList<>();
    for (Constant constructor : source.constructors()) {
      branches.add(
          branch(
              function,
              from,
              constructor,
              Evaluator.apply(images.get(branches.size()).value(), to.arguments())));
    }
    elaboration
        .block()
        .define(
            function, new CaseTree.Introduce(1, new CaseTree.Split(0, from.constant(), branches)));
    return function;
  }

  private static CaseTree branch(
      Constant function, Global from, Constant constructor, Value image) {
    List<Variable> fields = new ArrayList<>();
    FunctionTypes.open(Types.ofConstructor(constructor, from), fields);
    Value copy = image;
    for (Variable field : fields) {
      copy =
          Evaluator.apply(
              copy,
              Conversion.equal(field.type(), from)
                  ? Evaluator.apply(function.value(), field)
                  : field);
    }
    return new CaseTree.Leaf(Closing.over(fields, copy));
  }

  private boolean corresponds(Constant one, Constant other) {
    return one.asConstructor().fields() == other.asConstructor().fields()
        && isTrue(one) == isTrue(other);
  }

  private boolean isTrue(Constant constructor) {
    return elaboration.builtins().is(BuiltinTypes.Role.TRUE, constructor)
        || (COPIED.contains(Origin.of(constructor).module()) && constructor.name().equals("true"));
  }
}
