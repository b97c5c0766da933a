package ndprove.curry.lower;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import ndprove.curry.core.DataType;
import ndprove.curry.core.FlatOperation;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Literal;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Name;
import ndprove.curry.core.Tag;
import ndprove.curry.core.Type;
import ndprove.curry.infer.ValueSymbol;
import org.jspecify.annotations.Nullable;

/** Writes the methods that {@code deriving (Show, Read)} stands for. */
final class DerivedText {
  /** The precedence of an application. */
  private static final int APPLICATION = 10;

  /** A part of a value's text: literal words, or the field with this index at some precedence. */
  private sealed interface Piece {}

  private record Wording(String text) implements Piece {}

  private record Field(int index, int precedence) implements Piece {}

  /** The text is bracketed in a context above the precedence, if it has one. */
  private record Form(List<Piece> pieces, @Nullable Integer precedence) {}

  private final Monomorphiser monomorphiser;
  private final Derived derived;

  DerivedText(Monomorphiser monomorphiser, Derived derived) {
    this.monomorphiser = monomorphiser;
    this.derived = derived;
  }

  /** {@code showsPrec} or {@code readsPrec}; null at a type that cannot derive it. */
  @Nullable FlatTerm method(String name, Type type, List<FlatTerm> given) {
    if (!(type instanceof Type.Data)
        || Name.isEndless(List.of(type))
        || monomorphiser.dataType(type).tags().isEmpty()) {
      return null;
    }
    Variable context = new Variable("d", Type.INT);
    Variable value = new Variable("x", type);
    Variable text = new Variable("s", Type.STRING);
    Type parses = Type.of(Name.LIST, Type.of(Name.tuple(2), type, Type.STRING));
    FlatOperation operation =
        name.equals("showsPrec")
            ? derived.instance(
                name,
                type,
                List.of(context, value, text),
                Type.STRING,
                () -> shows(context, value, text))
            : derived.instance(
                name, type, List.of(context, text), parses, () -> reads(type, context, text));
    FlatTerm call = new FlatTerm.Call(operation, List.of(), operation.signature());
    for (FlatTerm argument : given) {
      call = Monomorphiser.apply(call, argument);
    }
    return call;
  }

  private Form formOf(Tag tag) {
    ValueSymbol.Constructor constructor =
        monomorphiser.modules.type(tag.type().name()).constructors().get(tag.index());
    String name = constructor.name().text();
    int arity = constructor.fields().size();
    boolean isOperator =
        !Character.isLetter(name.charAt(0)) && !name.startsWith("_") && !tag.name().isTuple();
    if (arity == 0) {
      return new Form(List.of(new Wording(name)), null);
    } else if (tag.name().isTuple()) {
      return new Form(row(arity, 0, index -> index == 0 ? "(" : ",", ")"), null);
    } else if (!constructor.labels().isEmpty()) {
      IntFunction<String> label =
          index -> (index == 0 ? name + " {" : ", ") + constructor.labels().get(index) + " = ";
      return new Form(row(arity, 0, label, "}"), APPLICATION);
    } else if (isOperator && arity == 2) {
      int precedence = monomorphiser.modules.fixityOf(constructor).precedence();
      return new Form(
          row(arity, precedence + 1, index -> index == 0 ? "" : " " + name + " ", ""), precedence);
    }
    return new Form(
        row(arity, APPLICATION + 1, index -> index == 0 ? name + " " : " ", ""), APPLICATION);
  }

  private static List<Piece> row(
      int arity, int precedence, IntFunction<String> before, String end) {
    List<Piece> pieces = new ArrayList<>();
    for (int index = 0; index < arity; index++) {
      pieces.addAll(List.of(new Wording(before.apply(index)), new Field(index, precedence)));
    }
    pieces.add(new Wording(end));
    return pieces;
  }

  private FlatTerm shows(Variable context, Variable value, Variable rest) {
    DataType type = monomorphiser.dataType(value.type());
    if (!type.isNewtype()) {
      return type.split(value, Type.STRING, (tag, fields) -> shown(tag, fields, context, rest));
    }
    Tag tag = type.tags().get(0);
    FlatTerm field =
        type.split(value, tag.fieldsAt(value.type()).get(0), (only, fields) -> fields.get(0));
    return shown(tag, List.of(field), context, rest);
  }

  private FlatTerm shown(
      Tag tag, List<? extends FlatTerm> fields, Variable context, Variable rest) {
    Form form = formOf(tag);
    FlatTerm text = bracket(')', form, context, rest);
    for (int index = form.pieces().size() - 1; index >= 0; index--) {
      if (form.pieces().get(index) instanceof Field field) {
        FlatTerm value = fields.get(field.index());
        List<FlatTerm> arguments = List.of(Literal.of(field.precedence()), value, text);
        text =
            monomorphiser.overloads.call("showsPrec", value.type(), arguments, tag.type().span());
      } else {
        text = prefixed(((Wording) form.pieces().get(index)).text(), text);
      }
    }
    return bracket('(', form, context, text);
  }

  private FlatTerm bracket(char mark, Form form, Variable context, FlatTerm rest) {
    return form.precedence() == null
        ? rest
        : library("bracket'", isBracketed(form, context), character(mark), rest);
  }

  private static FlatTerm isBracketed(Form form, Variable context) {
    Integer precedence = form.precedence();
    return precedence == null
        ? FlatTerm.FALSE
        : new FlatTerm.Primitive(FlatTerm.Operator.LESS, Literal.of(precedence), context);
  }

  private FlatTerm reads(Type type, Variable context, Variable text) {
    List<Tag> tags = monomorphiser.dataType(type).tags();
    FlatTerm all = read(tags.get(tags.size() - 1), type, context, text);
    for (int index = tags.size() - 2; index >= 0; index--) {
      all = library("++", read(tags.get(index), type, context, text), all);
    }
    return all;
  }

  private FlatTerm read(Tag tag, Type type, Variable context, Variable text) {
    Form form = formOf(tag);
    List<Variable> fields = Lists.map(tag.fieldsAt(type), each -> new Variable("x", each));
    FlatTerm parser =
        library(
            "start'",
            FlatTerm.lambda(fields, new FlatTerm.Construct(tag, List.copyOf(fields), type)));
    for (Piece piece : form.pieces()) {
      if (piece instanceof Field field) {
        // PAKCS reads the operands of an infix constructor at one level above where it shows them.
        boolean isInfix = form.pieces().get(0).equals(new Wording(""));
        List<FlatTerm> precedence = List.of(Literal.of(field.precedence() + (isInfix ? 1 : 0)));
        Type fieldType = fields.get(field.index()).type();
        parser =
            library(
                "field'",
                parser,
                monomorphiser.overloads.call(
                    "readsPrec", fieldType, precedence, tag.type().span()));
      } else {
        for (String token : tokens(((Wording) piece).text())) {
          parser =
              library(
                  "token'",
                  parser,
                  prefixed(token, monomorphiser.construct(Name.LIST, List.of(), Type.STRING)));
        }
      }
    }
    return library("readParen", isBracketed(form, context), parser, text);
  }

  private static List<String> tokens(String text) {
    String spaced = text.replace("()", "( )").replace("{", "{ ");
    return Arrays.stream(spaced.split(" ", -1)).filter(token -> !token.isEmpty()).toList();
  }

  private FlatTerm prefixed(String text, FlatTerm rest) {
    FlatTerm all = rest;
    int[] codes = text.codePoints().toArray();
    for (int index = codes.length - 1; index >= 0; index--) {
      all = monomorphiser.construct(Name.CONS, List.of(character(codes[index]), all), Type.STRING);
    }
    return all;
  }

  private FlatTerm character(int code) {
    return monomorphiser.construct(Name.CODE, List.of(Literal.of(code)), Type.CHAR);
  }

  private FlatTerm library(String name, FlatTerm... arguments) {
    return monomorphiser.library(Name.PRELUDE, name, List.of(arguments));
  }
}
