package ndprove.elab;

import java.util.List;
import ndprove.elab.clause.ClauseChecker;
import ndprove.elab.context.Context;
import ndprove.elab.context.Hole;
import ndprove.elab.context.Notations;
import ndprove.elab.core.Origin;
import ndprove.elab.module.ModuleChecker;
import ndprove.elab.pattern.FunctionHeader;
import ndprove.elab.pattern.SourceClause;
import ndprove.elab.scope.BuiltinTypes;
import ndprove.elab.scope.Importer;
import ndprove.elab.scope.ModuleInterface;
import ndprove.elab.scope.Scope;
import ndprove.elab.state.ModuleOptions;
import ndprove.elab.state.Watch;
import ndprove.kernel.Constant;
import ndprove.kernel.Value;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.ParsedDeclarations;
import ndprove.syntax.tree.ParsedFile;

/** The elaborator's entry point: an immutable scope, to which declarations can be added. */
public final class TopLevel {
  private final String module;
  private final Context context;
  private final BuiltinTypes builtins;
  private final ModuleOptions options;
  private final List<Constant> absurdLambdas;

  TopLevel(
      String module,
      Context context,
      BuiltinTypes builtins,
      ModuleOptions options,
      List<Constant> absurdLambdas) {
    this.module = module;
    this.context = context;
    this.builtins = builtins;
    this.options = options;
    this.absurdLambdas = List.copyOf(absurdLambdas);
  }

  /** Nothing is in scope. {@code module} goes into the {@link Origin} of what is defined. */
  public static TopLevel empty(String module) {
    return new TopLevel(
        module, Context.of(Scope.empty()), BuiltinTypes.NONE, ModuleOptions.DEFAULT, List.of());
  }

  /** Checks a file. The outcome's top level is the inside of its module, parameters included. */
  public static Outcome checkFile(String module, ParsedFile file, Importer importer, Watch watch) {
    TopLevel start = empty(module);
    RecursiveElaboration elaboration =
        new RecursiveElaboration(start, importer, watch, file.diagnostics());
    elaboration.checkDeclarations(file.preamble(), start.context, false);
    return elaboration.outcome(
        new ModuleChecker(elaboration).checkFileModule(file.module(), start.context));
  }

  public Outcome declare(ParsedDeclarations parsed, Importer importer, Watch watch) {
    RecursiveElaboration elaboration =
        new RecursiveElaboration(this, importer, watch, parsed.diagnostics());
    Context extended = context.withScope(context.scope().snapshot());
    elaboration.checkDeclarations(parsed.declarations(), extended, false);
    return elaboration.outcome(extended);
  }

  /** Checks an inner module. The outcome's top level is the inside of it, as for a file. */
  public Outcome enter(Declaration.ModuleDefinition inner, Importer importer, Watch watch) {
    RecursiveElaboration elaboration = new RecursiveElaboration(this, importer, watch, List.of());
    return elaboration.outcome(new ModuleChecker(elaboration).checkFileModule(inner, context));
  }

  /** The scope at a hole, with the variables there as parameters of whatever is declared. */
  public TopLevel at(Hole hole) {
    Context there = hole.context().withScope(hole.context().scope().snapshot(true));
    return new TopLevel(module, there.enterUnnamed(), builtins, options, absurdLambdas);
  }

  /** Checks a clause {@code _ = e where …} against a type, and defines no name. */
  public Outcome inhabit(Value type, Declaration.Clause clause, Importer importer) {
    RecursiveElaboration elaboration =
        new RecursiveElaboration(this, importer, Watch.NONE, List.of());
    elaboration.attempt(
        "the proof",
        clause.span(),
        () -> {
          Constant function =
              elaboration.newConstant("_", Origin.Role.FUNCTION, context, clause.span());
          elaboration.block().declare(function, context, type);
          elaboration.noteDefined(function, false);
          List<SourceClause> clauses =
              SourceClause.nest(List.of(clause), Notations.ofPatterns(context));
          new ClauseChecker(elaboration)
              .define(FunctionHeader.of(function, context, type), clauses, clause.span());
        });
    return elaboration.outcome(context);
  }

  /** The same scope for use at the prompt, where a definition shadows an earlier name. */
  public TopLevel shadowing() {
    return new TopLevel(
        module,
        context.withScope(context.scope().snapshot(true)),
        builtins,
        options,
        absurdLambdas);
  }

  public String module() {
    return module;
  }

  /** For printing and for a {@link Probe}. Its scope must not be added to. */
  public Context context() {
    return context;
  }

  public BuiltinTypes builtins() {
    return builtins;
  }

  List<Constant> absurdLambdas() {
    return absurdLambdas;
  }

  ModuleOptions options() {
    return options;
  }

  public ModuleInterface exports() {
    return new ModuleInterface(context.scope().exports(context.section()), builtins);
  }
}
