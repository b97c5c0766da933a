package ndprove.elab.declaration;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import ndprove.elab.clause.ClauseChecker;
import ndprove.elab.context.Context;
import ndprove.elab.context.Notations;
import ndprove.elab.core.Origin;
import ndprove.elab.error.Suggestions;
import ndprove.elab.module.DeclarationContext;
import ndprove.elab.module.ModuleChecker;
import ndprove.elab.pattern.FunctionHeader;
import ndprove.elab.pattern.SourceClause;
import ndprove.elab.scope.BuiltinTypes;
import ndprove.elab.scope.Entry;
import ndprove.elab.scope.Spelling;
import ndprove.elab.state.Elaboration;
import ndprove.elab.state.ModuleOptions;
import ndprove.elab.state.NotationDeclarations;
import ndprove.elab.variable.Generalised;
import ndprove.elab.variable.VariableSignature;
import ndprove.kernel.Value;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/** Checks a list of declarations: pairs signatures with their definitions, and runs each. */
public final class DeclarationChecker {
  /** A function that has its signature and awaits its clauses; no header means it is broken. */
  private record Promise(Expression.Name name, @Nullable FunctionHeader header) {}

  // A greater depth would only make the search for a loop slower.
  private static final int DEEPEST_TERMINATION = 1000;

  private final Elaboration elaboration;
  private final Context context;
  private final boolean local;
  private final List<Promise> promises = new ArrayList<>();
  private final DataTypeChecker dataTypes;
  private Map<String, BuiltinTypes.Role> textTypes = Map.of();
  private @Nullable BiConsumer<Declaration.Field, DeclarationContext> fields;

  /** {@code local} is for a {@code where} block. */
  public DeclarationChecker(Elaboration elaboration, Context context, boolean local) {
    this.elaboration = elaboration;
    this.context = context;
    this.local = local;
    this.dataTypes = new DataTypeChecker(elaboration);
  }

  /** For the inside of a record, the only place where a field may stand. */
  DeclarationChecker withFields(BiConsumer<Declaration.Field, DeclarationContext> handler) {
    fields = handler;
    return this;
  }

  public void check(List<Declaration> declarations) {
    NotationDeclarations spellings = NotationDeclarations.of(declarations);
    spellings.reportRepeated(elaboration.log());
    textTypes = PrimitiveDeclarations.textTypesIn(declarations);
    run(declarations, new DeclarationContext(elaboration, context, spellings, true, local));
    requireDefinitions(0);
    dataTypes.requireDefinitions();
  }

  private void requireDefinitions(int earlier) {
    while (promises.size() > earlier) {
      Promise promise = promises.remove(earlier);
      Expression.Name name = promise.name();
      if (promise.header() != null) {
        elaboration.attempt(
            name.text(),
            name.span(),
            () -> {
              elaboration.release();
              throw elaboration
                  .log()
                  .unlessScopeIncomplete(
                      Diagnostic.error(
                          ErrorKind.SCOPE,
                          name.span(),
                          name.text() + " has a signature but no definition",
                          Suggestions.lookalike(name.text(), context.scope().names())
                              .orElse("Add its clauses, or `" + name.text() + " = ?` for now.")));
            });
      }
    }
  }

  private void run(List<Declaration> declarations, DeclarationContext enclosing) {
    int index = 0;
    while (index < declarations.size()) {
      Declaration declaration = declarations.get(index);
      elaboration.noteBoundary(declaration.span(), context);
      if (ClauseHeads.isClause(declaration)) {
        index = function(declarations, index, enclosing);
      } else {
        check(declaration, enclosing);
        index++;
      }
    }
  }

  private void check(Declaration declaration, DeclarationContext enclosing) {
    if (declaration instanceof Declaration.Signature signature) {
      signature(signature, enclosing);
    } else if (declaration instanceof Declaration.Data data) {
      dataTypes.check(data, enclosing);
    } else if (declaration instanceof Declaration.RecordType recordType) {
      dataTypes.check(recordType, enclosing);
    } else if (declaration instanceof Declaration.Modified block) {
      run(block.declarations(), enclosing.under(block.modifier()));
    } else if (declaration instanceof Declaration.Generalisable variable) {
      variable(variable, enclosing);
    } else if (declaration instanceof Declaration.Mutual mutual) {
      mutual(mutual, enclosing);
    } else if (declaration instanceof Declaration.Postulate postulate) {
      postulate(postulate, enclosing);
    } else if (declaration instanceof Declaration.Primitive primitive) {
      new PrimitiveDeclarations(elaboration, enclosing).check(primitive);
    } else if (declaration instanceof Declaration.Synonym synonym) {
      new SynonymDeclaration(synonym, enclosing).check();
    } else if (declaration instanceof Declaration.Builtin pragma) {
      elaboration.attempt(
          "the pragma",
          pragma.span(),
          () -> new BuiltinPragmas(elaboration, pragma).check(context));
    } else if (declaration instanceof Declaration.Inline pragma) {
      inline(pragma);
    } else if (declaration instanceof Declaration.Options options) {
      options(options);
    } else if (declaration instanceof Declaration.Field field) {
      field(field, enclosing);
    } else if (declaration instanceof Declaration.Broken broken) {
      if (broken.mayDeclareMore()) {
        elaboration.log().markScopeIncomplete();
      }
      for (Expression.Name name : broken.names()) {
        enclosing.bindBroken(name, Origin.Role.FUNCTION);
        promises.add(new Promise(name, null));
      }
    } else if (declaration instanceof Declaration.ModuleDefinition module) {
      new ModuleChecker(elaboration).define(module, enclosing);
    } else if (declaration instanceof Declaration.ModuleStatement statement) {
      new ModuleChecker(elaboration).bringIntoScope(statement, enclosing);
    } else if (!(declaration instanceof Declaration.Infix
        || declaration instanceof Declaration.Syntax)) {
      throw new IllegalStateException(
          "a clause apart from its function at " + ((Declaration.Clause) declaration).span());
    }
  }

  private void inline(Declaration.Inline pragma) {
    for (Entry entry : context.scope().lookup(pragma.name().text())) {
      if (entry.kind() == Entry.Kind.DEFINITION
          && Origin.of(entry.original()).module().equals(elaboration.module())) {
        Origin.of(entry.original()).inline(true);
      }
    }
  }

  private void options(Declaration.Options options) {
    if (local || fields != null) {
      elaboration.error(
          ErrorKind.PARSE,
          options.span(),
          "an OPTIONS pragma has to stand above the file's module");
      return;
    }
    String prefix = "--termination-depth=";
    for (String option : options.options()) {
      if (option.equals("--safe")) {
        elaboration.forbidPostulates();
      } else if (option.equals("--no-eta-equality")) {
        elaboration.options(elaboration.options().withoutEta());
      } else if (option.equals("--without-K") || option.equals("--with-K")) {
        elaboration.options(elaboration.options().withAxiomK(option.equals("--with-K")));
      } else if (option.startsWith(prefix)) {
        int depth =
            Math.min(Integer.parseInt(option.substring(prefix.length())), DEEPEST_TERMINATION);
        elaboration.options(elaboration.options().withTerminationDepth(depth));
      } else {
        ModuleOptions before = elaboration.options();
        elaboration.options(before.withInstances(before.instances().with(option)));
      }
    }
  }

  private void field(Declaration.Field field, DeclarationContext enclosing) {
    BiConsumer<Declaration.Field, DeclarationContext> handler = fields;
    elaboration.attempt(
        field.name().text(),
        field.span(),
        () -> {
          if (handler == null) {
            throw new DiagnosticException(
                ErrorKind.PARSE, field.span(), "a field can only be declared in a record");
          }
          handler.accept(field, enclosing);
        });
  }

  private void signature(Declaration.Signature signature, DeclarationContext enclosing) {
    Expression.Name name = signature.name();
    int before = promises.size();
    enclosing.declare(
        name,
        Origin.Role.FUNCTION,
        function -> {
          Value type = Generalised.ofType(elaboration, signature.type(), context);
          elaboration.solver().settle();
          elaboration.block().declare(function, context, type);
          enclosing.bind(function);
          Origin.of(function).irrelevant(signature.irrelevant());
          // Only the clauses are inside an `abstract` block: the signature is for everybody.
          Context around = enclosing.context();
          Context inside = signature.irrelevant() ? around.markIrrelevant() : around;
          promises.add(new Promise(name, FunctionHeader.of(function, inside, type)));
          elaboration.hold();
        });
    if (promises.size() == before) {
      promises.add(new Promise(name, null));
    }
  }

  private void variable(Declaration.Generalisable variable, DeclarationContext enclosing) {
    enclosing.declare(
        variable.name(),
        Origin.Role.VARIABLE,
        constant -> {
          VariableSignature.declare(elaboration, constant, variable, context);
          enclosing.bind(constant);
        });
  }

  private void postulate(Declaration.Postulate postulate, DeclarationContext enclosing) {
    Expression.Name name = postulate.name();
    BuiltinTypes.Role role = textTypes.get(name.text());
    if (role != null) {
      new PrimitiveDeclarations(elaboration, enclosing).defineTextType(postulate, role);
      return;
    }
    enclosing.declare(
        name,
        Origin.Role.POSTULATE,
        constant -> {
          Value type = Generalised.ofType(elaboration, postulate.type(), context);
          elaboration.block().postulate(constant, context, type);
          Origin.of(constant).irrelevant(postulate.irrelevant());
          enclosing.bind(constant);
          if (elaboration.forbidsPostulates()) {
            elaboration.error(
                ErrorKind.POSTULATE, name.span(), "a file with --safe cannot have a postulate");
          }
        });
  }

  // Every signature in a mutual block comes before every definition.
  private void mutual(Declaration.Mutual mutual, DeclarationContext enclosing) {
    int earlier = promises.size();
    elaboration.hold();
    run(MutualOrdering.signatures(elaboration, mutual.declarations()), enclosing);
    run(MutualOrdering.definitions(mutual.declarations()), enclosing);
    requireDefinitions(Math.min(earlier, promises.size()));
    elaboration.attempt("the mutual block", mutual.span(), elaboration::release);
  }

  /** Checks the clauses of one function, and gives the index after them. */
  private int function(List<Declaration> declarations, int first, DeclarationContext enclosing) {
    Declaration opening = declarations.get(first);
    Promise promise = promiseFor(opening, enclosing.spellings());
    if (promise == null) {
      boolean defined = new InferredDefinitions(elaboration, enclosing).check(opening);
      return defined ? first + 1 : skipBranches(declarations, first + 1);
    }
    String name = promise.name().text();
    Spelling spelling = enclosing.spellings().get(name);
    List<Declaration.Clause> clauses = new ArrayList<>();
    int end = first;
    do {
      if (declarations.get(end) instanceof Declaration.Clause clause) {
        clauses.add(clause);
      }
      end++;
    } while (end < declarations.size()
        && !promise.name().isAnonymous()
        && continues(declarations.get(end), promise, enclosing.spellings()));
    // By identity: linking the `equals` of a record takes a tenth of a short run.
    promises.removeIf(waiting -> waiting == promise);
    FunctionHeader header = promise.header();
    boolean whole = clauses.size() == end - first;
    if (header != null) {
      elaboration.attempt(
          name,
          promise.name().span(),
          () -> {
            elaboration.release();
            if (whole) {
              List<SourceClause> nested =
                  SourceClause.nest(clauses, Notations.ofClause(context, name, spelling));
              new ClauseChecker(elaboration).define(header, nested, promise.name().span());
            } else {
              elaboration.block().abandon();
            }
          });
    }
    return end;
  }

  // The with-clauses under a clause that has been refused would only repeat its error.
  private static int skipBranches(List<Declaration> declarations, int from) {
    int end = from;
    while (end < declarations.size()
        && declarations.get(end) instanceof Declaration.Clause clause
        && !clause.withPatterns().isEmpty()) {
      end++;
    }
    return end;
  }

  private boolean continues(Declaration next, Promise promise, NotationDeclarations spellings) {
    if (next instanceof Declaration.Clause clause && SourceClause.startsWithEllipsis(clause)) {
      return true;
    }
    return (next instanceof Declaration.Broken broken
            && broken.clause()
            && broken.names().isEmpty())
        || promiseFor(next, spellings) == promise;
  }

  private @Nullable Promise promiseFor(Declaration declaration, NotationDeclarations spellings) {
    Promise promise = promiseFor(ClauseHeads.wordsOf(declaration), spellings);
    if (promise == null
        && !promises.isEmpty()
        && declaration instanceof Declaration.Clause clause) {
      for (List<String> words : ClauseHeads.wordsUnderField(clause.left(), context)) {
        promise = promise == null ? promiseFor(words, spellings) : promise;
      }
    }
    return promise;
  }

  private @Nullable Promise promiseFor(List<String> words, NotationDeclarations spellings) {
    Promise mentioned = null;
    for (Promise promise : promises) {
      String name = promise.name().text();
      if (!words.isEmpty() && words.get(0).equals(name)) {
        return promise;
      }
      if (ClauseHeads.useOperator(words, name, spellings.get(name))
          && (mentioned == null || name.length() > mentioned.name().text().length())) {
        mentioned = promise;
      }
    }
    return mentioned;
  }
}
