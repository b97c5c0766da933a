package ndprove.curry.translate;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Program;
import ndprove.curry.translate.agda.Paragraph;
import ndprove.curry.translate.agda.PreludeNames;

/** A Curry module in Agda, with its properties as holes. */
public final class Translation {
  private final List<Paragraph> definitions;
  private final List<Paragraph> own;
  private final Map<String, Paragraph> statements;
  private final Map<String, Obligation> obligations;
  private final Set<String> fuelled;

  Translation(
      List<Paragraph> definitions,
      List<Paragraph> own,
      Map<String, Paragraph> statements,
      Map<String, Obligation> obligations,
      Set<String> fuelled) {
    this.fuelled = fuelled;
    this.definitions = definitions;
    this.own = own;
    this.statements = statements;
    this.obligations = obligations;
  }

  /** Every recursion that is not structural takes fuel. */
  public static Translation of(Program program, Scheme scheme) {
    return new Translator(program, scheme, null).translate();
  }

  /** A recursion takes no fuel if the prover shows that a measure bounds it. */
  public static Translation of(Program program, Scheme scheme, TerminationProver prover) {
    return new Translator(program, scheme, prover).translate();
  }

  /** What became of the property with this Curry name. */
  public Obligation obligation(String property) {
    return Objects.requireNonNull(obligations.get(property), property);
  }

  /** Whether the property reaches a recursion that takes fuel here. */
  public boolean mayGainByMeasures(String property) {
    return fuelled.contains(property);
  }

  /** Whether the property's statement asks for a witness, such as an amount of fuel. */
  public boolean asksForWitness(String property) {
    return Objects.requireNonNull(statements.get(property), property)
        .uses()
        .contains(PreludeNames.SIGMA.name());
  }

  /** All the module's own declarations and properties. Comments say what is left out, and why. */
  public String module(String moduleName) {
    return text(moduleName, own, List.copyOf(statements.values()));
  }

  /** These properties, with only the declarations that they need. */
  public String module(String moduleName, List<String> properties) {
    return text(
        moduleName,
        List.of(),
        Lists.map(properties, name -> Objects.requireNonNull(statements.get(name), name)));
  }

  private String text(String moduleName, List<Paragraph> wanted, List<Paragraph> properties) {
    return Paragraph.module(moduleName, Paragraph.withNeeds(definitions, wanted, properties));
  }
}
