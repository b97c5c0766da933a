package ndprove.curry.translate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import ndprove.curry.core.FlatOperation;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerms;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Program;
import ndprove.curry.core.Property;
import ndprove.curry.core.TooComplex;
import ndprove.curry.core.Type;
import ndprove.curry.translate.analysis.Effects;
import ndprove.curry.translate.partial.Restatements;
import ndprove.curry.translate.rewrite.Fusion;
import ndprove.curry.translate.rewrite.Inversion;
import ndprove.curry.translate.rewrite.Normalisation;
import ndprove.limit.Worker;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The front end gives a well-typed core, and the rewritings keep it so. */
class TypePreservationTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "translate/Awkward",
        "translate/Kinds",
        "translate/Overloading",
        "meaning/Meaning"
      })
  void everyFormOfAnOperandIsWellTyped(String path) throws IOException {
    String name = path.substring(path.indexOf('/') + 1);
    Program program = Translations.load(name, Translations.resource(path + ".curry"));
    assertThat(new Worker(Worker.DEFAULT_TIMEOUT).run(() -> checkOperands(program))).isPositive();
  }

  /** Gives the number of operands that had a normal form. */
  private static int checkOperands(Program program) {
    Restatements restatements = new Restatements(program);
    Normalisation normalisation = new Normalisation(restatements.program(), search -> search);
    Effects effects = new Effects();
    Inversion inversion = new Inversion(normalisation, effects::isPure);
    List<FlatTerm> operands = new ArrayList<>();
    for (Property property : program.properties()) {
      if (property instanceof Property.Stated stated) {
        operands.addAll(stated.claim().operands());
        Property.Stated partial = restatements.of(stated, operand -> false);
        operands.addAll(partial == null ? List.of() : partial.claim().operands());
      }
    }
    int checked = 0;
    for (FlatTerm operand : operands) {
      check(operand, operand.type());
      try {
        FlatTerm normal = normalisation.expression(operand);
        check(normal, operand.type());
        check(inversion.solve(normal), operand.type());
        check(Fusion.fuse(normal, effects::isPure, Fusion.Depth.SHARED_VARIABLES), operand.type());
        checked++;
      } catch (TooComplex untranslated) {
        assertThat(untranslated.reason()).isNotEmpty();
      }
    }
    return checked;
  }

  private static void check(FlatTerm term, Type expected) {
    assertThat(term.type()).isEqualTo(expected);
    for (FlatOperation operation : FlatTerms.reachable(List.of(term))) {
      assertThat(operation.body().type()).as("%s", operation).isEqualTo(operation.result());
    }
    FlatTerms.allReachable(List.of(term)).forEach(TypePreservationTest::checkNode);
  }

  private static void checkNode(FlatTerm node) {
    if (node instanceof FlatTerm.Call call) {
      checkInstance(call.operation().signature(), call.arguments(), call);
    } else if (node instanceof FlatTerm.Construct data) {
      checkInstance(data.tag().signature(), data.arguments(), data);
    } else if (node instanceof FlatTerm.Apply apply) {
      assertThat(apply.function().type())
          .isEqualTo(FlatTerms.functionType(apply.arguments(), apply.type()));
    } else if (node instanceof FlatTerm.Let let) {
      assertThat(let.value().type()).isEqualTo(let.variable().type());
    } else if (node instanceof FlatTerm.Choice choice) {
      assertThat(choice.right().type()).isEqualTo(choice.type());
    } else if (node instanceof FlatTerm.Primitive) {
      assertThat(Lists.map(FlatTerms.children(node), FlatTerm::type)).containsOnly(Type.INT);
    } else if (node instanceof FlatTerm.Case split) {
      for (FlatTerm.Branch branch : split.branches()) {
        checkInstance(branch.tag().signature(), branch.fields(), split.scrutinee());
        assertThat(branch.body().type()).isEqualTo(split.type());
      }
    }
  }

  private static void checkInstance(Type general, List<? extends FlatTerm> given, FlatTerm result) {
    Type used = FlatTerms.functionType(given, result.type());
    assertThat(general.substitute(general.match(used))).isEqualTo(used);
  }
}
