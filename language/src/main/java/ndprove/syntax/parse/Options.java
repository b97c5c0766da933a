package ndprove.syntax.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import ndprove.syntax.token.Words;
import ndprove.syntax.tree.Declaration;

/** Sorts the options of Agda into the honoured, the harmless, the unsupported and the unknown. */
final class Options {
  // None changes what a file that passes means: they are about printing or speed, make Agda refuse
  // more, or concern features outside the language. The elaborator acts on --safe and --without-K.
  private static final Set<String> HARMLESS =
      Set.of(
          """
          --safe --with-K --without-K --exact-split --no-exact-split --copatterns --no-copatterns \
          --universe-polymorphism --no-universe-polymorphism --no-pattern-matching \
          --no-forcing --no-projection-like --guardedness --no-guardedness \
          --no-sized-types --no-subtyping --no-cumulativity --no-prop --flat-split --no-flat-split \
          --no-irrelevant-projections --show-implicit --show-irrelevant --no-unicode \
          --show-identity-substitutions --postfix-projections --keep-pattern-variables \
          --overlapping-instances --no-overlapping-instances --qualified-instances \
          --no-qualified-instances --double-check --no-double-check --no-syntactic-equality \
          --no-main --caching --no-caching --count-clusters --auto-inline --no-auto-inline \
          --no-print-pattern-synonyms --no-fast-reduce --call-by-name --no-confluence-check \
          --confluence-check --local-confluence-check --experimental-lossy-unification\
          """
              .split(" ", -1));

  private Options() {}

  static Declaration read(Span pragma, List<Span> words) {
    List<String> options = new ArrayList<>();
    for (int index = 0; index < words.size(); index++) {
      Span word = words.get(index);
      String option = word.text();
      if (takesValue(option) && index + 1 < words.size()) {
        option += "=" + words.get(++index).text();
      }
      check(option, word);
      options.add(option);
    }
    return new Declaration.Options(pragma, options);
  }

  private static boolean takesValue(String option) {
    return switch (option) {
      case "-v", "--verbose", "-W", "--warning", "--warn" -> true;
      case "--termination-depth", "--instance-search-depth", "--inversion-max-depth" -> true;
      default -> false;
    };
  }

  private static void check(String option, Span span) {
    int equals = option.indexOf('=');
    if (equals >= 0 && takesValue(option.substring(0, equals))) {
      String value = option.substring(equals + 1);
      if (option.startsWith("--termination-depth") && !isDepth(value)) {
        throw TokenCursor.error(span, "the termination depth has to be a number from 1 to 9999");
      }
      if (option.startsWith("--instance-search-depth") && !isDepth(value)) {
        throw TokenCursor.error(span, "the search depth has to be a number from 1 to 9999");
      }
      return;
    }
    if (HARMLESS.contains(option)
        || option.equals("--no-eta-equality")
        || option.startsWith("-v")
        || option.startsWith("-W")) {
      return;
    }
    String what = "the option " + option;
    throw switch (option) {
      case "--no-termination-check" -> Pragmas.turnsOff(span, what, "the termination check");
      case "--no-positivity-check" -> Pragmas.turnsOff(span, what, "the positivity check");
      case "--allow-incomplete-matches" -> Pragmas.turnsOff(span, what, "the coverage check");
      case "--allow-unsolved-metas" -> Pragmas.turnsOff(span, what, "the check for holes");
      case "--type-in-type", "--omega-in-omega" ->
          Pragmas.turnsOff(span, what, "the universe check");
      case "--injective-type-constructors",
          "--experimental-irrelevance",
          "--irrelevant-projections",
          "--rewriting",
          "--cubical",
          "--erased-cubical",
          "--guarded",
          "--sized-types",
          "--prop",
          "--two-level",
          "--subtyping",
          "--cumulativity",
          "--no-import-sorts",
          "--allow-exec" ->
          new DiagnosticException(ErrorKind.UNSUPPORTED, span, what + " is not supported");
      default -> TokenCursor.error(span, "there is no option " + option);
    };
  }

  private static boolean isDepth(String value) {
    return value.length() <= 4
        && value.indexOf('_') < 0
        && Words.isDigits(value, 10)
        && Integer.parseInt(value) > 0;
  }
}
