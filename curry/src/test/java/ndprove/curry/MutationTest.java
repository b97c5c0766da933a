package ndprove.curry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import ndprove.curry.core.Program;
import ndprove.curry.core.Property;
import ndprove.curry.run.Tester;
import ndprove.limit.Worker;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.SourceFile;
import org.junit.jupiter.api.Test;

/** Damaged programs get a located error or a meaning, and never a crash. */
class MutationTest {
  private static final int ROUNDS = Integer.getInteger("ndprove.mutants", 150);
  private static final String PROGRAM =
      """
      import Data.Nat
      import Test.Prop
      infixr 5 +++
      data Tree a = Tip | Bin { left , right :: Tree a , item :: a } deriving ( Eq , Ord )
      type Two a = ( a , a )
      (+++) :: [ a ] -> [ a ] -> [ a ]
      xs +++ ys = foldr (:) ys xs
      final ( _ ++ [ x ] ) = x
      halves :: Data a => [ a ] -> Two [ a ]
      halves xs | ys +++ zs =:= xs = ( ys , zs ) where ys , zs free
      size t = case t of { Tip -> 0 ; b @ ( Bin l _ _ ) | l == Tip -> 1 ; Bin { left = l } -> size l }
      size'post t n = n >= 0
      walk n xs = go xs where { go [ ] = n ; go ( y : ys ) = let ( a , ~ b ) = ( y , go ys ) in a ? b }
      evens n = [ k * 2 | k <- [ 1 .. n ] , let m = - k , m < 0 ]
      one xs = not ( null xs ) ==> final xs <~> head ( reverse xs )
      two f n = if n > 0 then always ( f n ) else forAll ( evens n ) ( \\ k -> k # 1 )
      three t = size t { item = 1 } `is` ( < 3 )
      four = walk Z <=> const ( S 2 )
      five ( a , b ) = eventually ( fst ( halves a ) == [ b :: Bool ] )
      """;

  @Test
  void loadsOrRejectsEveryMutant() {
    List<String> words = List.of(PROGRAM.replace("\n", " \n ").split(" ", -1));
    Random random = new Random(1);
    int loaded = 0;
    for (int round = 0; round < ROUNDS; round++) {
      List<String> mutant = new ArrayList<>(words);
      int place = random.nextInt(words.size());
      String other = words.get(random.nextInt(words.size()));
      switch (round == 0 ? -1 : random.nextInt(4)) {
        case 0 -> mutant.remove(place);
        case 1 -> mutant.add(place, other);
        case 2, 3 -> mutant.set(place, other);
        default -> {}
      }
      String text = String.join(" ", mutant).replace("\n ", "\n");
      boolean loads = new Worker(Worker.DEFAULT_TIMEOUT).run(() -> loadsAndRuns(text));
      assertThat(loads || round > 0).as("the undamaged program loads").isTrue();
      loaded += loads ? 1 : 0;
    }
    assertThat(loaded).isBetween(ROUNDS / 50, ROUNDS - 1);
  }

  private static boolean loadsAndRuns(String text) {
    try {
      Program program = CurryLoader.load(new SourceFile("Mutant.curry", text), List.of());
      for (Property property : program.properties()) {
        if (property instanceof Property.Stated stated) {
          Tester.test(program, stated, 3_000);
        }
      }
      return true;
    } catch (DiagnosticException rejected) {
      assertThat(rejected.diagnostic().span().source().path()).as(text).isEqualTo("Mutant.curry");
      return false;
    } catch (RuntimeException crash) {
      throw new AssertionError(text, crash);
    }
  }
}
