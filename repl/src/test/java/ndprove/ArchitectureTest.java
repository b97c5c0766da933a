package ndprove;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** From the top down. A package may use those of later rows, and none of its own row. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of("cli"),
          List.of("shell"),
          List.of("session"),
          List.of("curry"),
          List.of("verify"),
          List.of("search"),
          List.of("proof"),
          List.of("choice"),
          List.of("reduction"),
          List.of("check"),
          List.of("load", "files"),
          List.of("limit"),
          List.of("elab"),
          List.of("syntax", "graph"),
          List.of("kernel"));

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("ndprove");

  @Test
  void packagesDependOneWay() {
    List<String> above = new ArrayList<>();
    for (List<String> layer : LAYERS) {
      layer.forEach(name -> above.add("ndprove." + name + ".."));
      for (String name : layer) {
        String own = "ndprove." + name + "..";
        String[] forbidden =
            above.stream().filter(other -> !other.equals(own)).toArray(String[]::new);
        noClasses()
            .that()
            .resideInAPackage(own)
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(forbidden)
            .allowEmptyShould(true)
            .check(PRODUCT);
      }
    }
    classes().should().resideInAnyPackage(above.toArray(String[]::new)).check(PRODUCT);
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
