package ndprove.hint;

import java.util.List;
import java.util.Optional;

/** What users of Lean and Coq type, and how it is spelt here. */
public final class ForeignWords {

  // Each line has their words, then `#`, then ours.
  private static final String TABLE =
      """
      lemma Lemma Theorem example Example Goal#`theorem NAME : TYPE`
      def Definition Fixpoint#a signature `f : T`, its clauses `f x = e`, and a blank line
      inductive Inductive#`data T : Set where`, a line for each constructor, and a blank line
      intros rintro#`intro x y`
      rfl reflexivity decide#`refl`
      trivial easy tauto#`refl`, `assumption` or `auto`
      rw erw rwa#`rewrite e`, `rewrite ← e` or `rewrite e in h`
      simpl cbn cbv compute dsimp#`normalize` or `unfold f`; every step sees the goal computed
      simp_all simpa autorewrite#`simp e | e…`, with the equations to use
      omega lia linarith nia nlinarith ring norm_num#`arith`
      obtain rcases destruct case_eq by_cases match#`cases e as P | P…`, or `invert h`
      injection inversion subst#`invert h`
      discriminate exfalso#`contradiction`, or `absurd e`
      elim#`induction x`
      use#`exists e`
      assert enough suffices#`have h : T`
      specialize pose#`have h = e`
      change#`show T`
      remember#`generalize e as x`, or `cases e in eq`
      eapply eexact#`apply e`, or `refine e` with a ? for each gap
      symm symmetry#`apply sym`
      transitivity#`calc`, or `apply trans`
      congr f_equal#`apply cong f`
      aesop eauto grind hammer#`auto`
      plausible slim_check QuickChick quickcheck#`refute`
      exact? apply? rw? hint#`:hint`, or `:search`
      all_goals#`all s`
      admit Admitted#`sorry`
      done Qed Defined#`qed`
      Abort :abort#`abort`
      Undo :undo#`undo`
      :qed#`qed`
      Check #check#`:type e`
      Print #print#`:print name`
      Search SearchPattern #find#`:search WORD…`
      Compute Eval #eval #reduce#the expression alone
      Show#`:goals`
      :exit#`:quit`""";

  private ForeignWords() {}

  /** A sentence that gives our spelling of the word, if it is one of theirs. */
  public static Optional<String> adviceOn(String word) {
    for (String line : TABLE.lines().toList()) {
      int bar = line.lastIndexOf('#');
      if (List.of(line.substring(0, bar).split(" ", -1)).contains(word)) {
        return Optional.of("for " + word + ", write " + line.substring(bar + 1));
      }
    }
    return Optional.empty();
  }
}
