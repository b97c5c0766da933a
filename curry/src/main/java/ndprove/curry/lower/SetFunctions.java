package ndprove.curry.lower;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Call;
import ndprove.curry.core.FlatTerm.Collect;
import ndprove.curry.core.FlatTerm.Construct;
import ndprove.curry.core.FlatTerm.Lambda;
import ndprove.curry.core.FlatTerm.Let;
import ndprove.curry.core.FlatTerm.Operator;
import ndprove.curry.core.FlatTerm.Primitive;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.FlatTerm.Yield;
import ndprove.curry.core.FlatTerms;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Name;
import ndprove.curry.core.Type;
import ndprove.curry.infer.FunctionDefinition;
import org.jspecify.annotations.Nullable;

/** The operations of the library of set functions that its source cannot define. */
record SetFunctions(Monomorphiser monomorphiser) {
  private static final String SET = "set";
  private static final Set<Name> CONNECTIVES = Set.of(Name.prelude("&&"), Name.prelude("||"));
  private static final Set<String> EXTREMA = Set.of("min", "max");

  /** The operation of this type, applied; null if the library's definition holds. */
  @Nullable FlatTerm use(Name name, Type type, List<FlatTerm> given) {
    String text = name.text();
    if (!name.module().equals(Name.VALUES.module())) {
      return null;
    } else if (text.equals("agreed'") || text.equals("sole'")) {
      Yield yields = text.equals("sole'") ? Yield.SOLE : Yield.AGREED;
      return TermBuilder.saturate(
          2,
          type,
          given,
          all -> new Collect(yields, all.get(0), Lists.drop(all, 1), type.after(2)));
    } else if (text.equals("selectValue") && given.size() == 1) {
      return selection(given.get(0));
    } else if (text.equals("foldValues") && !given.isEmpty() && ignoresOrder(given.get(0))) {
      FunctionDefinition plain =
          requireNonNull(
              monomorphiser.modules.library(name.module()).definition(text + "'InOrder"));
      return monomorphiser.callAt(plain, type, given);
    } else if (text.startsWith(SET)) {
      int arity = 1 + Integer.parseInt(text.substring(SET.length()));
      return TermBuilder.saturate(
          arity,
          type,
          given,
          all -> set(all.get(0), Lists.drop(all, 1), List.of(), type.after(arity)));
    }
    return null;
  }

  /** Both searches share the choices of the arguments, so each is named first. */
  private FlatTerm set(
      FlatTerm function, List<FlatTerm> arguments, List<FlatTerm> named, Type type) {
    if (named.size() < arguments.size()) {
      return TermBuilder.shared(
          Variable.ANONYMOUS,
          arguments.get(named.size()),
          each -> set(function, arguments, Lists.joined(named, List.of(each)), type));
    }
    Type list = Type.of(Name.LIST, type.parts().get(0));
    return monomorphiser.construct(
        Name.VALUES,
        List.of(
            new Collect(Yield.ANY, function, named, Type.BOOL),
            new Collect(Yield.ALL, FlatTerms.copy(function), named, list)),
        type);
  }

  /** The one value of a set that is made on the spot, without the list of its repeats; or null. */
  private static @Nullable FlatTerm selection(FlatTerm set) {
    if (set instanceof Let let) {
      FlatTerm value = selection(let.body());
      return value == null ? null : TermBuilder.bind(let.variable(), let.value(), value);
    }
    return set instanceof Construct values && values.arguments().get(0) instanceof Collect search
        ? new Collect(
            Yield.AGREED, search.function(), search.arguments(), set.type().parts().get(0))
        : null;
  }

  /** Whether a fold with the operation is known to give the same in any order. */
  private static boolean ignoresOrder(FlatTerm operation) {
    if (operation instanceof Call call && call.arguments().isEmpty()) {
      Name name = call.operation().name();
      return CONNECTIVES.contains(name)
          || (name.module().equals(Name.PRELUDE)
              && EXTREMA.contains(name.text())
              && name.instance().equals(List.of(Type.INT)));
    }
    return operation instanceof Lambda lambda
        && lambda.body() instanceof Primitive sum
        && (sum.operator() == Operator.ADD || sum.operator() == Operator.MULTIPLY)
        && lambda.parameters().size() == 2
        && FlatTerms.children(sum).containsAll(lambda.parameters());
  }
}
