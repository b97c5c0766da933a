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
import ndprove.syntax.print.SourcePrinter;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Trees;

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
    List<Declaration> types = Terms.map(group, writer::data);
    Set<String> defined = new HashSet<>();
    for (Data data : group) {
      defined.add(data.type().name());
      data.constructors().forEach(constructor -> defined.add(constructor.name()));
    }
    return of(
        group.size() == 1 ? types : List.of(new Declaration.Mutual(Span.NOWHERE, types)),
        defined,
        writer);
  }

  /** Functions whose types are declared already. */
  public static Block ofFunctions(Map<Global, List<Equation>> group, Names names) {
    Writer writer = new Writer(names);
    List<Declaration> declarations = new ArrayList<>();
    Set<String> defined = new HashSet<>();
    for (Global function : group.keySet()) {
      Shape shape = function.shape();
      declarations.add(writer.signature(function, shape.leaves(), writer.shape(shape)));
      defined.add(function.name());
    }
    group.forEach(
        (function, equations) -> {
          for (Equation equation : equations) {
            Inference.complete(function, equation);
            declarations.add(writer.equation(equation));
          }
        });
    return of(declarations, defined, writer);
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
    Declaration signature = writer.signature(name, leaves, writer.statement(whole, types));
    Declaration proof = Trees.clause(Trees.name(name.name()), Trees.HOLE);
    return of(List.of(signature, proof), Set.of(name.name()), writer);
  }

  private static Block of(List<Declaration> declarations, Set<String> defines, Writer writer) {
    return new Block(
        SourcePrinter.print(declarations, SourcePrinter.WIDTH), defines, writer.used());
  }

  public static Block ofComment(String text) {
    return new Block(SourcePrinter.comment(text), Set.of(), Set.of());
  }

  public Block after(Block comment) {
    return new Block(comment.text + "\n" + text, defines, uses);
  }

  /** A whole module with its imports. */
  public static String module(String name, List<Block> blocks) {
    Set<String> used = new HashSet<>();
    blocks.forEach(block -> used.addAll(block.uses));
    StringBuilder text = new StringBuilder("module " + name + " where\n\n");
    text.append(SourcePrinter.print(Imports.of(used), SourcePrinter.WIDTH)).append('\n');
    blocks.forEach(block -> text.append('\n').append(block.text).append('\n'));
    return text.toString();
  }
}
