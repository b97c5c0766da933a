package ndprove.curry.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import ndprove.curry.core.FlatTerm.Branch;
import ndprove.curry.core.FlatTerm.Case;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.syntax.source.Span;

/**
 * An algebraic data type. Lists, tuples and {@code Bool} are data types too.
 *
 * @param isNewtype whether the one constructor is no part of a value, so that {@code N failed} is
 *     {@code failed}. A case on it is made only where its field is evaluated next.
 */
public record DataType(
    Name name,
    List<Type> parameters,
    List<Constructor> constructors,
    boolean isNewtype,
    Span span) {
  public static final DataType BOOL =
      new DataType(
          Name.BOOL,
          List.of(),
          List.of(new Constructor(Name.FALSE, List.of()), new Constructor(Name.TRUE, List.of())),
          Span.NOWHERE);

  public DataType(Name name, List<Type> parameters, List<Constructor> constructors, Span span) {
    this(name, parameters, constructors, false, span);
  }

  /** The types of the fields mention the data type's parameters. */
  public record Constructor(Name name, List<Type> fields) {}

  /** The type at its own parameters. */
  public Type generic() {
    return new Type.Data(name, parameters);
  }

  public List<Tag> tags() {
    return IntStream.range(0, constructors.size()).mapToObj(index -> new Tag(this, index)).toList();
  }

  /** The types of the fields of all its constructors. */
  public List<Type> fields() {
    return constructors.stream().flatMap(each -> each.fields().stream()).toList();
  }

  /** The types of a constructor's fields in one instance of this data type. */
  public List<Type> fieldsAt(Constructor constructor, Type instance) {
    Map<Type.Variable, Type> types = generic().match(instance);
    return Lists.map(constructor.fields(), field -> field.substitute(types));
  }

  /** A case on a value of this type, with a new variable for each field. */
  public FlatTerm split(
      FlatTerm scrutinee, Type type, BiFunction<Tag, List<Variable>, FlatTerm> body) {
    return split(scrutinee, type, (tag, index) -> Variable.ANONYMOUS, body);
  }

  /** As above, with a name for the field in each place. */
  public FlatTerm split(
      FlatTerm scrutinee,
      Type type,
      BiFunction<Tag, Integer, String> fieldName,
      BiFunction<Tag, List<Variable>, FlatTerm> body) {
    List<Branch> branches = new ArrayList<>();
    for (Tag tag : tags()) {
      List<Variable> fields = new ArrayList<>();
      for (Type field : tag.fieldsAt(scrutinee.type())) {
        fields.add(new Variable(fieldName.apply(tag, fields.size()), field));
      }
      branches.add(new Branch(tag, fields, body.apply(tag, fields)));
    }
    return new Case(scrutinee, branches, type);
  }
}
