package ndprove;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Maven holds the modules to their order; this holds the packages inside them. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("test-classes"))
          .withImportOption(location -> !location.contains("ndprove/exhaustive"))
          .importPackages("ndprove");

  /** Each class belongs to its package, cut off after this many names. */
  private record PackagesAt(int depth) implements SliceAssignment {
    @Override
    public SliceIdentifier getIdentifierOf(JavaClass type) {
      List<String> path = pathOf(type);
      return path.get(0).equals("ndprove")
          ? SliceIdentifier.of(String.join(".", path.subList(0, Math.min(depth, path.size()))))
          : SliceIdentifier.ignore();
    }

    @Override
    public String getDescription() {
      return "the packages at depth " + depth;
    }
  }

  private static List<String> pathOf(JavaClass type) {
    return List.of(type.getPackageName().split("\\."));
  }

  static IntStream depths() {
    return IntStream.rangeClosed(
        2, PRODUCT.stream().mapToInt(type -> pathOf(type).size()).max().orElseThrow());
  }

  @ParameterizedTest
  @MethodSource("depths")
  void packagesAreInNoCycle(int depth) {
    slices().assignedFrom(new PackagesAt(depth)).should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void noTwoClassesHaveOneName() {
    assertThat(
            PRODUCT.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void theKernelUsesNoLibraryAndNoInputOrOutput() {
    classes()
        .that()
        .resideInAPackage("ndprove.kernel")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "ndprove.kernel", "java.lang..", "java.math", "java.util..", "org.jspecify..", "")
        .check(PRODUCT);
  }

  @Test
  void onlyTheShellAndTheCommandsKnowTheTerminal() {
    noClasses()
        .that()
        .resideOutsideOfPackages("ndprove.shell..", "ndprove.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.jline..", "picocli..")
        .check(PRODUCT);
  }
}
