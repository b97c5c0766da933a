package ndprove.curry.infer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import ndprove.curry.core.Name;
import ndprove.curry.core.Unsupported;
import ndprove.curry.tree.CurryRule;
import ndprove.curry.tree.CurryTerm.Identifier;
import ndprove.curry.tree.TypeTerm;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A function, at the top level or local, or a method, whose rules are its default. Inference fills
 * in its type and its clauses.
 */
public final class FunctionDefinition implements ValueSymbol {
  private final Name name;
  private final Span span;
  final CurryScope scope;
  final List<CurryRule> rules = new ArrayList<>();
  final List<TypedTerm.Clause> clauses = new ArrayList<>();

  /** The local names that the rules use and do not bind. */
  final Set<ValueSymbol> mentions = new LinkedHashSet<>();

  /** The variables of the signature. */
  final Set<Shape.Unknown> declared = new HashSet<>();

  /** Of a method, the variables of its type that are the parameters of its class. */
  final List<Shape.Unknown> subjects = new ArrayList<>();

  /** Of a method, what the instances define for it. */
  final List<FunctionDefinition> implementations = new ArrayList<>();

  @Nullable TypeClass owner;
  @Nullable TypeTerm signature;
  @Nullable Shape shape;
  @Nullable Unsupported unsupported;
  boolean started;

  FunctionDefinition(Name name, Span span, CurryScope scope) {
    this.name = name;
    this.span = span;
    this.scope = scope;
  }

  public Name name() {
    return name;
  }

  public Span span() {
    return span;
  }

  @Override
  public Shape shape() {
    return requireNonNull(shape);
  }

  /** The class, if this is a method. */
  public @Nullable TypeClass owner() {
    return owner;
  }

  public List<Shape.Unknown> subjects() {
    return subjects;
  }

  void add(CurryRule rule) {
    int arity = (rules.isEmpty() ? rule : rules.get(0)).patterns().size();
    if (rule.patterns().size() != arity) {
      Diagnostic problem =
          Diagnostic.error(
              ErrorKind.TYPE,
              rule.span(),
              "the rules of `%s` differ in their number of parameters: %d in the first, %d here"
                  .formatted(name, arity, rule.patterns().size()));
      if (!scope.isTopLevel()) {
        throw new DiagnosticException(problem);
      }
      unsupported = scope.module.report(problem);
    }
    rules.add(rule);
  }

  void markExternal(Identifier place) {
    String reason = Modules.isBuiltIn(span) ? "is not built in" : "is defined outside Curry";
    unsupported = new Unsupported("`" + place + "` " + reason, place.span());
  }

  /** Empty if the definition is external or unsupported. */
  public List<TypedTerm.Clause> clauses() {
    return clauses;
  }

  public @Nullable Unsupported unsupported() {
    return unsupported;
  }

  public boolean hasSignature() {
    return signature != null;
  }

  /** Whether the signature marks the result with {@code DET}. */
  public boolean isMarkedDeterministic() {
    TypeTerm result = signature;
    while (result != null && result.head().text().equals(TypeTerm.ARROW)) {
      result = result.arguments().get(1);
    }
    return result != null && result.head().text().equals("DET");
  }

  /** The variables of enclosing rules that the function needs, also through other functions. */
  public List<ValueSymbol.Local> captured() {
    return variablesBehind(mentions);
  }

  static List<ValueSymbol.Local> variablesBehind(Set<ValueSymbol> mentions) {
    List<ValueSymbol> reached = new ArrayList<>(mentions);
    List<ValueSymbol.Local> variables = new ArrayList<>();
    for (int index = 0; index < reached.size(); index++) {
      if (reached.get(index) instanceof FunctionDefinition function) {
        function.mentions.stream().filter(next -> !reached.contains(next)).forEach(reached::add);
      } else if (!(reached.get(index) instanceof ValueSymbol.Constructor)) {
        variables.add((ValueSymbol.Local) reached.get(index));
      }
    }
    return variables;
  }
}
