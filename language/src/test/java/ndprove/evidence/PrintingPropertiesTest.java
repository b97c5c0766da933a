package ndprove.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import ndprove.elab.Probe;
import ndprove.elab.TopLevel;
import ndprove.elab.core.Typed;
import ndprove.elab.print.Naming;
import ndprove.elab.print.Printer;
import ndprove.kernel.Constant;
import ndprove.kernel.Conversion;
import ndprove.kernel.Global;
import ndprove.kernel.Value;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.print.SourcePrinter;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.ParsedDeclarations;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PrintingPropertiesTest {
  @Property(tries = 150, seed = "1")
  void printedTermsElaborateToTheSameValue(@ForAll long seed) {
    Typed term = Terms.generate(seed);
    String text = Fixtures.printer().showingImplicits().print(term.value());
    assertThat(Conversion.equal(Fixtures.elaborate(text, term.type()), term.value()))
        .as(text)
        .isTrue();
  }

  /** Hidden arguments may be beyond inference, so only the visible shape is compared. */
  @Property(tries = 150, seed = "2")
  void operatorsAreReadBackAsTheyWereMeant(@ForAll long seed) {
    Typed term = Terms.generate(seed);
    String text = Fixtures.printer().print(term.value());
    TopLevel base = Fixtures.module("base");
    Probe probe = new Probe(base, base.context(), Fixtures.IMPORTER);
    Value again = probe.check(Fixtures.parse(text), term.type());
    probe.settle();
    assertThat(withoutNotation(again)).as(text).isEqualTo(withoutNotation(term.value()));
  }

  private static String withoutNotation(Value value) {
    Naming prefix =
        new Naming() {
          @Override
          public Spelling spellingOf(Global call) {
            return new Spelling(call.constant().name(), null, 0);
          }

          @Override
          public boolean hasNumerals(Constant type) {
            return type.name().equals("ℕ");
          }
        };
    return new Printer(prefix).print(value);
  }

  @Property(tries = 100, seed = "3")
  void wrappingChangesOnlyWhiteSpaceAndStaysInsideItsDeclaration(@ForAll long seed) {
    Value value = Terms.generate(seed).value();
    String wrapped = Fixtures.printer().print(value, 60, 4);
    assertThat(wrapped.replaceAll("\n +", " ")).isEqualTo(Fixtures.printer().print(value));
    ParsedDeclarations parsed =
        Parser.declarations(new SourceFile("test", "a = " + wrapped).whole());
    assertThat(parsed.diagnostics()).isEmpty();
    assertThat(parsed.declarations()).hasSize(1);
  }

  @Property(tries = 100, seed = "4")
  void syntaxTreesPrintAsTextThatParsesToTheSameTree(@ForAll long seed) {
    Expression tree = Fixtures.parse(Fixtures.printer().print(Terms.generate(seed).value()));
    assertThat(withoutPlaces(Fixtures.parse(SourcePrinter.print(tree))))
        .isEqualTo(withoutPlaces(tree));
  }

  // A span prints its source's path, which here is the whole text.
  private static String withoutPlaces(Expression tree) {
    return tree.toString().replace(tree.span().source().path(), "").replaceAll(":\\d+:\\d+", "");
  }
}
