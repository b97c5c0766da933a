package ndprove.curry.translate.agda;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ndprove.curry.translate.flat.Term.Local;
import ndprove.curry.translate.flat.Terms;

/**
 * Declarations that stand together: a group of data types or of functions, or a statement.
 *
 * @param defines the names that it declares
 * @param uses the names that it mentions
 */
public record Block(String text, Set<String> defines, Set<String> uses) {

  /** A data type with its constructors, whose types are declared already. */
  public record Data(Global type, List<Shape> parameters, List<Global> constructors) {}

  public static Block ofData(List<Data> group, Names names) {
    Writer writer = new Writer(names);
    List<String> lines = new ArrayList<>();
    Set<String> defined = new HashSet<>();
    for (Data data : group) {
      String parameters = String.join(" ", Terms.map(data.parameters(), writer::atom));
      String header = parameters.isEmpty() ? "" : " (" + parameters + " : Set)";
      lines.add("data " + data.type().name() + header + " : Set where");
      defined.add(data.type().name());
      for (Global constructor : data.constructors()) {
        lines.add("  " + constructor.name() + " : " + writer.shape(constructor.shape()));
        defined.add(constructor.name());
      }
    }
    String text =
        group.size() == 1 ? String.join("\n", lines) : "mutual\n  " + String.join("\n  ", lines);
    return new Block(text, defined, writer.used());
  }

  /** Functions whose types are declared already. */
  public static Block ofFunctions(Map<Global, List<Equation>> group, Names names) {
    Writer writer = new Writer(names);
    List<String> lines = new ArrayList<>();
    Set<String> defined = new HashSet<>();
    for (Global function : group.keySet()) {
      Shape shape = function.shape();
      lines.add(function.name() + " : " + writer.implicits(shape.leaves()) + writer.shape(shape));
      defined.add(function.name());
    }
    group.forEach(
        (function, equations) -> {
          for (Equation equation : equations) {
            Inference.complete(function, equation);
            lines.add(writer.equation(equation).render());
          }
        });
    return new Block(String.join("\n", lines), defined, writer.used());
  }

  /** A statement whose proof is a hole. The parameters are in the map's order. */
  public static Block ofStatement(
      Global name, Map<Local, Shape> parameters, Code statement, Names names) {
    Code whole = statement;
    List<Local> reversed = new ArrayList<>(parameters.keySet());
    Collections.reverse(reversed);
    for (Local parameter : reversed) {
      whole = new Code.ForAll(parameter, whole);
    }
    Map<Local, Shape> types = Inference.complete(whole, parameters);
    Set<Shape> leaves = new LinkedHashSet<>();
    parameters.values().forEach(shape -> leaves.addAll(shape.leaves()));
    Writer writer = new Writer(names);
    String start = name.name() + " : " + writer.implicits(leaves);
    String signature = writer.statement(whole, types).between(start, "").render();
    return new Block(signature + "\n" + name.name() + " = ?", Set.of(name.name()), writer.used());
  }

  public static Block ofComment(String text) {
    List<Layout> words = Terms.map(List.of(text.split("\\s+", -1)), Layout::text);
    return new Block(
        "-- " + Layout.filled(words).render().replace("\n ", "\n--"), Set.of(), Set.of());
  }

  public Block after(Block comment) {
    return new Block(comment.text + "\n" + text, defines, uses);
  }

  /** A whole module with its imports. */
  public static String module(String name, List<Block> blocks) {
    Set<String> used = new HashSet<>();
    blocks.forEach(block -> used.addAll(block.uses));
    StringBuilder text = new StringBuilder("module " + name + " where\n\n" + Imports.text(used));
    blocks.forEach(block -> text.append('\n').append(block.text).append('\n'));
    return text.toString();
  }
}
