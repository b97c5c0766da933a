package ndprove.curry.translate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import ndprove.curry.core.FlatOperation;
import ndprove.curry.core.FlatOperation.Role;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerms;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Name;
import ndprove.curry.core.Program;
import ndprove.curry.core.Property;
import ndprove.curry.core.TooComplex;
import ndprove.curry.core.Unsupported;
import ndprove.curry.run.Finding;
import ndprove.curry.run.Tester;
import ndprove.curry.translate.agda.AgdaName;
import ndprove.curry.translate.agda.Code;
import ndprove.curry.translate.agda.Names;
import ndprove.curry.translate.agda.Paragraph;
import ndprove.curry.translate.analysis.Effect;
import ndprove.curry.translate.analysis.Effects;
import ndprove.curry.translate.partial.Restatements;
import ndprove.curry.translate.rewrite.CharacterRanges;
import ndprove.curry.translate.rewrite.Normalisation;
import ndprove.curry.translate.rewrite.Specialiser;
import ndprove.curry.translate.rewrite.StrongerClaims;
import ndprove.limit.Worker;
import org.jspecify.annotations.Nullable;

/** Translates one program: first its own declarations, then each property. */
final class Translator {
  private static final String REWRITTEN =
      "Stated after what Curry never evaluates has been dropped, or free variables solved for.";

  private static final String ON_PARTIAL_VALUES =
      "Stated on partial values: a type or function with ⊥ has a constructor for what fails.";

  private static final String STRONGER =
      "Stated of more values than a generator gives, or than DET or selectValue keeps.";

  /** For a stronger property. One that is false would only be left open, so this may miss. */
  private static final long TEST_STEPS = 200_000;

  private record Attempt(Paragraph statement, @Nullable Unsupported obstacle) {}

  private final Program program;
  private final Scheme scheme;
  private final Names names = new Names();
  private final List<Paragraph> blocks = new ArrayList<>();
  private final Effects effects;
  private final Restatements restatements;
  private final DataTypes dataTypes;
  private final Definitions definitions;
  private final Normalisation normalisation;
  private final Preparation preparation;
  private final Encapsulation encapsulation;
  private final Specialiser specialiser;
  private final StrongerClaims strongerClaims;
  private final CharacterRanges characters;

  Translator(Program program, Scheme scheme, @Nullable TerminationProver prover) {
    this.program = program;
    this.scheme = scheme;
    this.strongerClaims = new StrongerClaims(program);
    this.characters = new CharacterRanges(program);
    this.restatements = new Restatements(program);
    Program extended = restatements.program();
    BoundedRecursion termination = prover == null ? null : new BoundedRecursion(extended, prover);
    this.effects = termination == null ? new Effects() : new Effects(termination::measure);
    this.specialiser = new Specialiser(effects::isPure);
    this.dataTypes = new DataTypes(extended, names, blocks);
    this.definitions = new Definitions(scheme, effects, dataTypes, names, blocks, termination);
    this.normalisation = new Normalisation(extended, this::encapsulate);
    this.preparation = new Preparation(effects, specialiser, normalisation);
    this.encapsulation = new Encapsulation(extended, effects, normalisation, preparation);
  }

  private FlatTerm encapsulate(FlatTerm.Collect search) {
    return encapsulation.replace(search);
  }

  Translation translate() {
    Map<String, AgdaName> titles = new HashMap<>();
    program.properties().forEach(each -> titles.put(each.name(), names.global(each.name(), false)));
    List<FlatOperation> functions =
        program.functions().values().stream().filter(each -> isOwn(each.name())).toList();
    functions.forEach(each -> definitions.reserve(each.name()));
    for (Name type : program.dataTypes().keySet()) {
      if (isOwn(type)) {
        declare(type, () -> dataTypes.type(type));
      }
    }
    for (FlatOperation function : functions) {
      declare(
          function.name(),
          () -> definitions.global(specialiser.copyOf(normalisation.operation(function))));
    }
    program.omitted().forEach((name, reason) -> blocks.add(omission(name.text(), reason.reason())));
    List<Paragraph> own = List.copyOf(blocks);
    Map<String, Paragraph> statements = new LinkedHashMap<>();
    Map<String, Obligation> obligations = new HashMap<>();
    for (Property property : program.properties()) {
      AgdaName title = Objects.requireNonNull(titles.get(property.name()));
      obligations.put(property.name(), translate(property, title, statements));
    }
    Set<String> fuelled = new HashSet<>();
    program.properties().stream()
        .filter(this::mayNeedFuel)
        .forEach(each -> fuelled.add(each.name()));
    return new Translation(List.copyOf(blocks), own, statements, obligations, fuelled);
  }

  private boolean mayNeedFuel(Property property) {
    try {
      return property instanceof Property.Stated stated
          && FlatTerms.reachable(Lists.map(stated.claim().operands(), normalisation::expression))
              .stream()
              .anyMatch(each -> effects.burnsFuel(each) && each.role() != Role.GENERATOR);
    } catch (TooComplex perhapsForThatReason) {
      return true;
    }
  }

  private boolean isOwn(Name name) {
    return name.module().equals(program.module());
  }

  /** The time limit is for one property, and no property should pay for the others. */
  private static void restartClock() {
    Worker.watch().begin();
  }

  private void declare(Name name, Runnable declaration) {
    restartClock();
    try {
      declaration.run();
    } catch (TooComplex problem) {
      blocks.add(omission(name.text(), problem.reason()));
    }
  }

  private static Paragraph omission(String name, String reason) {
    return Paragraph.ofComment(name + " is unsupported: " + reason + ".");
  }

  private Obligation translate(
      Property property, AgdaName title, Map<String, Paragraph> statements) {
    restartClock();
    Unsupported reason;
    if (property instanceof Property.Stated stated) {
      try {
        Attempt attempt = stateOrStrengthen(characters.restrict(stated), title);
        Unsupported obstacle = attempt.obstacle();
        if (obstacle == null) {
          statements.put(property.name(), attempt.statement());
          return new Obligation.Faithful(title.name());
        }
        String warning = "A proof would not carry over to Curry: " + obstacle.reason() + ".";
        statements.put(property.name(), attempt.statement().after(Paragraph.ofComment(warning)));
        return new Obligation.Unfaithful(title.name(), obstacle);
      } catch (TooComplex problem) {
        reason = new Unsupported(problem.reason(), property.span());
      }
    } else {
      reason = ((Property.Skipped) property).cause();
    }
    statements.put(property.name(), omission(property.name(), reason.reason()));
    return new Obligation.Untranslated(reason);
  }

  private Attempt stateOrStrengthen(Property.Stated property, AgdaName title) {
    Attempt own;
    try {
      own = state(property, title);
    } catch (TooComplex problem) {
      return stronger(property, title).orElseThrow(() -> problem);
    }
    return own.obstacle() == null ? own : stronger(property, title).orElse(own);
  }

  /** The statement of a stronger property, if that passes its tests and carries over. */
  private Optional<Attempt> stronger(Property.Stated property, AgdaName title) {
    Property.Stated stronger = strongerClaims.of(property);
    if (stronger == null
        || Tester.test(program, stronger, TEST_STEPS) instanceof Finding.Counterexample) {
      return Optional.empty();
    }
    try {
      Attempt attempt = state(characters.restrict(stronger), title);
      return attempt.obstacle() == null
          ? Optional.of(new Attempt(attempt.statement().after(Paragraph.ofComment(STRONGER)), null))
          : Optional.empty();
    } catch (TooComplex noBetter) {
      return Optional.empty();
    }
  }

  private Attempt state(Property.Stated property, AgdaName title) {
    Attempt first = attempt(property, title, false);
    Attempt second = first.obstacle() == null ? first : attempt(property, title, true);
    if (second.obstacle() == null) {
      return second;
    }
    Property.Stated partial =
        restatements.of(
            property,
            operand -> preparation.exact(normalisation.expression(operand), false) != null);
    if (partial == null || (property.claim().isEquivalence() && !comesToAnEnd(partial))) {
      return first;
    }
    Attempt third = attempt(partial, title, false);
    return third.obstacle() == null
        ? new Attempt(third.statement().after(Paragraph.ofComment(ON_PARTIAL_VALUES)), null)
        : first;
  }

  /** An endless computation may show partial results, of which the statement would say nothing. */
  private boolean comesToAnEnd(Property.Stated property) {
    return property.claim().operands().stream()
        .map(operand -> effects.of(specialiser.specialise(normalisation.expression(operand))))
        .allMatch(Set.of(Effect.CHOOSES)::containsAll);
  }

  private Attempt attempt(Property.Stated property, AgdaName title, boolean counting) {
    int rewritten = preparation.rewritten();
    Transfer transfer = new Transfer(effects, scheme, property.span());
    Statements writer =
        new Statements(
            property,
            definitions,
            transfer,
            normalisation,
            term -> preparation.prepare(term, counting));
    Code statement = writer.state(property.claim());
    Paragraph block = dataTypes.writer().statement(title, property.parameters(), statement);
    if (preparation.rewritten() > rewritten) {
      block = block.after(Paragraph.ofComment(REWRITTEN));
    }
    return new Attempt(block, transfer.obstacle());
  }
}
