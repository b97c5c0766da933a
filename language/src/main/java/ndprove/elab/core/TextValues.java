package ndprove.elab.core;

import java.util.ArrayList;
import java.util.List;
import ndprove.elab.scope.BuiltinTypes;
import ndprove.elab.scope.Reference;
import ndprove.elab.scope.ResolvedName;
import ndprove.kernel.Constant;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import ndprove.syntax.token.Quotations;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/**
 * Characters and strings as the data that the {@code Agda.Builtin} modules make them. A character
 * is its code in bijective base two, the lowest digit outermost, with an irrelevant proof that it
 * is a code of Unicode. A string wraps a list of those.
 */
public final class TextValues {
  public static final String CHARACTERS = "Agda.Builtin.Internal.Characters";
  public static final String STRINGS = "Agda.Builtin.Internal.Strings";

  /** The digits and the proof. */
  public static final int CHARACTER_FIELDS = 2;

  private TextValues() {}

  /** The value of a literal, or a {@link DiagnosticException} if its type has not been imported. */
  public static Typed of(Expression.Quoted literal, BuiltinTypes builtins) {
    Reference characters = builtins.get(BuiltinTypes.Role.CHAR);
    Reference strings = builtins.get(BuiltinTypes.Role.STRING);
    int[] codes = literal.text().codePoints().toArray();
    if (literal.character() && characters != null) {
      return new Typed(character(codes[0], characters.get()), characters.get().value());
    }
    if (strings == null || characters == null) {
      throw new DiagnosticException(
          ErrorKind.BUILTIN,
          literal.span(),
          literal.character()
              ? "a character needs the type Char"
              : "a string needs the type String",
          "Add `open import Agda.Builtin." + (literal.character() ? "Char`." : "String`."));
    }
    Constant wrapper = strings.get().asData().constructors().get(0);
    Global list = (Global) Evaluator.whnf(((Value.Pi) wrapper.type()).domain());
    List<Constant> constructors = list.constant().asData().constructors();
    Value prepend = Evaluator.apply(constructors.get(1).value(), list.arguments());
    Value rest = Evaluator.apply(constructors.get(0).value(), list.arguments());
    for (int index = codes.length - 1; index >= 0; index--) {
      rest = Evaluator.apply(prepend, character(codes[index], characters.get()), rest);
    }
    return new Typed(Evaluator.apply(wrapper.value(), rest), strings.get().value());
  }

  private static Value character(int code, Constant type) {
    Constant wrapper = type.asData().constructors().get(0);
    Value.Pi fields = (Value.Pi) wrapper.type();
    Constant digits = ((Global) fields.domain()).constant();
    // Every code has the same proof, and that of 0 is the quickest to find. The kernel checks it.
    Value claim = ((Value.Pi) fields.instantiate(digits(0, digits))).domain();
    Constant proof = ((Global) Evaluator.whnf(claim)).constant().asData().constructors().get(0);
    return Evaluator.apply(wrapper.value(), digits(code, digits), proof.value());
  }

  // The position of a constructor is its digit.
  private static Value digits(int code, Constant type) {
    List<Constant> digits = type.asData().constructors();
    return code == 0
        ? digits.get(0).value()
        : Evaluator.apply(digits.get(2 - code % 2).value(), digits((code - 1) / 2, type));
  }

  /** The constructors of a literal, as a pattern. */
  public static Expression patternOf(Expression.Quoted literal, BuiltinTypes builtins) {
    return patternOf(
        (Global) of(literal, builtins).value(), literal.span(), Quotations.write(literal));
  }

  private static Expression patternOf(Global value, Span span, String text) {
    Expression head =
        ResolvedName.ofConstructors(span, text, List.of(Reference.to(value.constant())));
    List<Argument> fields = new ArrayList<>();
    for (Value field : value.fields()) {
      boolean isProof = value.constant().ignoresField(fields.size());
      fields.add(
          Argument.explicit(
              isProof ? new Expression.Underscore(span) : patternOf((Global) field, span, text)));
    }
    return fields.isEmpty() ? head : new Expression.Application(span, head, fields);
  }

  /** Whether the value starts with one of the constructors that only literals can write. */
  public static boolean isText(Global value) {
    String module = Origin.of(value.constant()).module();
    return value.isConstructed() && (module.equals(CHARACTERS) || module.equals(STRINGS));
  }

  /** Whether this stuck call is making a character from a code that is not known yet. */
  public static boolean isPendingCharacter(Global call) {
    return !call.isConstructed()
        && isAboutCharacters(call)
        && Types.of(call) instanceof Global type
        && isAboutCharacters(type);
  }

  private static boolean isAboutCharacters(Global value) {
    return Origin.of(value.constant()).module().equals(CHARACTERS);
  }

  /** The literal for a value, or null unless it is a character or string that is known in full. */
  public static Expression.@Nullable Quoted literalOf(Global value) {
    if (!isText(value)) {
      return null;
    }
    if (isAboutCharacters(value)) {
      int code = codeOf(value);
      return code < 0 ? null : new Expression.Quoted(Span.NOWHERE, Character.toString(code), true);
    }
    StringBuilder text = new StringBuilder();
    Value rest = value.argument(0);
    while (Evaluator.whnf(rest) instanceof Global list && list.isConstructed()) {
      Value[] fields = list.fields();
      if (fields.length == 0) {
        return new Expression.Quoted(Span.NOWHERE, text.toString(), false);
      }
      int code = codeOf(fields[0]);
      if (code < 0) {
        return null;
      }
      text.appendCodePoint(code);
      rest = fields[1];
    }
    return null;
  }

  /** Negative if the character is not known. */
  private static int codeOf(Value character) {
    return Evaluator.whnf(character) instanceof Global wrapped
            && wrapped.isConstructed()
            && wrapped.argumentCount() == CHARACTER_FIELDS
        ? numberOf(wrapped.argument(0))
        : -1;
  }

  private static int numberOf(Value digits) {
    if (!(Evaluator.whnf(digits) instanceof Global digit) || !digit.isConstructed()) {
      return -1;
    }
    int higher = digit.argumentCount() == 0 ? 0 : numberOf(digit.argument(0));
    int code = 2 * higher + digit.constant().asConstructor().index();
    return higher < 0 || code > Character.MAX_CODE_POINT ? -1 : code;
  }
}
