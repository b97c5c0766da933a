package ndprove.curry.infer;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Name;
import ndprove.curry.core.Unsupported;
import ndprove.curry.parse.Preprocessors;
import ndprove.curry.tree.CurryRule;
import ndprove.curry.tree.CurryTerm;
import ndprove.curry.tree.CurryTerm.Identifier;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Gives {@code f'default} the meaning that CurryPP gives it: {@code f} gets one more rule, {@code f
 * x | isEmpty (set1 f'applies x) = f'default x}, where {@code f'applies} has the patterns and
 * guards of the others.
 */
final class DefaultRules {
  private static final String SUFFIX = "'default";

  /** The library has no set function for more. */
  private static final int MOST_PARAMETERS = 7;

  private DefaultRules() {}

  /** {@code declare} makes a new function beside the given one. */
  static void add(FunctionDefinition function, Function<Identifier, FunctionDefinition> declare) {
    String name = function.name().text().substring(function.scope.path.length());
    if (!(function.scope.names.get(name + SUFFIX) instanceof FunctionDefinition fallback)) {
      return;
    }
    Span span = fallback.span();
    String obstacle = obstacle(function, fallback);
    if (obstacle != null) {
      function.unsupported =
          new Unsupported("the default rule of `" + name + "`, " + obstacle, span);
      return;
    }
    String spelling = name + "'applies";
    while (function.scope.names.containsKey(spelling)) {
      spelling += "'";
    }
    Identifier applies = new Identifier("", spelling, span);
    declare.apply(applies).rules.addAll(Lists.map(function.rules, DefaultRules::conditions));
    List<CurryTerm> parameters =
        IntStream.rangeClosed(1, arity(function))
            .<CurryTerm>mapToObj(place -> Identifier.hidden("x" + place, span))
            .toList();
    CurryTerm set =
        library("set" + parameters.size(), Lists.joined(List.of(applies), parameters), span);
    CurryRule.Guarded result =
        new CurryRule.Guarded(
            library("isEmpty", List.of(set), span),
            CurryTerm.apply(new Identifier("", name + SUFFIX, span), parameters, span));
    function.rules.add(new CurryRule(parameters, List.of(result), List.of(), span));
  }

  private static @Nullable String obstacle(
      FunctionDefinition function, FunctionDefinition fallback) {
    if (!Preprocessors.hasDefaultRules(function.span().source())) {
      return "which needs {-# OPTIONS_FRONTEND -F --pgmF=currypp --optF=defaultrules #-}";
    } else if (!function.scope.isTopLevel()) {
      return "which CurryPP reads only at the top level";
    } else if (fallback.rules.size() != 1
        || fallback.rules.get(0).results().get(0).condition() != null) {
      return "which must be one rule without guards";
    } else if (function.rules.isEmpty() || arity(function) != arity(fallback)) {
      return "which must have as many parameters as the other rules";
    }
    return arity(function) > MOST_PARAMETERS ? "which has more than seven parameters" : null;
  }

  private static int arity(FunctionDefinition function) {
    return function.rules.get(0).patterns().size();
  }

  private static CurryRule conditions(CurryRule rule) {
    CurryTerm truth = Identifier.prelude(Name.TRUE.text(), rule.span());
    return new CurryRule(
        rule.patterns(),
        Lists.map(rule.results(), each -> new CurryRule.Guarded(each.condition(), truth)),
        rule.locals(),
        rule.span());
  }

  private static CurryTerm library(String name, List<CurryTerm> arguments, Span span) {
    return CurryTerm.apply(
        new Identifier(Identifier.DIRECT + Name.VALUES.module(), name, span), arguments, span);
  }
}
