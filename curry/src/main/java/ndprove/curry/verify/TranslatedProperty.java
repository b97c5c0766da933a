package ndprove.curry.verify;

import java.util.List;
import ndprove.curry.core.Unsupported;
import ndprove.curry.translate.Obligation;
import ndprove.curry.translate.Translation;
import ndprove.syntax.source.SourceFile;
import org.jspecify.annotations.Nullable;

/**
 * One property in one translation.
 *
 * @param doubt why a proof would not carry over to Curry; null if it would
 */
record TranslatedProperty(
    Translation translation, String property, String agdaName, @Nullable Unsupported doubt) {

  /** Null if the translation has no statement of the property. */
  static @Nullable TranslatedProperty of(Translation translation, String property) {
    Obligation obligation = translation.obligation(property);
    if (obligation instanceof Obligation.Faithful faithful) {
      return new TranslatedProperty(translation, property, faithful.agdaName(), null);
    }
    if (obligation instanceof Obligation.Untranslated) {
      return null;
    }
    Obligation.Unfaithful unfaithful = (Obligation.Unfaithful) obligation;
    return new TranslatedProperty(
        translation, property, unfaithful.agdaName(), unfaithful.reason());
  }

  TranslatedProperty beyondDoubt() {
    return new TranslatedProperty(translation, property, agdaName, null);
  }

  boolean saysTheSameAs(TranslatedProperty other) {
    return module(property).text().equals(other.module(property).text());
  }

  /** The module with the proof that both sides of its equation compute to the same. */
  SourceFile byComputation(String name) {
    SourceFile module = module(name);
    String text = module.text();
    return new SourceFile(module.path(), text.substring(0, text.lastIndexOf('?')) + "refl\n");
  }

  /** A module with what the statement needs, and a hole for its proof. */
  SourceFile module(String name) {
    return new SourceFile(name + ".agda", translation.module(name, List.of(property)));
  }
}
