package ndprove.curry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import ndprove.curry.core.Name;
import ndprove.curry.core.Program;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.SourceFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LoaderTest {
  static List<String[]> faults() {
    return Snippets.table(
        """
        f x = x + ⟶ 2:10: error[parse]: expected an expression, but the file ends
        f x = (x ⏎ g = 1 ⟶ 2:8: error[parse]: expected `)` after `x`
        f x = case x of ⏎    1 -> 1 ⏎   2 -> 2 ⟶ 4:3: error[parse]: `2` cannot continue
        f = "open ⟶ 2:5: error[parse]: this quotation mark is not closed
        {- open ⟶ 2:1: error[parse]: this comment is never closed
        p x = x -=- x -=- x ⟶ 2:15: error[parse]: `-=-` does not group
        infixl 5 +++ ⟶ 2:10: error[scope]: `+++` has a fixity but no definition
        newtype T = A | B ⟶ 2:9: error[parse]: a newtype has one constructor with one field
        default (Nat) ⟶ 2:1: error[unsupported]: a `default` declaration
        f = succ'Int 1 ⟶ 2:5: error[scope]: `succ'Int` is not defined
        f x = g x ⟶ 2:7: error[scope]: `g` is not defined
        f = fromJust ⟶ 2:5: error[scope]: `fromJust` is not defined; import it from Data.Maybe
        f = 1 where { x = 1; x = 2 } ⟶ 2:22: error[scope]: `x` is already defined
        f = 'ab' ⟶ 2:5: error[parse]: there must be exactly one character
        f = "\\q" ⟶ 2:6: error[parse]: there is no such escape
        f = do { x <- [1] } ⟶ 2:5: error[parse]: a `do` block ends in an expression
        f m = do { Just x <- m; Right x } ⟶ 2:12: error[type]: the type Either a _ has no instance of MonadFail
        class C a where { m :: a } ⏎ f = not m ⟶ 3:9: error[type]: the type Bool has no instance of C
        class C a where { m :: a } ⏎ f :: a ⏎ f = m ⟶ 4:5: error[type]: this needs `C a =>`
        class D a => C a ⏎ class C a => D a ⟶ 2:14: error[type]: this class is its own superclass
        instance Eq Nat ⟶ 2:10: error[type]: this instance is also derived
        instance Ord Nat where less = 1 ⟶ 2:24: error[scope]: `less` is no method of Ord
        instance Functor Int where fmap _ x = x ⟶ 2:10: error[type]: the class needs this type with another
        f :: Maybe -> Int ⏎ f _ = 1 ⟶ 2:6: error[type]: the type `Maybe` takes 1 argument, but has 0
        f :: Int ⟶ 2:1: error[scope]: `f` has a signature but no rules
        import Missing ⟶ 2:1: error[scope]: cannot find the module Missing
        import Data.Maybe (nope) ⟶ 2:20: error[scope]: Data.Maybe does not export `nope`
        f :: Int -> Bool ⏎ f x = x + 1 ⟶ 3:7: error[type]: this has type Int, but Bool is needed
        f x = x x ⟶ 2:9: error[type]: this needs a type that contains itself
        f :: a -> a ⏎ f x = x + x ⟶ 3:7: error[type]: this needs `Num a =>`
        f x = g 1 where { g :: a -> a; g _ = x } ⟶ 2:38: error[type]: this has type
        f = Z < Z ⟶ 2:5: error[type]: the type Nat has no instance of Ord
        f (Just x y) = x ⟶ 2:4: error[type]: the constructor Just takes 1 argument
        f x = not x x ⟶ 2:13: error[type]: this argument is one too many
        p = not -=- not ⟶ 2:5: error[type]: this needs data
        type T = [T] ⟶ 2:6: error[type]: a type synonym cannot be recursive
        f x = x + 1 ⏎ f'post x y = [x] ⟶ 3:1: error[type]: this has type [a], but Bool is needed
        """);
  }

  @ParameterizedTest
  @MethodSource("faults")
  void pointsIntoTheCurrySource(String program, String message) {
    assertThat(problemOf(() -> Snippets.load(program))).startsWith("Snippet.curry:" + message);
  }

  private static String problemOf(org.assertj.core.api.ThrowableAssert.ThrowingCallable loading) {
    return catchThrowableOfType(DiagnosticException.class, loading).diagnostic().toString();
  }

  @Test
  void importsWhatLocalModulesExport(@TempDir Path folder) throws IOException {
    Files.createDirectories(folder.resolve("Lib"));
    Files.writeString(
        folder.resolve("Lib/Ops.curry"),
        "module Lib.Ops (T(..), (<+)) where\ninfixr 5 <+\ndata T = T\nx <+ xs = x : xs\nown = 1\n");
    Path main = folder.resolve("Main.curry");
    Files.writeString(main, "import Lib.Ops as O\nf = T <+ O.T <+ []\n");
    assertThat(CurryLoader.load(main, List.of()).function(Name.of("Main", "f")).signature())
        .hasToString("[T]");
    Files.writeString(main, "import Lib.Ops\nf = own\n");
    assertThat(problemOf(() -> CurryLoader.load(main, List.of()))).endsWith("`own` is not defined");
  }

  @Test
  void prefersALocalModuleToABuiltInOne(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("Bag.curry"), "insert = True\n");
    Path main = folder.resolve("Main.curry");
    Files.writeString(main, "import Data.List\nimport Bag\nf = insert\n");
    assertThat(CurryLoader.load(main, List.of()).function(Name.of("Main", "f")).signature())
        .hasToString("Bool");
  }

  @Test
  void takesAFixityFromTheModuleThatDefinesTheOperator(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("L.curry"), "infixl 5 <+\nx <+ y = (x, y)\n");
    Files.writeString(folder.resolve("R.curry"), "infixr 5 <+\nx <+ y = (x, y)\n");
    Path main = folder.resolve("Main.curry");
    Files.writeString(
        main, "import L\nimport qualified R\nl = () <+ () <+ ()\nr = () R.<+ () R.<+ ()\n");
    Program program = CurryLoader.load(main, List.of());
    assertThat(program.function(Name.of("Main", "l")).signature()).hasToString("(((), ()), ())");
    assertThat(program.function(Name.of("Main", "r")).signature()).hasToString("((), ((), ()))");
  }

  static List<String[]> warnings() {
    return Snippets.table(
        """
        f = sum [1] + sum [2] ⟶ Curry's Prelude has no `sum`
        import Data.List ⏎ f = sum [1] ⟶
        f = last 1 ⏎ last x = x ⟶
        import Data.List ⏎ f = insert 1 [] ⟶ Curry's Data.List has no `insert`
        import qualified Data.List as L ⏎ f = L.insert 1 [] ⟶ Curry's Data.List has no `insert`
        import List ⟶ the module List is called Data.List since Curry 3
        {-# OPTIONS_FRONTEND -F --pgmF=currypp --optF=seqrules #-} ⟶ this module asks for a preprocessor, which is not run
        {-# OPTIONS_CYMAKE -F --pgmF mine #-} ⟶ this module asks for a preprocessor, which is not run
        {-# OPTIONS_FRONTEND -F --pgmF=currypp --optF=defaultrules #-} ⟶
        {-# OPTIONS_FRONTEND -Wno-overlapping #-} ⟶
        -- {-# OPTIONS_FRONTEND -F --pgmF=mine #-} ⟶
        """);
  }

  @ParameterizedTest
  @MethodSource("warnings")
  void warnsWhereCurryWouldReadTheModuleDifferently(String text, String warning) {
    Program program = CurryLoader.load(new SourceFile("M.curry", text), List.of());
    assertThat(program.warnings())
        .extracting(Diagnostic::message)
        .isEqualTo(warning.lines().toList());
  }

  @Test
  void leavesANameThatCurryLacksToALibraryThatIsNotBuiltIn() {
    assertThat(Snippets.outcome("import Data.Set\np = successful (insert True [])\n"))
        .startsWith("unsupported: `insert` would have to come from Data.Set");
  }

  @Test
  void readsCurryWithoutTypeClassesAndSaysWhatIsMissing() {
    String text =
        """
        outer :: a -> Bool
        inner :: b -> Bool
        outer x = inner [x]
        inner x = x == x
        data T = T
        forced :: a -> Bool
        forced x = x `seq` True
        result = outer T && forced T
        """;
    assertThat(Snippets.values(text)).isEqualTo("True");
    assertThat(Snippets.load(text).warnings())
        .extracting(Diagnostic::message)
        .containsExactlyInAnyOrder(
            "this signature is read as if it started with `Eq a =>`",
            "this signature is read as if it started with `Eq b =>`",
            "`T` is read as if it had `deriving Eq`");
  }

  @Test
  void reportsACycleOfImports(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("A.curry"), "import B\n");
    Files.writeString(folder.resolve("B.curry"), "import A\n");
    assertThat(problemOf(() -> CurryLoader.load(folder.resolve("A.curry"), List.of())))
        .endsWith("the imports form a cycle: A, B, A");
  }

  @Test
  void generalisesFunctionsThatCallEachOther() {
    Program program =
        Snippets.load("evens [] = []\nevens (x:xs) = x : odds xs\nodds xs = evens (drop 1 xs)\n");
    assertThat(program.function(Name.of("Snippet", "odds")).signature()).hasToString("[a] -> [a]");
  }
}
