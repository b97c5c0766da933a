package ndprove.curry.run;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Literal;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.FlatTerms;
import ndprove.curry.core.Name;
import ndprove.curry.core.Property;

/** The numbers, characters and strings that a property and its functions spell out. */
final class Literals {
  /** The character of a counterexample in which any would do. */
  private static final String FIRST = "a";

  private static final String COMMON = "b A0\n";

  /** At the ends of ASCII, Latin-1 and Unicode. */
  private static final List<Integer> BORDERS =
      List.of(0, 127, 128, 255, 256, Character.MAX_CODE_POINT);

  /** Without their signs, those nearest to the property first. */
  final Set<BigInteger> numbers = new LinkedHashSet<>();

  /** Those of more than one character. */
  private final Set<String> strings = new LinkedHashSet<>();

  private final Set<Integer> codes = new LinkedHashSet<>();

  /** The variables that stand for the code of a character. */
  private final Set<Variable> unwrapped = new HashSet<>();

  Literals(Property.Stated property) {
    List<FlatTerm> operands = property.claim().operands();
    operands.forEach(operand -> visit(operand, ""));
    FlatTerms.reachable(operands).forEach(operation -> visit(operation.body(), ""));
  }

  /** The starts of a pattern are found too, and come last. */
  List<String> strings() {
    return strings.stream()
        .sorted(
            Comparator.comparing(
                start ->
                    strings.stream()
                        .anyMatch(
                            other -> other.length() > start.length() && other.startsWith(start))))
        .toList();
  }

  /** The characters to test with, the likeliest to matter first. */
  List<Integer> alphabet() {
    Set<Integer> all = new LinkedHashSet<>();
    FIRST.chars().forEach(all::add);
    codes.stream().filter(code -> code == '\n' || (code >= ' ' && code <= '~')).forEach(all::add);
    COMMON.chars().forEach(all::add);
    all.addAll(codes);
    codes.forEach(code -> all.addAll(List.of(code - 1, code + 1)));
    IntStream.rangeClosed(' ', '~').forEach(all::add);
    all.addAll(BORDERS);
    return all.stream().filter(Character::isValidCodePoint).toList();
  }

  /** {@code before} has the characters that the literal or pattern around the term has so far. */
  private void visit(FlatTerm term, String before) {
    if (term instanceof FlatTerm.Construct data
        && data.tag().name().equals(Name.CONS)
        && codeOf(data.arguments().get(0)) >= 0) {
      visit(data.arguments().get(1), with(before, codeOf(data.arguments().get(0))));
    } else if (term instanceof FlatTerm.Case split) {
      visitCase(split, before);
    } else if (codeOf(term) >= 0) {
      codes.add(codeOf(term));
    } else {
      if (term instanceof Literal literal) {
        numbers.add(literal.value().abs());
      }
      if (before.length() > 1) {
        strings.add(before);
      }
      FlatTerms.children(term).forEach(child -> visit(child, ""));
    }
  }

  private void visitCase(FlatTerm.Case split, String before) {
    if (split.scrutinee() instanceof FlatTerm.Primitive test
        && test.left() instanceof Variable variable
        && unwrapped.contains(variable)
        && test.right() instanceof Literal code
        && Datum.isCode(code.value())) {
      visit(split.when(true), with(before, code.value().intValue()));
      visit(split.when(false), before);
      return;
    }
    visit(split.scrutinee(), "");
    for (FlatTerm.Branch branch : split.branches()) {
      if (branch.tag().name().equals(Name.CODE)) {
        unwrapped.addAll(branch.fields());
      }
      visit(branch.body(), before);
    }
  }

  private String with(String before, int code) {
    codes.add(code);
    return before + Character.toString(code);
  }

  /** Of a character literal, and otherwise -1. */
  private static int codeOf(FlatTerm term) {
    return term instanceof FlatTerm.Construct data
            && data.tag().name().equals(Name.CODE)
            && data.arguments().get(0) instanceof Literal code
            && Datum.isCode(code.value())
        ? code.value().intValue()
        : -1;
  }
}
