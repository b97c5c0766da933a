package ndprove.curry.translate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import ndprove.curry.core.FlatOperation;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Program;
import ndprove.curry.core.TooComplex;
import ndprove.curry.translate.agda.AgdaName;
import ndprove.curry.translate.agda.Names;
import ndprove.curry.translate.agda.Paragraph;
import ndprove.curry.translate.analysis.Effects;
import ndprove.curry.translate.analysis.Generalisation;
import ndprove.curry.translate.measure.Measure;
import ndprove.curry.translate.measure.Measures;
import ndprove.curry.translate.measure.Placeholders;

/** Decides which recursions end by a measure: those whose termination the kernel accepts. */
final class BoundedRecursion {
  /** Each guess that passes its tests may cost a search that fails. */
  private static final int MOST_ATTEMPTS = 2;

  private static final String MODULE = "Termination";

  private final Program program;

  private final TerminationProver prover;

  BoundedRecursion(Program program, TerminationProver prover) {
    this.program = program;

    this.prover = prover;
  }

  /** The effects of all that the operation calls are known, apart from its own. */
  Optional<Measure> measure(FlatOperation operation, Effects effects) {
    if (Placeholders.of(operation.result(), operation.parameters(), program) == null) {
      return Optional.empty();
    }
    try {
      return new Measures(program, effects::isPure)
          .plausible(operation, new Generalisation(effects).clauses(operation))
          .limit(MOST_ATTEMPTS)
          .filter(measure -> isProved(operation, measure, effects))
          .findFirst();
    } catch (TooComplex unwritable) {
      return Optional.empty();
    }
  }

  /** The proof gets a module of its own, since the operation may never be written. */
  private boolean isProved(FlatOperation operation, Measure measure, Effects effects) {
    Names names = new Names();
    List<Paragraph> blocks = new ArrayList<>();
    Definitions definitions =
        new Definitions(
            Scheme.NONDET, effects, new DataTypes(program, names, blocks), names, blocks, this);
    return proofs(definitions.name(operation.name()), measure, definitions, names, blocks)
        .isPresent();
  }

  /** The lemmas with their proofs and the theorem, to stand after the blocks. */
  Optional<Paragraph> proofs(
      AgdaName function,
      Measure measure,
      Definitions definitions,
      Names names,
      List<Paragraph> blocks) {
    TerminationProof proof = new TerminationProof(function, measure, definitions, names);
    List<Paragraph> lemmas = proof.lemmas();
    List<Paragraph> statements = Lists.joined(lemmas, proof.theorem());
    List<String> titles = lemmas.stream().flatMap(lemma -> lemma.defines().stream()).toList();
    String module = Paragraph.module(MODULE, Paragraph.withNeeds(blocks, List.of(), statements));
    String before = module.substring(0, module.lastIndexOf(statements.get(0).text()));
    Set<String> uses = new HashSet<>();
    statements.forEach(statement -> uses.addAll(statement.uses()));
    String inner = names.global(function.name() + " terminates", false).name();
    return prover
        .complete(module)
        .filter(filled -> filled.startsWith(before))
        .map(
            filled ->
                new Paragraph(
                    enclosed(inner, filled.substring(before.length()), titles),
                    Set.of(function.name()),
                    uses));
  }

  /** The search names its own lemmas alike in every run, so each run gets a module. */
  private static String enclosed(String module, String proofs, List<String> exported) {
    String body = proofs.strip().replaceAll("(?m)^(?=.)", "  ");
    return "module %s where\n%s\n\nopen %s using (%s)"
        .formatted(module, body, module, String.join("; ", exported));
  }
}
