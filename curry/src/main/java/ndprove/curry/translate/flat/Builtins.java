package ndprove.curry.translate.flat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import ndprove.curry.core.DataType;
import ndprove.curry.core.Expression.Operator;
import ndprove.curry.core.Name;
import ndprove.curry.core.Program;
import ndprove.curry.core.Type;
import ndprove.curry.translate.flat.Operation.Role;
import ndprove.curry.translate.flat.Term.Branch;
import ndprove.curry.translate.flat.Term.Build;
import ndprove.curry.translate.flat.Term.Call;
import ndprove.curry.translate.flat.Term.Case;
import ndprove.curry.translate.flat.Term.Choice;
import ndprove.curry.translate.flat.Term.Let;
import ndprove.curry.translate.flat.Term.Literal;
import ndprove.curry.translate.flat.Term.Local;
import ndprove.syntax.source.Span;

/** The operations that no Curry source defines: arithmetic, generators, unification and errors. */
final class Builtins {
  private static final int LARGEST_TYPE = 400;
  private static final Term ZERO = new Literal(BigInteger.ZERO);
  private static final DataType BOOL =
      new DataType(
          Name.BOOL,
          List.of(),
          List.of(
              new DataType.Constructor(Name.FALSE, List.of()),
              new DataType.Constructor(Name.TRUE, List.of())),
          Span.NOWHERE);

  private final Program program;
  private final Map<Name, Tag> tags = new HashMap<>();
  private final Map<Name, Operation> made = new HashMap<>();

  Builtins(Program program) {
    this.program = program;
    for (DataType type : Terms.joined(List.of(BOOL), List.copyOf(program.dataTypes().values()))) {
      for (int index = 0; index < type.constructors().size(); index++) {
        tags.put(type.constructors().get(index).name(), new Tag(type, index));
      }
    }
  }

  Tag tag(Name constructor) {
    return Objects.requireNonNull(tags.get(constructor), constructor::toString);
  }

  static Term truth(boolean value) {
    return new Build(new Tag(BOOL, value ? 1 : 0), List.of());
  }

  static Case conditional(Term condition, Term yes, Term no) {
    return new Case(
        condition,
        List.of(
            new Branch(new Tag(BOOL, 0), List.of(), no),
            new Branch(new Tag(BOOL, 1), List.of(), yes)));
  }

  Term abort() {
    return new Call(make("error", List.of(), Role.ABORT, 0, none -> Term.FAILURE), List.of());
  }

  /** Subtraction and {@code <} are spelled out, so that proofs need laws for fewer operations. */
  Term arithmetic(Operator operator, Term left, Term right) {
    if (operator == Operator.SUBTRACT) {
      Term negated =
          right instanceof Literal literal
              ? new Literal(literal.value().negate())
              : primitive(Operation.NEGATE, right);
      return left.equals(ZERO) ? negated : primitive(Operator.ADD.name(), left, negated);
    } else if (operator == Operator.LESS) {
      Term opposite = primitive(Operator.LESS_OR_EQUAL.name(), right, left);
      return conditional(opposite, truth(false), truth(true));
    } else if (operator.divides()
        && !(right instanceof Literal divisor && divisor.value().signum() != 0)) {
      Local shared = new Local("divisor");
      Term isZero = primitive(Operator.EQUAL.name(), shared, ZERO);
      return new Let(
          shared, right, conditional(isZero, abort(), primitive(operator.name(), left, shared)));
    }
    return primitive(operator.name(), left, right);
  }

  private Term primitive(String name, Term... operands) {
    return new Call(primitive(name, operands.length), List.of(operands));
  }

  private Operation primitive(String name, int arity) {
    return make(name, List.of(), Role.PRIMITIVE, arity, parameters -> ZERO);
  }

  Term unification(boolean lazy, Operation equality, Term left, Term right) {
    Operation unify =
        make(
            lazy ? "matches" : "unifies",
            equality.name().instance(),
            lazy ? Role.MATCH : Role.ORDINARY,
            2,
            sides -> conditional(new Call(equality, sides), truth(true), Term.FAILURE));
    return new Call(unify, List.of(left, right));
  }

  Operation equality(Type type) {
    if (type.equals(Type.INT)) {
      return primitive(Operator.EQUAL.name(), 2);
    }
    Type.Data data = asData(type, "values of type " + type + " cannot be compared");
    return make(
        "==",
        List.of(type),
        Role.ORDINARY,
        2,
        sides ->
            split(
                sides.get(0),
                data,
                first -> split(sides.get(1), data, second -> sameFields(data, first, second))));
  }

  private Term sameFields(Type.Data type, Build first, Build second) {
    if (!first.tag().equals(second.tag())) {
      return truth(false);
    }
    List<Type> fields = first.tag().fieldsAt(type);
    Term all = truth(true);
    for (int index = fields.size() - 1; index >= 0; index--) {
      List<Term> pair = List.of(first.arguments().get(index), second.arguments().get(index));
      Term same = new Call(equality(fields.get(index)), pair);
      all = index == fields.size() - 1 ? same : conditional(same, all, truth(false));
    }
    return all;
  }

  private Term split(Term subject, Type.Data type, Function<Build, Term> body) {
    List<Branch> branches = new ArrayList<>();
    for (Tag tag : tagsOf(type)) {
      List<Local> fields = Lowering.anonymous(tag.arity());
      branches.add(new Branch(tag, fields, body.apply(new Build(tag, List.copyOf(fields)))));
    }
    return branches.isEmpty() ? Term.FAILURE : new Case(subject, branches);
  }

  /** Every value of the type, once. */
  Operation generator(Type type) {
    if (type.equals(Type.INT)) {
      Term one = new Literal(BigInteger.ONE);
      Function<List<Term>, Term> upwards =
          none -> new Choice(one, primitive(Operator.ADD.name(), one, positive()));
      make("any-positive", List.of(), Role.GENERATOR, 0, upwards);
      Term nonZero = new Choice(positive(), primitive(Operation.NEGATE, positive()));
      return make("any", List.of(type), Role.GENERATOR, 0, none -> new Choice(ZERO, nonZero));
    }
    Type.Data data = asData(type, "a free variable of type " + type + " has no generator");
    return make(
        "any",
        List.of(type),
        Role.GENERATOR,
        0,
        none -> {
          Term all = Term.FAILURE;
          List<Tag> alternatives = tagsOf(data);
          Collections.reverse(alternatives);
          for (Tag tag : alternatives) {
            List<Term> parts =
                Terms.map(tag.fieldsAt(data), field -> new Call(generator(field), List.of()));
            all = new Choice(new Build(tag, parts), all);
          }
          return Simplifier.simplify(all);
        });
  }

  private Term positive() {
    return new Call(Objects.requireNonNull(made.get(key("any-positive", List.of()))), List.of());
  }

  // Instances of a nested data type grow without end.
  private static Type.Data asData(Type type, String complaint) {
    if (type instanceof Type.Data data && type.toString().length() <= LARGEST_TYPE) {
      return data;
    }
    throw new TooComplex(complaint);
  }

  private List<Tag> tagsOf(Type.Data type) {
    DataType declaration = type.name().equals(Name.BOOL) ? BOOL : program.dataType(type.name());
    return Terms.map(declaration.constructors(), constructor -> tag(constructor.name()));
  }

  private static Name key(String name, List<Type> instance) {
    return new Name("", name, instance);
  }

  private Operation make(
      String name, List<Type> instance, Role role, int arity, Function<List<Term>, Term> body) {
    Operation operation = made.get(key(name, instance));
    if (operation == null) {
      List<Local> parameters = Lowering.anonymous(arity);
      Type signature = role == Role.GENERATOR && !instance.isEmpty() ? instance.get(0) : null;
      operation = new Operation(key(name, instance), Span.NOWHERE, role, signature, parameters);
      made.put(operation.name(), operation);
      operation.define(() -> body.apply(List.copyOf(parameters)));
    }
    return operation;
  }
}
