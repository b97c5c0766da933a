package ndprove.elab.declaration;

import java.util.List;
import java.util.Map;
import ndprove.elab.context.Context;
import ndprove.elab.core.Equality;
import ndprove.elab.core.Origin;
import ndprove.elab.core.TextValues;
import ndprove.elab.error.CascadingError;
import ndprove.elab.scope.BuiltinTypes;
import ndprove.elab.scope.Entry;
import ndprove.elab.scope.Reference;
import ndprove.elab.state.Elaboration;
import ndprove.elab.state.NameResolution;
import ndprove.kernel.Constant;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Naturals;
import ndprove.kernel.Operation;
import ndprove.kernel.Refusal;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.tree.Declaration;

/** Checks {@code BUILTIN} pragmas. The kernel has the last word on those that speed it up. */
record BuiltinPragmas(Elaboration elaboration, Declaration.Builtin pragma) {
  private static final Map<String, Operation> OPERATIONS =
      Map.of(
          "NATPLUS", Operation.PLUS,
          "NATMINUS", Operation.MINUS,
          "NATTIMES", Operation.TIMES,
          "NATEQUALS", Operation.EQUALS,
          "NATLESS", Operation.LESS,
          "NATDIVSUCAUX", Operation.DIVIDE,
          "NATMODSUCAUX", Operation.MODULO);

  void check(Context context) {
    List<Entry> meanings = NameResolution.lookup(elaboration, pragma.name(), context);
    Entry entry =
        meanings.stream()
            .filter(meaning -> isTruthValue(meaning.constant()))
            .findFirst()
            .orElse(meanings.get(0));
    Constant constant = entry.constant();
    if (Origin.of(constant).hasFailed()) {
      throw new CascadingError(error("has an error").diagnostic());
    }
    require(constant.isAdmitted(), "must be completely defined first, outside any mutual block");
    require(
        Origin.of(constant).contextSize() == 0 || pragma.kind().startsWith("FROM"),
        "cannot be defined in a module with parameters");
    switch (pragma.kind()) {
      case "NATURAL" -> {
        require(
            Naturals.hasShape(constant),
            "must have exactly the constructors zero : N and suc : N → N");
        bind(entry, context);
      }
      case "EQUALITY" -> {
        require(
            Equality.hasShape(constant),
            "must have the type {A : Set} → A → A → Set, and one constructor, of x ≡ x");
        bind(entry, context);
      }
      case "CHAR", "STRING" -> textType(entry, context);
      case "FROMNAT", "FROMNEG", "FROMSTRING" -> bind(entry, context);
      case "INTEGER" ->
          require(
              fieldCounts(constant).equals(List.of(1, 1)),
              "must have two constructors with one argument each");
      case "BOOL" ->
          require(
              fieldCounts(constant).equals(List.of(0, 0)),
              "must have two constructors without arguments");
      case "TRUE" -> {
        truthValue(constant);
        elaboration.bind(
            elaboration.builtins().with(BuiltinTypes.Role.TRUE, entry.reference()),
            context.scope());
      }
      case "FALSE" -> truthValue(constant);
      case "LIST", "MAYBE" -> {
        List<Integer> shape = List.of(0, pragma.kind().equals("LIST") ? 2 : 1);
        require(fieldCounts(constant).equals(shape), "does not have the constructors of that type");
      }
      case "NIL", "CONS", "ZERO", "SUC", "REFL", "INTEGERPOS", "INTEGERNEGSUC" ->
          require(entry.kind() == Entry.Kind.CONSTRUCTOR, "must be a constructor");
      case "UNIT" ->
          require(
              fieldCounts(constant).equals(List.of(0)) && constant.asData().eta(),
              "must be a record without fields");
      case "SIGMA" ->
          require(
              fieldCounts(constant).equals(List.of(2)) && constant.asData().eta(),
              "must be a record with two fields");
      default -> arithmetic(constant);
    }
  }

  private void bind(Entry entry, Context context) {
    BuiltinTypes.Role role = BuiltinTypes.Role.valueOf(pragma.kind());
    Reference known = elaboration.builtins().get(role);
    require(
        context.scope().isShadowing() || known == null || known.get() == entry.constant(),
        "cannot be bound, as another type already is");
    elaboration.bind(elaboration.builtins().with(role, entry.reference()), context.scope());
  }

  // Literals are built of the constructors of the built-in types, which any other name must mean.
  private void textType(Entry entry, Context context) {
    Constant type = entry.constant();
    boolean characters = pragma.kind().equals("CHAR");
    if (Origin.of(type).module().equals(characters ? TextValues.CHARACTERS : TextValues.STRINGS)
        && fieldCounts(type).equals(List.of(characters ? TextValues.CHARACTER_FIELDS : 1))) {
      bind(entry, context);
    } else {
      require(
          Evaluator.whnf(type.value()) instanceof Global meant
              && elaboration
                  .builtins()
                  .is(BuiltinTypes.Role.valueOf(pragma.kind()), meant.constant()),
          "must be a postulate of this module, of the type Set");
    }
  }

  private static boolean isTruthValue(Constant constant) {
    return constant.definition() instanceof Definition.Constructor constructor
        && fieldCounts(constructor.type()).equals(List.of(0, 0));
  }

  private void truthValue(Constant constant) {
    require(isTruthValue(constant), "must be a constructor of the booleans");
    require(elaboration.bindTruthValue(constant, pragma.kind()), "cannot be both true and false");
  }

  private void arithmetic(Constant function) {
    Operation operation = OPERATIONS.get(pragma.kind());
    if (operation == null) {
      throw new DiagnosticException(
          ErrorKind.UNSUPPORTED,
          pragma.span(),
          "ndprove does not support BUILTIN " + pragma.kind());
    }
    try {
      elaboration.admissions().accelerate(function, operation, true);
    } catch (Refusal refusal) {
      throw new DiagnosticException(
          ErrorKind.BUILTIN,
          pragma.span(),
          "BUILTIN " + pragma.kind() + " is refused: " + refusal.getMessage());
    }
  }

  private static List<Integer> fieldCounts(Constant type) {
    return type.definition() instanceof Definition.Data data
        ? data.constructors().stream().map(each -> each.asConstructor().fields()).sorted().toList()
        : List.of();
  }

  private void require(boolean condition, String otherwise) {
    if (!condition) {
      throw error(otherwise);
    }
  }

  private DiagnosticException error(String what) {
    return new DiagnosticException(
        ErrorKind.BUILTIN,
        pragma.span(),
        "for BUILTIN " + pragma.kind() + ", " + pragma.name().text() + " " + what);
  }
}
