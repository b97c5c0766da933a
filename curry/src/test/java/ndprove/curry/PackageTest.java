package ndprove.curry;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import ndprove.curry.core.Program;
import ndprove.curry.core.Property;
import ndprove.curry.core.Type;
import ndprove.curry.locate.ModulePath;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.SourceFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where modules are found, which of their text counts, and what an error in one costs. */
class PackageTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(requireNonNull(file.getParent()));
    return Files.writeString(file, text);
  }

  private static Program load(Path file) throws IOException {
    return CurryLoader.loadDespiteErrors(
        new SourceFile(file.toString(), Files.readString(file)), List.of(), Type.ORDERING);
  }

  /** The properties that are not set aside. */
  private static List<String> stated(Program program) {
    return program.properties().stream()
        .filter(Property.Stated.class::isInstance)
        .map(Property::name)
        .toList();
  }

  @Test
  void findsTheSourcesAndDependenciesOfThePackage() throws IOException {
    write(
        "package.json",
        """
        { "description": "two
            lines", "sourceDirs": ["lib"], "testsuite": [{ "src-dir": "test" }] }
        """);
    write("lib/Own/Core.curry", "module Own.Core where\nimport Data.Bag\nown = bag\n");
    write(
        "test/Helper.lcurry",
        "Some words.\n\n> helper = True\n\n\\begin{code}\n  other = True\n\\end{code}\n");
    write(".cpm/packages/bags-1.0.0/package.json", "{}");
    write(".cpm/packages/bags-1.0.0/src/Data/Bag.curry", "module Data.Bag where\nbag = True\n");
    write(".cpm/packages/base-3.4.0/package.json", "{ \"name\": \"base\" }");
    write(".cpm/packages/base-3.4.0/src/Data/List.curry", "module Data.List where\n");
    Path test =
        write(
            "test/unit/T.curry",
            """
        import Data.List
        import Helper
        import Own.Core
        import Test.Prop
        p = nub [own, helper, other] -=- [True]
        """);
    Program program = load(test);
    assertThat(program.warnings()).isEmpty();
    assertThat(stated(program)).containsExactly("p");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "windows-1252"})
  void readsADescriptionAsEditorsSaveIt(String encoding) throws IOException {
    Files.writeString(
        folder.resolve("package.json"),
        "{ \"name\": null, \"author\": \"Zoë\", \"sourceDirs\": [\"lib\"] }",
        Charset.forName(encoding));
    write("lib/Own.curry", "own = True\n");
    assertThat(load(write("test/T.curry", "import Own\nx = own\n")).warnings()).isEmpty();
  }

  @Test
  void searchesTheCurryPathLast() throws IOException {
    Path first = write("include/A.curry", "");
    write("one/A.curry", "");
    Path second = write("two/B.curry", "");
    String curryPath = folder.resolve("one") + File.pathSeparator + folder.resolve("two");
    ModulePath path =
        new ModulePath(
            folder.resolve("M.curry"),
            0,
            List.of(folder.resolve("include")),
            curryPath,
            warning -> {});
    assertThat(path.find("A", false)).isEqualTo(first);
    assertThat(path.find("B", false)).isEqualTo(second);
  }

  @Test
  void saysWhatIsWrongWithAPackage() throws IOException {
    Path main = write("src/M.curry", "import Missing\n");
    write("package.json", "{}");
    assertThat(load(main).warnings().get(0).details().toString()).contains("cypm install");
    write("package.json", "{ \"sourceDirs\": [{}] }");
    assertThat(load(main).warnings())
        .extracting(Diagnostic::message)
        .anyMatch(message -> message.contains("description of a Curry package"));
  }

  static List<String[]> faults() {
    return Snippets.table(
        """
        bad True = True ⏎ bad False = ( ⟶ parse
        bad True = True ⏎ bad False = "open ⟶ parse
        bad x = x <+> x ⏎ True <+> _ = True ⏎ False <+> _ = ) ⟶ parse
        bad x = x + True ⟶ type
        bad x = True ⏎ bad x y = False ⟶ type
        bad :: Unknown -> Bool ⏎ bad _ = True ⟶ scope
        data T = Just | B = ⏎ bad x = case undefined of { Just -> x; _ -> x } ⏎ undefined = failed ⟶ parse
        worse x y = bad x && not 'c' ⏎ bad x = worse x x ⟶ type
        data T = T ⏎ instance Eq T where _ == = True ⏎ bad _ = T == T ⟶ parse
        class C a where { m :: a -> ; n :: a } ⏎ bad x = m x ⟶ parse
        import Missing ⏎ bad x = missing x ⟶ scope
        """);
  }

  @ParameterizedTest
  @MethodSource("faults")
  void anErrorCostsOnlyThePropertiesThatNeedTheDeclaration(String text, String kind)
      throws IOException {
    String declarations = text + "\ngood x = not x\n";
    String properties = "fine = always (good False)\nlost = always (bad True)\n";
    write("Lib.curry", declarations);
    Program importing = load(write("A.curry", "import Lib\nimport Test.Prop\n" + properties));
    assertThat(stated(importing)).containsExactly("fine");
    assertThat(importing.warnings()).isNotEmpty().noneMatch(Diagnostic::isError);
    Program own = load(write("B.curry", "import Test.Prop\n" + declarations + properties));
    assertThat(stated(own)).containsExactly("fine");
    assertThat(own.warnings()).anyMatch(each -> each.toString().contains("error[" + kind + "]"));
  }

  @Test
  void aModuleThatCannotBeReadAtAllCostsOnlyItsUses() throws IOException {
    write("Lib.curry", "infixl nonsense\nbad = True\n");
    Program program =
        load(
            write(
                "A.curry",
                "import Lib\nimport Test.Prop\nfine = always True\nlost = always bad\n"));
    assertThat(stated(program)).containsExactly("fine");
    assertThat(((Property.Skipped) program.properties().get(1)).cause().reason())
        .endsWith("Lib, which could not be read");
  }

  static List<String[]> unfinished() {
    return Snippets.table(
        """
        M.curry ⟶ {-# LANGUAGE CPP #-} ⏎ #ifdef A ⏎ f = 1 ⟶ never closed with #endif
        M.curry ⟶ {-# LANGUAGE CPP #-} ⏎ #else ⟶ no #if before it
        M.curry ⟶ {-# LANGUAGE CPP #-} ⏎ #if A && B ⏎ #endif ⟶ a condition is
        M.lcurry ⟶ \\begin{code} ⏎ f = 1 ⟶ never closed
        """);
  }

  @ParameterizedTest
  @MethodSource("unfinished")
  void refusesTextWhoseCodeIsUnclear(String name, String text, String message) throws IOException {
    Path file = write(name, text);
    assertThatThrownBy(() -> load(file))
        .isInstanceOf(DiagnosticException.class)
        .hasMessageContaining(message);
  }
}
