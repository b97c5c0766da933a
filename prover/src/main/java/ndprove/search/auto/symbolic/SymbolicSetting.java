package ndprove.search.auto.symbolic;

import java.util.List;
import java.util.Map;
import java.util.Set;
import ndprove.search.auto.combinator.MembershipLemmas;
import ndprove.search.auto.control.Alternatives;
import ndprove.search.auto.library.ImportableNames;
import ndprove.search.auto.linear.LinearLemmas;
import ndprove.search.auto.linear.NumberNames;
import ndprove.search.auto.logic.Membership;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * What all symbolic executions for one claim share.
 *
 * @param trees null if the claim has no membership, and then so are the {@code memberships}
 */
public record SymbolicSetting(
    Formulas formulas,
    Conjunctions conjunctions,
    LinearLemmas solver,
    @Nullable Membership trees,
    @Nullable MembershipLemmas memberships) {

  /** The scope of a search, from which a setting is made only when a method needs it. */
  public record Source(
      Theory theory,
      ImportableNames importable,
      List<Symbol> visible,
      Map<Form, Symbol> lemmasInScope) {
    /** Null unless the prelude's numbers and pairs can be used. */
    public @Nullable SymbolicSetting settingFor(Form claim) {
      NumberNames names = NumberNames.of(theory, importable);
      if (names == null) {
        return null;
      }
      Conjunctions conjunctions = Conjunctions.of(theory, importable);
      if (conjunctions == null) {
        return null;
      }
      Set<Symbol> involved = theory.calls().involvedIn(claim);
      Membership trees =
          Alternatives.first(
              visible,
              each -> {
                Membership found = theory.logic().membership(each);
                return found != null && involved.contains(each) ? found : null;
              });
      return new SymbolicSetting(
          new Formulas(theory, names),
          conjunctions,
          new LinearLemmas(theory, names),
          trees,
          trees == null ? null : new MembershipLemmas(theory, trees, lemmasInScope));
    }
  }
}
