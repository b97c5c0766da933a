package ndprove.curry.infer;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import ndprove.curry.core.Name;
import ndprove.curry.tree.CurryTerm.Identifier;
import ndprove.curry.tree.Import;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.ErrorKind;
import org.jspecify.annotations.Nullable;

/**
 * The names that one module gets from our library and would not get from Curry's. Such a name is
 * used only where nothing else can be meant, and with a warning.
 */
final class Extras {
  private static final String FROM_LIST = "Import it from Data.List.";
  private static final String FROM_MONAD = "Import it from Control.Monad.";
  private static final Map<String, String> OF_LISTS = Map.of("insert", "Write `insertBy (<=)`.");
  private static final String FOR_ALL = "Write `forAll`.";

  /** By the module as it is imported and the name, what to do in its place. */
  private static final Map<String, Map<String, String>> ADVICE =
      Map.of(
          Name.PRELUDE,
          Map.of(
              "last", FROM_LIST,
              "init", FROM_LIST,
              "sum", FROM_LIST,
              "product", FROM_LIST,
              "minimum", FROM_LIST,
              "maximum", FROM_LIST,
              "when", FROM_MONAD,
              "unless", FROM_MONAD),
          "Data.List",
          OF_LISTS,
          "List",
          OF_LISTS,
          Modules.TEST_PROP,
          Map.of("test", "Import it from Test.EasyCheck.", "forValues", FOR_ALL),
          Modules.EASY_CHECK,
          Map.of("forValues", FOR_ALL));

  private record Extra(ValueSymbol symbol, String module) {}

  /** By the spelling that reaches them, qualified or not. */
  private final Map<String, Extra> imported = new HashMap<>();

  private final Set<Extra> used = new HashSet<>();

  static boolean isExtra(String module, String name) {
    return ADVICE.getOrDefault(module, Map.of()).containsKey(name);
  }

  void bringIn(Import from, String name, ValueSymbol symbol) {
    Extra extra = new Extra(symbol, from.module());
    imported.put(from.alias() + "." + name, extra);
    if (!from.qualified()) {
      imported.put(name, extra);
    }
  }

  /** Warns at the first use of each name. */
  @Nullable ValueSymbol use(Identifier name, Consumer<Diagnostic> warnings) {
    Extra extra = imported.get(name.toString());
    if (extra == null) {
      return null;
    }
    if (used.add(extra)) {
      warnings.accept(
          Diagnostic.warning(
              ErrorKind.SCOPE,
              name.span(),
              "Curry's %s has no `%s`".formatted(extra.module(), name.text()),
              ADVICE.getOrDefault(extra.module(), Map.of()).getOrDefault(name.text(), "")));
    }
    return extra.symbol();
  }
}
