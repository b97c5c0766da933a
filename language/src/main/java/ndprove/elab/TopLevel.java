package ndprove.elab;

import java.util.List;
import ndprove.elab.scope.Scope;
import ndprove.kernel.Constant;
import ndprove.kernel.Value;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.ParsedDeclarations;
import ndprove.syntax.tree.ParsedFile;

/** The elaborator's entry point: an immutable scope, to which declarations can be added. */
public final class TopLevel {
  private final String module;
  private final Context context;
  private final Builtins builtins;
  private final int terminationDepth;

  TopLevel(String module, Context context, Builtins builtins, int terminationDepth) {
    this.module = module;
    this.context = context;
    this.builtins = builtins;
    this.terminationDepth = terminationDepth;
  }

  /** Nothing is in scope. {@code module} goes into the {@link Origin} of what is defined. */
  public static TopLevel empty(String module) {
    return new TopLevel(module, Context.of(Scope.empty()), Builtins.NONE, 1);
  }

  /** Checks a file. The outcome's top level is the inside of its module, parameters included. */
  public static Outcome checkFile(String module, ParsedFile file, Importer importer, Watch watch) {
    TopLevel start = empty(module);
    Elaboration elaboration = new Elaboration(start, importer, watch, file.diagnostics());
    new Declarations(elaboration, start.context).check(file.preamble());
    return elaboration.outcome(
        new Modules(elaboration).checkFileModule(file.module(), start.context));
  }

  public Outcome declare(ParsedDeclarations parsed, Importer importer, Watch watch) {
    Elaboration elaboration = new Elaboration(this, importer, watch, parsed.diagnostics());
    Context extended = context.withScope(context.scope().snapshot());
    new Declarations(elaboration, extended).check(parsed.declarations());
    return elaboration.outcome(extended);
  }

  /** The scope at a hole, with the variables there as parameters of whatever is declared. */
  public TopLevel at(Hole hole) {
    Context there = hole.context().withScope(hole.context().scope().snapshot(true));
    return new TopLevel(module, Modules.enterUnnamed(module, there), builtins, terminationDepth);
  }

  /** Checks a clause {@code _ = e where …} against a type, and defines no name. */
  public Outcome inhabit(Value type, Declaration.Clause clause, Importer importer) {
    Elaboration elaboration = new Elaboration(this, importer, Watch.NONE, List.of());
    elaboration.attempt(
        "the proof",
        clause.span(),
        () -> {
          Constant function =
              elaboration.newConstant("_", Origin.Role.FUNCTION, context, clause.span());
          elaboration.block().declare(function, context, type);
          List<SourceClause> clauses =
              SourceClause.nest(List.of(clause), Notations.ofPatterns(context));
          new Clauses(elaboration).define(Site.of(function, context, type), clauses, clause.span());
        });
    return elaboration.outcome(context);
  }

  /** The same scope for use at the prompt, where a definition shadows an earlier name. */
  public TopLevel shadowing() {
    return new TopLevel(
        module, context.withScope(context.scope().snapshot(true)), builtins, terminationDepth);
  }

  public String module() {
    return module;
  }

  /** For printing and for a {@link Probe}. Its scope must not be added to. */
  public Context context() {
    return context;
  }

  public Builtins builtins() {
    return builtins;
  }

  int terminationDepth() {
    return terminationDepth;
  }

  public ModuleInterface exports() {
    return new ModuleInterface(context.scope().exports(context.section()), builtins);
  }
}
