package ndprove.curry.prompt;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import ndprove.check.Verdict;
import ndprove.curry.CurryLoader;
import ndprove.curry.core.FlatOperation;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Name;
import ndprove.curry.core.Program;
import ndprove.curry.core.Property;
import ndprove.curry.core.Unsupported;
import ndprove.curry.parse.TopLevelItem;
import ndprove.curry.run.Datum;
import ndprove.curry.run.Interpreter;
import ndprove.curry.run.Results;
import ndprove.curry.verify.PropertyCheck;
import ndprove.load.Loader;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;

/** An expression in the scope of a module, which is read as one more definition there. */
public record PromptExpression(PromptModule module, Span written, List<Path> includes) {
  /** No program is likely to have this name. */
  private static final String NAME = "it'prompt";

  /** The interpreter's budget: a few seconds. */
  private static final long STEPS = 20_000_000;

  /** What an expression comes to. */
  public sealed interface Result {}

  /**
   * The first values, each with the bindings of the free variables that were declared.
   *
   * @param complete whether there are certainly no others
   */
  public record Values(List<String> bindings, List<Datum> values, boolean complete)
      implements Result {}

  /** The expression is a property. */
  public record Judged(Verdict verdict) implements Result {}

  /** With its context, as in {@code Eq a => a -> Bool}. */
  public String type() {
    return definition(SplicedText.of(written))
        .read(source -> CurryLoader.typeOf(NAME, source, includes));
  }

  /** Evaluates lazily, until it has {@code most} values or the budget is used up. */
  public Result evaluate(int most, Loader loader) {
    List<String> free =
        Lists.map(
            TopLevelItem.freeVariablesOf(new SourceFile(written.source().path(), written.text())),
            Span::text);
    SplicedText text = definition(free.isEmpty() ? SplicedText.of(written) : paired(free));
    Program program = text.read(source -> CurryLoader.load(source, includes));
    for (Property property : program.properties()) {
      if (property.name().equals(NAME)) {
        PropertyCheck check = new PropertyCheck(program, includes, loader);
        return new Judged(text.read(source -> check.settle(property).verdict()));
      }
    }
    FlatOperation operation = operationIn(program, text);
    if (program.holdsFunctions(operation.signature())) {
      throw new DiagnosticException(
          ErrorKind.TYPE, written, "a function cannot be shown; the type of this is " + type());
    }
    Results results = new Interpreter(program).firstValues(operation.call(List.of()), most, STEPS);
    List<String> bindings = new ArrayList<>();
    List<Datum> values = new ArrayList<>();
    for (Datum value : results.values()) {
      List<Datum> parts = free.isEmpty() ? List.of(value) : ((Datum.Constructed) value).fields();
      values.add(parts.get(0));
      bindings.add(
          IntStream.range(0, free.size())
              .mapToObj(index -> free.get(index) + " = " + parts.get(index + 1))
              .collect(Collectors.joining(", ")));
    }
    return new Values(bindings, values, results.complete());
  }

  /** {@code (e, x, y) where x, y free}, in which e is evaluated first and binds the others. */
  private SplicedText paired(List<String> free) {
    int where = written.start() + written.text().lastIndexOf("where");
    String variables = String.join(", ", free);
    return SplicedText.empty(written.source().path())
        .plus("(\n")
        .plus(SplicedText.of(written.source().span(written.start(), where)))
        .plus("\n, " + variables + ") where " + variables + " free");
  }

  private SplicedText definition(SplicedText expression) {
    return module.defining(NAME, expression);
  }

  private FlatOperation operationIn(Program program, SplicedText text) {
    Name name = Name.of(program.module(), NAME);
    for (FlatOperation operation : program.functions().values()) {
      if (operation.name().generic().equals(name)) {
        return operation;
      }
    }
    Unsupported cause = Objects.requireNonNull(program.omitted().get(name));
    Span place = text.origin(cause.span());
    throw new DiagnosticException(
        ErrorKind.UNSUPPORTED,
        place.source() == written.source() ? place : written,
        "this cannot be evaluated: " + cause.reason());
  }
}
