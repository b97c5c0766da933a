package ndprove.elab;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import ndprove.elab.scope.Spelling;
import ndprove.kernel.Constant;
import ndprove.kernel.Value;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/** Checks a list of declarations: pairs signatures with their definitions, and runs each. */
final class Declarations {
  /** A function that has its signature and awaits its clauses; no site means it is broken. */
  private record Promise(Expression.Name name, @Nullable Site site) {}

  private final Elaboration elaboration;
  private final Context context;
  private final boolean local;
  private final List<Promise> promises = new ArrayList<>();
  private final DataTypes dataTypes;
  private @Nullable BiConsumer<Declaration.Field, Definer> fields;

  Declarations(Elaboration elaboration, Context context) {
    this(elaboration, context, false);
  }

  /** {@code local} is for a {@code where} block. */
  Declarations(Elaboration elaboration, Context context, boolean local) {
    this.elaboration = elaboration;
    this.context = context;
    this.local = local;
    this.dataTypes = new DataTypes(elaboration);
  }

  /** For the inside of a record, the only place where a field may stand. */
  Declarations withFields(BiConsumer<Declaration.Field, Definer> handler) {
    fields = handler;
    return this;
  }

  void check(List<Declaration> declarations) {
    Spellings spellings = Spellings.of(declarations);
    spellings.reportRepeated(elaboration);
    run(declarations, new Definer(elaboration, context, spellings, true, local));
    requireDefinitions(0);
    dataTypes.requireDefinitions();
  }

  private void requireDefinitions(int earlier) {
    while (promises.size() > earlier) {
      Promise promise = promises.remove(earlier);
      Expression.Name name = promise.name();
      if (promise.site() != null) {
        elaboration.attempt(
            name.text(),
            name.span(),
            () -> {
              elaboration.release();
              throw elaboration.unlessScopeIncomplete(
                  Diagnostic.error(
                      ErrorKind.SCOPE,
                      name.span(),
                      name.text() + " has a signature but no definition",
                      "Add its clauses, or `" + name.text() + " = ?` for now."));
            });
      }
    }
  }

  private void run(List<Declaration> declarations, Definer definer) {
    int index = 0;
    while (index < declarations.size()) {
      Declaration declaration = declarations.get(index);
      if (declaration instanceof Declaration.Clause
          || (declaration instanceof Declaration.Broken broken && broken.clause())) {
        index = function(declarations, index, definer);
      } else {
        check(declaration, definer);
        index++;
      }
    }
  }

  private void check(Declaration declaration, Definer definer) {
    if (declaration instanceof Declaration.Signature signature) {
      signature(signature, definer);
    } else if (declaration instanceof Declaration.Data data) {
      dataTypes.check(data, definer);
    } else if (declaration instanceof Declaration.RecordType recordType) {
      dataTypes.check(recordType, definer);
    } else if (declaration instanceof Declaration.Private hidden) {
      run(hidden.declarations(), definer.hidden());
    } else if (declaration instanceof Declaration.Mutual mutual) {
      mutual(mutual, definer);
    } else if (declaration instanceof Declaration.Postulate postulate) {
      postulate(postulate, definer);
    } else if (declaration instanceof Declaration.Builtin pragma) {
      elaboration.attempt(
          "the pragma", pragma.span(), () -> BuiltinPragmas.check(elaboration, pragma, context));
    } else if (declaration instanceof Declaration.Options options) {
      options(options);
    } else if (declaration instanceof Declaration.Field field) {
      field(field, definer);
    } else if (declaration instanceof Declaration.Broken broken) {
      if (broken.mayDeclareMore()) {
        elaboration.markScopeIncomplete();
      }
      for (Expression.Name name : broken.names()) {
        definer.bindBroken(name, Origin.Role.FUNCTION);
        promises.add(new Promise(name, null));
      }
    } else if (!(declaration instanceof Declaration.Infix
        || declaration instanceof Declaration.Syntax)) {
      new Modules(elaboration).check(declaration, definer);
    }
  }

  private void options(Declaration.Options options) {
    String prefix = "--termination-depth=";
    for (String option : options.options()) {
      if (option.equals("--safe")) {
        elaboration.forbidPostulates();
      } else if (option.equals("--without-K")) {
        elaboration.report(
            Diagnostic.warning(
                ErrorKind.UNSUPPORTED,
                options.span(),
                "--without-K is not enforced; a proof that passes here may rest on axiom K"));
      } else if (option.startsWith(prefix)) {
        elaboration.terminationDepth(
            new BigInteger(option.substring(prefix.length()))
                .min(BigInteger.valueOf(1000))
                .intValue());
      }
    }
  }

  private void field(Declaration.Field field, Definer definer) {
    BiConsumer<Declaration.Field, Definer> handler = fields;
    elaboration.attempt(
        field.name().text(),
        field.span(),
        () -> {
          if (handler == null) {
            throw new DiagnosticException(
                ErrorKind.PARSE, field.span(), "a field can only be declared in a record");
          }
          handler.accept(field, definer);
        });
  }

  private void signature(Declaration.Signature signature, Definer definer) {
    Expression.Name name = signature.name();
    int before = promises.size();
    elaboration.attempt(
        name.text(),
        name.span(),
        () -> {
          Constant function = definer.create(name, Origin.Role.FUNCTION, context);
          Value type = elaboration.expressions.checkType(signature.type(), context);
          elaboration.solver().settle();
          elaboration.block().declare(function, context, type);
          definer.bind(function);
          promises.add(new Promise(name, Site.of(function, context, type)));
          elaboration.hold();
        });
    if (promises.size() == before) {
      definer.bindBroken(name, Origin.Role.FUNCTION);
      promises.add(new Promise(name, null));
    }
  }

  private void postulate(Declaration.Postulate postulate, Definer definer) {
    Expression.Name name = postulate.name();
    boolean declared =
        elaboration.attempt(
            name.text(),
            name.span(),
            () -> {
              Constant constant = definer.create(name, Origin.Role.POSTULATE, context);
              Value type = elaboration.expressions.checkType(postulate.type(), context);
              elaboration.block().postulate(constant, context, type);
              definer.bind(constant);
              if (elaboration.forbidsPostulates()) {
                elaboration.report(
                    Diagnostic.error(
                        ErrorKind.POSTULATE,
                        name.span(),
                        "a file with --safe cannot have a postulate"));
              }
            });
    if (!declared) {
      definer.bindBroken(name, Origin.Role.POSTULATE);
    }
  }

  // Every signature in a mutual block comes before every definition.
  private void mutual(Declaration.Mutual mutual, Definer definer) {
    int earlier = promises.size();
    elaboration.hold();
    run(MutualBlocks.signatures(elaboration, mutual.declarations()), definer);
    run(MutualBlocks.definitions(mutual.declarations()), definer);
    requireDefinitions(Math.min(earlier, promises.size()));
    elaboration.attempt("the mutual block", mutual.span(), elaboration::release);
  }

  /** Checks the clauses of one function, and gives the index after them. */
  private int function(List<Declaration> declarations, int first, Definer definer) {
    Declaration opening = declarations.get(first);
    Promise promise = promiseFor(opening, definer.spellings());
    if (promise == null) {
      new Abbreviations(elaboration, definer).check(opening);
      return skipBranches(declarations, first + 1);
    }
    String name = promise.name().text();
    Spelling spelling = definer.spellings().get(name);
    List<Declaration.Clause> clauses = new ArrayList<>();
    int end = first;
    do {
      if (declarations.get(end) instanceof Declaration.Clause clause) {
        clauses.add(clause);
      }
      end++;
    } while (end < declarations.size()
        && !promise.name().isAnonymous()
        && continues(declarations.get(end), promise, definer.spellings()));
    promises.remove(promise);
    Site site = promise.site();
    boolean whole = clauses.size() == end - first;
    if (site != null) {
      elaboration.attempt(
          name,
          promise.name().span(),
          () -> {
            elaboration.release();
            if (whole) {
              List<SourceClause> nested =
                  SourceClause.nest(clauses, Notations.ofClause(context, name, spelling));
              new Clauses(elaboration).define(site, nested, promise.name().span());
            } else {
              elaboration.block().abandon();
            }
          });
    }
    return end;
  }

  private static int skipBranches(List<Declaration> declarations, int from) {
    int end = from;
    while (end < declarations.size()
        && declarations.get(end) instanceof Declaration.Clause clause
        && !clause.withPatterns().isEmpty()) {
      end++;
    }
    return end;
  }

  private boolean continues(Declaration next, Promise promise, Spellings spellings) {
    if (next instanceof Declaration.Clause clause && SourceClause.startsWithEllipsis(clause)) {
      return true;
    }
    return (next instanceof Declaration.Broken broken
            && broken.clause()
            && broken.names().isEmpty())
        || promiseFor(next, spellings) == promise;
  }

  private @Nullable Promise promiseFor(Declaration declaration, Spellings spellings) {
    List<String> words = ClauseHeads.wordsOf(declaration);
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
