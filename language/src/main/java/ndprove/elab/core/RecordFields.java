package ndprove.elab.core;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ndprove.elab.scope.Entry;
import ndprove.kernel.Binder;
import ndprove.kernel.CaseTree;
import ndprove.kernel.Constant;
import ndprove.kernel.Definition;
import ndprove.kernel.Global;
import ndprove.kernel.Term;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/** Tells records from other data types, and finds their fields. */
public final class RecordFields {
  /** A keyword, so that no constructor with a name of its own is called so. */
  public static final String ANONYMOUS_CONSTRUCTOR = "record";

  private RecordFields() {}

  public static boolean isRecord(Constant constant) {
    return Origin.of(constant).role() == Origin.Role.RECORD
        && constant.definition() instanceof Definition.Data;
  }

  public static List<String> fieldsOf(Constant recordType) {
    Definition.Data data = recordType.asData();
    List<Binder> binders = FunctionTypes.bindersOf(data.constructors().get(0).type());
    return binders.stream().skip(data.parameters()).map(Binder::name).toList();
  }

  public static boolean isIrrelevant(Entry entry) {
    return entry.kind() == Entry.Kind.FIELD
        && Origin.of(entry.original()).role() == Origin.Role.IRRELEVANT_FIELD;
  }

  public static @Nullable Constant recordOf(Entry field) {
    if (isIrrelevant(field)) {
      return FunctionTypes.resultOf(field.original().type()) instanceof Global type
          ? type.constant()
          : null;
    }
    return field.original().definition() instanceof Definition.Function function
            && function.tree() instanceof CaseTree.Introduce introduce
            && introduce.next() instanceof CaseTree.Leaf leaf
            && leaf.body() instanceof Term.Project project
        ? project.constructor().asConstructor().type()
        : null;
  }

  public static Map<String, Expression> byField(
      List<Expression.Assignment> assignments, Constant recordType) {
    List<String> fields = fieldsOf(recordType);
    Map<String, Expression> given = new HashMap<>();
    for (Expression.Assignment assignment : assignments) {
      Expression.Name field = assignment.field();
      if (!fields.contains(field.text())) {
        throw new DiagnosticException(
            ErrorKind.TYPE,
            field.span(),
            recordType + " has no field " + field.text(),
            "Its fields: " + String.join(", ", fields));
      }
      if (given.put(field.text(), assignment.value()) != null) {
        throw new DiagnosticException(
            ErrorKind.TYPE, field.span(), "the field " + field.text() + " is given twice");
      }
    }
    return given;
  }
}
