package ndprove.curry.translate.rewrite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ndprove.curry.core.Claim;
import ndprove.curry.core.FlatOperation;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Literal;
import ndprove.curry.core.FlatTerm.Operator;
import ndprove.curry.core.FlatTerm.Primitive;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Name;
import ndprove.curry.core.Program;
import ndprove.curry.core.Property;
import ndprove.curry.core.Type;
import ndprove.curry.run.Tester;
import ndprove.syntax.source.Span;

/**
 * The translation has a character for every integer. Where that makes a property false, this
 * restricts the characters inside its parameters to Unicode. Either statement implies the property.
 */
public final class CharacterRanges {
  private static final long TEST_STEPS = 100_000;

  private final Program program;
  private final Map<Type, FlatOperation> tests = new HashMap<>();

  public CharacterRanges(Program program) {
    this.program = program;
  }

  public Property.Stated restrict(Property.Stated property) {
    // A parameter that is a character itself has its condition from the start.
    List<Variable> holders =
        property.parameters().stream()
            .filter(each -> !each.type().equals(Type.CHAR) && holdsCharacters(each.type()))
            .toList();
    if (holders.isEmpty()
        || property.claim().isEquivalence()
        || Tester.passesBeyondUnicode(program, property, TEST_STEPS)) {
      return property;
    }
    Claim claim = property.claim();
    for (int index = holders.size() - 1; index >= 0; index--) {
      claim = new Claim.Implies(isUnicode(holders.get(index)), claim);
    }
    return property.claiming(claim);
  }

  private boolean holdsCharacters(Type type) {
    return holdsCharacters(type, new HashSet<>());
  }

  private boolean holdsCharacters(Type type, Set<Name> seen) {
    if (!(type instanceof Type.Data data) || type.equals(Type.INT)) {
      return false;
    }
    List<Type> fields = seen.add(data.name()) ? program.dataType(data.name()).fields() : List.of();
    return type.equals(Type.CHAR)
        || Lists.joined(type.parts(), fields).stream()
            .anyMatch(part -> holdsCharacters(part, seen));
  }

  private FlatTerm isUnicode(Variable value) {
    Type.Data type = (Type.Data) value.type();
    if (Name.isEndless(List.of(type))) {
      return FlatTerm.TRUE;
    }
    FlatOperation test = tests.get(type);
    if (test == null) {
      Variable whole = new Variable("x", type);
      Name name = new Name("", "unicode", List.of(type));
      test = new FlatOperation(name, Span.NOWHERE, List.of(whole), Type.BOOL);
      tests.put(type, test);
      test.define(
          () ->
              program
                  .dataType(type.name())
                  .split(whole, Type.BOOL, (tag, fields) -> all(conditions(type, fields))));
    }
    return test.call(List.of(value));
  }

  private List<FlatTerm> conditions(Type type, List<Variable> fields) {
    if (type.equals(Type.CHAR)) {
      Variable code = fields.get(0);
      return List.of(
          new Primitive(Operator.LESS_OR_EQUAL, Literal.of(0), code),
          new Primitive(Operator.LESS_OR_EQUAL, code, Literal.of(Character.MAX_CODE_POINT)));
    }
    List<FlatTerm> conditions = new ArrayList<>();
    fields.stream()
        .filter(field -> holdsCharacters(field.type()))
        .forEach(field -> conditions.add(isUnicode(field)));
    return conditions;
  }

  private static FlatTerm all(List<FlatTerm> conditions) {
    return conditions.isEmpty()
        ? FlatTerm.TRUE
        : FlatTerm.conditional(conditions.get(0), all(Lists.drop(conditions, 1)), FlatTerm.FALSE);
  }
}
