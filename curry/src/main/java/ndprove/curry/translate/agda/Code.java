package ndprove.curry.translate.agda;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Type;

/** An Agda expression, pattern or statement. */
public sealed interface Code {
  record Bound(Variable variable) implements Code {}

  record Numeral(BigInteger value) implements Code {}

  /** One use of a global, with the types, by their place, that Agda could not infer there. */
  record Mention(AgdaName global, Map<Integer, Type> implicits) implements Code {}

  record Application(Code head, List<Code> arguments) implements Code {}

  record Abstraction(Variable variable, Code body) implements Code {}

  record Binding(Variable variable, Code value, Code body) implements Code {}

  record ForAll(Variable variable, Code body) implements Code {}

  record Exists(Variable variable, Code body) implements Code {}

  record Implies(Code premise, Code conclusion) implements Code {}

  default Code apply(List<Code> arguments) {
    if (arguments.isEmpty()) {
      return this;
    }
    return this instanceof Application inner
        ? new Application(inner.head(), Lists.joined(inner.arguments(), arguments))
        : new Application(this, arguments);
  }

  /** {@code λ x → f x} comes out as {@code f}. */
  static Code lambda(Variable variable, Code body) {
    if (body instanceof Application call && !call.isOf(PreludeNames.IF)) {
      int last = call.arguments().size() - 1;
      Code function = call.head().apply(call.arguments().subList(0, last));
      if (call.arguments().get(last).equals(new Bound(variable)) && !function.mentions(variable)) {
        return function;
      }
    }
    return new Abstraction(variable, body);
  }

  static Code lambda(List<Variable> variables, Code body) {
    Code code = body;
    for (int index = variables.size() - 1; index >= 0; index--) {
      code = lambda(variables.get(index), code);
    }
    return code;
  }

  static Code forAll(List<Variable> variables, Code body) {
    Code code = body;
    for (int index = variables.size() - 1; index >= 0; index--) {
      code = new ForAll(variables.get(index), code);
    }
    return code;
  }

  /** Whether it is the global, with or without arguments. */
  default boolean isOf(AgdaName global) {
    Code head = this instanceof Application call ? call.head() : this;
    return head instanceof Mention mention && mention.global == global;
  }

  default boolean mentions(Variable variable) {
    return equals(new Bound(variable))
        || parts().stream().anyMatch(part -> part.mentions(variable));
  }

  private List<Code> parts() {
    if (this instanceof Application call) {
      return Lists.joined(List.of(call.head()), call.arguments());
    } else if (this instanceof Abstraction function) {
      return List.of(function.body());
    } else if (this instanceof Binding binding) {
      return List.of(binding.value(), binding.body());
    } else if (this instanceof ForAll every) {
      return List.of(every.body());
    } else if (this instanceof Exists some) {
      return List.of(some.body());
    } else if (this instanceof Bound || this instanceof Numeral || this instanceof Mention) {
      return List.of();
    }
    Implies rule = (Implies) this;
    return List.of(rule.premise(), rule.conclusion());
  }
}
