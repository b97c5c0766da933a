package ndprove.curry.infer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Name;
import ndprove.curry.core.Type;
import org.jspecify.annotations.Nullable;

/**
 * Writes higher kinds in the core's types, which have none.
 *
 * <p>A type constructor that lacks arguments has {@link #HOLE} for each: {@code Either e _}. A data
 * type that takes such a constructor exists once for each, so {@code StateT s (Either e) a} is the
 * type {@code StateT[•, Either • _, •]} with the parts s, e and a. Since no part is of higher kind,
 * substitution and matching need not know of this.
 */
public final class TypeApplication {
  static final Type HOLE = Type.of(Name.of("", "_"));

  /** In the name of a data type, the place of one of its parts. */
  private static final Type SLOT = Type.of(Name.of("", "•"));

  /** What a variable of higher kind stands for when nothing decides it. */
  public static final Type LISTS = Type.of(Name.LIST, HOLE);

  private TypeApplication() {}

  /** There is an argument, or a hole, for each parameter of the type. */
  static Type of(Name name, List<Type> arguments) {
    if (name.equals(TypeSymbol.ARROW.name())) {
      return new Type.Arrow(arguments.get(0), arguments.get(1));
    } else if (arguments.stream().noneMatch(TypeApplication::lacksArguments)) {
      return new Type.Data(name, List.copyOf(arguments));
    }
    List<Type> instance = new ArrayList<>();
    List<Type> parts = new ArrayList<>();
    for (Type argument : arguments) {
      if (lacksArguments(argument)) {
        instance.add(argument.map(part -> part.equals(HOLE) ? HOLE : SLOT));
        argument.parts().stream().filter(part -> !part.equals(HOLE)).forEach(parts::add);
      } else {
        instance.add(SLOT);
        parts.add(argument);
      }
    }
    return new Type.Data(new Name(name.module(), name.text(), instance), parts);
  }

  private static boolean lacksArguments(Type type) {
    return type.parts().contains(HOLE);
  }

  /** The type constructor as it is declared; null for a variable. */
  public static @Nullable Name headOf(Type type) {
    if (type instanceof Type.Variable) {
      return null;
    }
    return type instanceof Type.Arrow
        ? TypeSymbol.ARROW.name()
        : ((Type.Data) type).name().generic();
  }

  /** What {@link #of} was given. */
  public static List<Type> arguments(Type type) {
    if (!(type instanceof Type.Data data) || data.name().instance().isEmpty()) {
      return type.parts();
    }
    Iterator<Type> parts = type.parts().iterator();
    return Lists.map(
        data.name().instance(),
        form ->
            form.equals(SLOT)
                ? parts.next()
                : form.map(part -> part.equals(SLOT) ? parts.next() : part));
  }

  /** The data type of a name with an instance, with a variable for each of its parts. */
  public static Type generic(Name name) {
    List<Type> parts = new ArrayList<>();
    for (Type form : name.instance()) {
      for (int count = Collections.frequency(form.subtypes(), SLOT); count > 0; count--) {
        parts.add(new Type.Variable(TypeNames.letter(parts.size())));
      }
    }
    return new Type.Data(name, parts);
  }

  /** Without a hole to fill, the result is good only for printing. */
  static Type apply(Type constructor, List<Type> more) {
    Name head = headOf(constructor);
    List<Type> arguments = new ArrayList<>(arguments(constructor));
    if (head == null || Collections.frequency(arguments, HOLE) < more.size()) {
      return new Type.Data(Name.of("", constructor.toString()), more);
    }
    more.forEach(argument -> arguments.set(arguments.indexOf(HOLE), argument));
    return of(head, arguments);
  }

  /** The arguments before the first hole. */
  static List<Type> given(Type type) {
    return arguments(type).stream().takeWhile(argument -> !argument.equals(HOLE)).toList();
  }

  /** The constructor with these arguments, and holes for the rest. */
  static Type partly(Name name, int arity, List<Type> given) {
    return of(
        name, Lists.joined(given, Collections.nCopies(Math.max(0, arity - given.size()), HOLE)));
  }
}
