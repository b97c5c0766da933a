package ndprove.curry.translate.agda;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import ndprove.curry.translate.agda.Global.Grouping;
import ndprove.curry.translate.flat.Term.Local;
import ndprove.curry.translate.flat.Terms;

/** Writes the code of one block, with no more brackets than Agda needs. */
final class Writer {
  private static final int LOOSE = 0;
  private static final int APPLICATION = 30;
  private static final int ARGUMENT = 31;

  private final Names names;
  private final Set<String> used = new HashSet<>();
  private final Map<Local, String> scope = new HashMap<>();
  private final Map<String, String> typeNames = new HashMap<>();
  private Map<Local, Shape> types = Map.of();

  Writer(Names names) {
    this.names = names;
  }

  Set<String> used() {
    return used;
  }

  private String name(Global global) {
    used.add(global.name());
    return global.name();
  }

  String implicits(Set<Shape> parameters) {
    String list = String.join(" ", Terms.map(List.copyOf(parameters), this::atom));
    return parameters.isEmpty() ? "" : "{" + list + " : Set} → ";
  }

  String shape(Shape type) {
    Shape shape = type.resolved();
    if (shape instanceof Shape.Arrow arrow) {
      boolean nested = arrow.from().resolved() instanceof Shape.Arrow;
      return (nested ? atom(arrow.from()) : shape(arrow.from())) + " → " + shape(arrow.to());
    } else if (shape instanceof Shape.Named named) {
      List<String> arguments = Terms.map(named.arguments(), this::atom);
      return String.join(" ", Terms.joined(List.of(name(named.type())), arguments));
    }
    return typeName(((Shape.Parameter) shape).name());
  }

  private String typeName(String parameter) {
    return typeNames.computeIfAbsent(parameter, key -> names.local(key, List.of()));
  }

  String atom(Shape shape) {
    String text = shape(shape);
    return text.contains(" ") ? "(" + text + ")" : text;
  }

  Layout equation(Equation equation) {
    scope.clear();
    equation.patterns().forEach(pattern -> declare(pattern, equation.body()));
    String left = write(equation.function().of(equation.patterns()), LOOSE).flat();
    return Layout.stacked(List.of(Layout.text(left + " ="), write(equation.body(), LOOSE)));
  }

  Layout statement(Code statement, Map<Local, Shape> variables) {
    types = variables;
    return write(statement, LOOSE);
  }

  private void declare(Code pattern, Code body) {
    if (pattern instanceof Code.Bound bound) {
      bind(bound.variable(), body.mentions(bound.variable()));
    } else if (pattern instanceof Code.Application constructor) {
      constructor.arguments().forEach(part -> declare(part, body));
    }
  }

  private String bind(Local variable, boolean isUsed) {
    String hint = variable.hint().equals(Local.ANONYMOUS) ? "x" : variable.hint();
    String name = isUsed ? names.local(hint, scope.values()) : "_";
    scope.put(variable, name);
    return name;
  }

  private Layout write(Code code, int context) {
    if (code instanceof Code.Bound bound) {
      return Layout.text(Objects.requireNonNull(scope.get(bound.variable())));
    } else if (code instanceof Code.Numeral numeral) {
      used.add(Library.NAT.name());
      return Layout.text(numeral.value().toString());
    } else if (code instanceof Code.Mention) {
      return call(code, List.of(), context);
    } else if (code instanceof Code.Application call) {
      return call(call.head(), call.arguments(), context);
    }
    Map<Local, String> outer = new HashMap<>(scope);
    Layout layout = binder(code);
    scope.clear();
    scope.putAll(outer);
    return bracket(layout, context > LOOSE);
  }

  private Layout binder(Code code) {
    StringBuilder start = new StringBuilder();
    Code rest = code;
    if (code instanceof Code.Abstraction) {
      start.append("λ ");
      for (; rest instanceof Code.Abstraction function; rest = function.body()) {
        start.append(bind(function.variable(), function.body().mentions(function.variable())));
        start.append(' ');
      }
      start.append('→');
    } else if (code instanceof Code.Binding binding) {
      // A line break inside the binding would end its layout block.
      String value = write(binding.value(), LOOSE).flat();
      start.append("let " + bind(binding.variable(), true) + " = " + value + " in");
      rest = binding.body();
    } else if (code instanceof Code.Exists some) {
      String type = atom(Objects.requireNonNull(types.get(some.variable())));
      used.add("Σ");
      String opening = "Σ " + type + " (λ " + bind(some.variable(), true) + " → ";
      return write(some.body(), LOOSE).between(opening, ")");
    } else {
      return telescope(code);
    }
    return Layout.stacked(List.of(Layout.text(start.toString()), write(rest, LOOSE)));
  }

  private Layout telescope(Code code) {
    List<Layout> parts = new ArrayList<>();
    Code rest = code;
    boolean afterBinder = false;
    while (true) {
      String arrow = parts.isEmpty() ? "" : "→ ";
      if (rest instanceof Code.ForAll every) {
        String type = shape(Objects.requireNonNull(types.get(every.variable())));
        String binder = "(" + bind(every.variable(), true) + " : " + type + ")";
        parts.add(Layout.text((afterBinder ? "" : arrow) + binder));
        afterBinder = true;
        rest = every.body();
      } else if (rest instanceof Code.Implies rule) {
        parts.add(write(rule.premise(), LOOSE + 1).between(arrow, ""));
        afterBinder = false;
        rest = rule.conclusion();
      } else {
        parts.add(write(rest, LOOSE).between(arrow, ""));
        return Layout.filled(parts);
      }
    }
  }

  private Layout call(Code head, List<Code> arguments, int context) {
    List<Layout> parts = new ArrayList<>();
    if (head instanceof Code.Mention mention) {
      String[] words = name(mention.global).split("_", -1);
      if (words.length > 1 && words.length == arguments.size() + 1 && mention.implicits.isEmpty()) {
        Global operator = mention.global;
        return bracket(operation(operator, words, arguments), context > operator.precedence());
      }
      parts.add(Layout.text(mention.global.name()));
      // The prelude's types take a level first, so implicit arguments are given by name.
      boolean imported = Imports.names().contains(mention.global.name());
      mention.implicits.forEach(
          (parameter, shape) ->
              parts.add(
                  Layout.text(
                      "{"
                          + (imported ? parameter : typeName(parameter))
                          + " = "
                          + shape(shape)
                          + "}")));
    } else {
      parts.add(write(head, ARGUMENT));
    }
    arguments.forEach(argument -> parts.add(write(argument, ARGUMENT)));
    return parts.size() == 1 ? parts.get(0) : bracket(Layout.filled(parts), context > APPLICATION);
  }

  private Layout operation(Global operator, String[] words, List<Code> operands) {
    List<Layout> parts = new ArrayList<>();
    int last = operands.size() - 1;
    for (int index = 0; index <= last; index++) {
      boolean groups =
          (index == 0 && operator.grouping() == Grouping.LEFT)
              || (index == last && operator.grouping() == Grouping.RIGHT);
      boolean bracketed =
          operator == Library.NOT
              || (operands.get(index).isOf(Library.IF) && operator != Library.IF);
      int context = bracketed ? APPLICATION : operator.precedence() + (groups ? 0 : 1);
      Layout operand = write(operands.get(index), context);
      Layout part = operand.between(words[index].isEmpty() ? "" : words[index] + " ", "");
      boolean chained = groups && index == last && operands.get(index).isOf(operator);
      parts.addAll(chained && !part.parts().isEmpty() ? part.parts() : List.of(part));
    }
    return operator == Library.CONS ? Layout.filled(parts) : Layout.stacked(parts);
  }

  private static Layout bracket(Layout layout, boolean needed) {
    return needed ? layout.between("(", ")") : layout;
  }
}
