package ndprove.search.refute;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import ndprove.kernel.Value;
import ndprove.search.testing.Doubt;
import ndprove.search.testing.Readback;
import org.jspecify.annotations.Nullable;

/** What a search for a counterexample came to. */
public sealed interface Refutation {
  /** The result in one line; {@code printer} shows a value as the user would write it. */
  String summary(Function<Value, String> printer);

  /** Further lines that explain the summary. */
  List<String> details(Function<Value, String> printer);

  /**
   * Inputs for which every hypothesis holds and the claim does not. What a function gives at an
   * argument that is not listed does not matter.
   *
   * @param size how many constructors with arguments the inputs have
   * @param smallest whether all smaller inputs were tried
   */
  record Counterexample(
      List<Readback.Binding> bindings,
      List<Readback.Elements> types,
      List<Evidence> evidence,
      int size,
      boolean smallest)
      implements Refutation {
    @Override
    public String summary(Function<Value, String> printer) {
      StringJoiner line = new StringJoiner(", ");
      for (Readback.Binding binding : bindings) {
        line.add(printer.apply(binding.subject()) + " = " + printer.apply(binding.value()));
      }
      if (bindings.isEmpty()) {
        describeTypes(printer).forEach(line::add);
      }
      return line.setEmptyValue("false as it stands").toString();
    }

    @Override
    public List<String> details(Function<Value, String> printer) {
      List<String> lines = new ArrayList<>();
      if (!bindings.isEmpty() && !types.isEmpty()) {
        lines.add("where " + String.join(", ", describeTypes(printer)));
      }
      for (Evidence part : evidence) {
        lines.addAll(part.describe(printer));
      }
      if (!smallest) {
        lines.add("there may be a smaller counterexample");
      }
      return lines;
    }

    private List<String> describeTypes(Function<Value, String> printer) {
      List<String> descriptions = new ArrayList<>();
      for (Readback.Elements type : types) {
        StringJoiner elements = new StringJoiner(", ", "{", "}");
        type.elements().forEach(element -> elements.add(printer.apply(element)));
        descriptions.add(printer.apply(type.type()) + " = " + elements);
      }
      return descriptions;
    }
  }

  /**
   * No test failed. One test stands for all inputs that agree in the parts that it looked at.
   *
   * @param passed the tests on which the claim held, random ones included
   * @param size all inputs up to this size were tried; -1 if not even the smallest were
   * @param random how many of the passed tests were random
   * @param undecided the tests that could be neither passed nor failed
   * @param doubt why one of those was undecided
   * @param exhaustive whether every input was tried and decided
   */
  record NoneFound(
      long passed, int size, long random, long undecided, @Nullable Doubt doubt, boolean exhaustive)
      implements Refutation {
    @Override
    public String summary(Function<Value, String> printer) {
      return passed == 0
          ? "no counterexample found, but no input that was tried meets the hypotheses"
          : "no counterexample found in " + tests(passed);
    }

    @Override
    public List<String> details(Function<Value, String> printer) {
      if (exhaustive) {
        return List.of("every case was tried");
      }
      List<String> lines = new ArrayList<>();
      String larger = random == 0 ? "" : " and " + random + " at random";
      lines.add(
          size < 0
              ? "tried some of the smallest inputs" + larger
              : "tried all inputs up to size " + size + larger);
      if (undecided > 0 && doubt != null) {
        lines.add(tests(undecided) + " could not be decided: " + doubt.explain(printer));
      }
      return lines;
    }

    private static String tests(long count) {
      return count + (count == 1 ? " test" : " tests");
    }
  }

  /** No test could be decided. */
  record NotTestable(Doubt doubt) implements Refutation {
    @Override
    public String summary(Function<Value, String> printer) {
      return "not testable: " + doubt.explain(printer);
    }

    @Override
    public List<String> details(Function<Value, String> printer) {
      return List.of();
    }
  }
}
