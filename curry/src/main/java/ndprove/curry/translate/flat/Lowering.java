package ndprove.curry.translate.flat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import ndprove.curry.core.Expression;
import ndprove.curry.core.Function;
import ndprove.curry.core.Name;
import ndprove.curry.core.Program;
import ndprove.curry.core.Type;
import ndprove.curry.translate.flat.Term.Apply;
import ndprove.curry.translate.flat.Term.Branch;
import ndprove.curry.translate.flat.Term.Build;
import ndprove.curry.translate.flat.Term.Call;
import ndprove.curry.translate.flat.Term.Case;
import ndprove.curry.translate.flat.Term.Choice;
import ndprove.curry.translate.flat.Term.Lambda;
import ndprove.curry.translate.flat.Term.Let;
import ndprove.curry.translate.flat.Term.Literal;
import ndprove.curry.translate.flat.Term.Local;

/** Turns the typed core into operations and terms. */
public final class Lowering {
  // Control structures, which must not evaluate their arguments first.
  private static final Set<String> INLINED =
      Set.of(
          "&&",
          "||",
          "not",
          "?",
          "$",
          ".",
          "&",
          "&>",
          "flip",
          "curry",
          "uncurry",
          "solve",
          "if_then_else",
          "ifThenElse",
          "otherwise",
          "failed");

  private static final Name SOLUTION_OF = Name.of(Name.PROP.module(), "solutionOf");

  private final Program program;
  private final Arities arities;
  private final Builtins builtins;
  private final Map<Name, Operation> operations = new HashMap<>();

  public Lowering(Program program) {
    this.program = program;
    this.arities = new Arities(program);
    this.builtins = new Builtins(program);
  }

  public Operation operation(Name name) {
    Operation known = operations.get(name);
    if (known != null) {
      return known;
    }
    Function function = program.function(name);
    Map<Expression.Variable, Local> scope = new HashMap<>();
    List<Local> own = declare(function.parameters(), scope);
    List<Local> extra = anonymous(arities.of(name) - own.size());
    Operation operation =
        new Operation(
            name,
            function.span(),
            Operation.Role.ORDINARY,
            function.type(),
            Terms.joined(own, extra));
    operations.put(name, operation);
    operation.define(
        () ->
            Guards.resolve(
                Simplifier.simplify(new Apply(lower(function.body(), scope), List.copyOf(extra)))));
    return operation;
  }

  public Term term(Expression expression, Map<Expression.Variable, Local> scope) {
    return Simplifier.simplify(lower(expression, new HashMap<>(scope)));
  }

  /** Whether {@link #equality} exists at the type. */
  public boolean hasEquality(Type type) {
    try {
      Terms.reachable(Terms.asValue(equality(type)));
      return true;
    } catch (TooComplex none) {
      return false;
    }
  }

  /** The test for equality at a type without variables. */
  public Operation equality(Type type) {
    Name name = new Name(Name.PRELUDE, "==", List.of(type));
    return program.functions().containsKey(name) ? operation(name) : builtins.equality(type);
  }

  /**
   * Whether the operation holds only of equal values, of the one type that it is an instance at.
   */
  boolean isEquality(Operation operation) {
    Name name = operation.name();
    return name.instance().size() == 1
        && (name.module().isEmpty() || name.module().equals(Name.PRELUDE))
        && List.of("==", "matches", "unifies").contains(name.text());
  }

  /** Gives the variables locals of their own, and adds them to the scope. */
  public static List<Local> declare(
      List<Expression.Variable> variables, Map<Expression.Variable, Local> scope) {
    List<Local> locals = new ArrayList<>();
    for (Expression.Variable variable : variables) {
      Local local = new Local(variable.name());
      scope.put(variable, local);
      locals.add(local);
    }
    return locals;
  }

  static List<Local> anonymous(int count) {
    List<Local> locals = new ArrayList<>();
    while (locals.size() < count) {
      locals.add(new Local(Local.ANONYMOUS));
    }
    return locals;
  }

  private Term lower(Expression expression, Map<Expression.Variable, Local> scope) {
    if (expression instanceof Expression.Variable variable) {
      return Objects.requireNonNull(scope.get(variable), variable::name);
    } else if (expression instanceof Expression.Literal literal) {
      return new Literal(literal.value());
    } else if (expression instanceof Expression.Call call) {
      return new Apply(function(call.function()), lower(call.arguments(), scope));
    } else if (expression instanceof Expression.Construct data) {
      return new Build(builtins.tag(data.constructor()), lower(data.arguments(), scope));
    } else if (expression instanceof Expression.Apply apply) {
      return new Apply(lower(apply.function(), scope), List.of(lower(apply.argument(), scope)));
    } else if (expression instanceof Expression.Lambda lambda) {
      List<Local> parameters = declare(List.of(lambda.parameter()), scope);
      return new Lambda(parameters, lower(lambda.body(), scope));
    } else if (expression instanceof Expression.Let let) {
      return bind(let.variable(), lower(let.value(), scope), let.body(), scope);
    } else if (expression instanceof Expression.Free free) {
      Term values = new Call(builtins.generator(free.variable().type()), List.of());
      return bind(free.variable(), values, free.body(), scope);
    } else if (expression instanceof Expression.Case split) {
      return lowerCase(split, scope);
    } else if (expression instanceof Expression.Choice choice) {
      return new Choice(lower(choice.left(), scope), lower(choice.right(), scope));
    } else if (expression instanceof Expression.Primitive primitive) {
      return builtins.arithmetic(
          primitive.operator(), term(primitive.left(), scope), term(primitive.right(), scope));
    } else if (expression instanceof Expression.Unify unify) {
      Type type = unify.left().type();
      Operation test = type.equals(Type.INT) ? equality(type) : operation(unify.equality());
      return builtins.unification(
          unify.lazy(), test, lower(unify.left(), scope), lower(unify.right(), scope));
    } else if (expression instanceof Expression.Beyond beyond) {
      throw new TooComplex(beyond.reason().toString());
    }
    return expression instanceof Expression.Fail ? Term.FAILURE : builtins.abort();
  }

  private List<Term> lower(List<Expression> expressions, Map<Expression.Variable, Local> scope) {
    return Terms.map(expressions, expression -> lower(expression, scope));
  }

  private Term bind(
      Expression.Variable variable,
      Term value,
      Expression body,
      Map<Expression.Variable, Local> scope) {
    Local local = declare(List.of(variable), scope).get(0);
    return new Let(local, value, lower(body, scope));
  }

  private Term lowerCase(Expression.Case split, Map<Expression.Variable, Local> scope) {
    Term subject = lower(split.scrutinee(), scope);
    List<Branch> branches = new ArrayList<>();
    for (Expression.Branch branch : split.branches()) {
      List<Local> fields = declare(branch.fields(), scope);
      Tag tag = builtins.tag(branch.constructor());
      branches.add(new Branch(tag, fields, lower(branch.body(), scope)));
    }
    return branches.isEmpty() ? Term.FAILURE : new Case(subject, branches);
  }

  private Term function(Name name) {
    Operation operation = operation(name);
    boolean inlined =
        (name.module().equals(Name.PRELUDE) && INLINED.contains(name.text()))
            || name.generic().equals(SOLUTION_OF);
    return inlined ? operation.asLambda() : Terms.asValue(operation);
  }
}
