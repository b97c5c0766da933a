package ndprove.elab.context;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import ndprove.elab.core.Alias;
import ndprove.elab.core.Origin;
import ndprove.elab.core.RecordFields;
import ndprove.elab.print.Naming;
import ndprove.elab.scope.BuiltinTypes;
import ndprove.elab.scope.Entry;
import ndprove.elab.scope.Namespace;
import ndprove.elab.scope.Scope;
import ndprove.kernel.Constant;
import ndprove.kernel.Environment;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Term;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.syntax.print.SourcePrinter;
import ndprove.syntax.token.Words;
import ndprove.syntax.tree.Fixity;
import ndprove.syntax.tree.Notation;
import org.jspecify.annotations.Nullable;

/** The names that a context has for variables and constants. */
public final class ContextNaming implements Naming {
  /** How the function behind a pattern λ is shown. */
  private static final String PATTERN_LAMBDA = "(λ { … })";

  private static final String SHADOWED = "✝";

  private final Context context;
  private final Map<Variable, String> variableNames = new HashMap<>();
  private final Map<Constant, Optional<Found>> constantNames = new HashMap<>();
  private final Map<Constant, String> shadowed = new HashMap<>();
  private final Set<String> invented = new HashSet<>();

  private @Nullable Map<String, List<String>> renamings;
  private @Nullable List<QualifiedModule> modules;

  private record QualifiedModule(String name, Namespace namespace) {}

  private record Found(String name, Entry entry) {}

  public ContextNaming(Context context) {
    this(context, true);
  }

  ContextNaming(Context context, boolean inventsNames) {
    this.context = context;
    for (Context.Local local : context.locals()) {
      if (Evaluator.force(local.value()) instanceof Variable variable) {
        variableNames.putIfAbsent(variable, local.name());
      }
    }
    for (Variable variable : context.variables()) {
      variableNames.putIfAbsent(variable, inventsNames ? nameOf(variable) : "_");
    }
  }

  /** A variable that the user cannot name gets a name that nothing else here has. */
  @Override
  public String nameOf(Variable variable) {
    String known = variableNames.get(variable);
    if (known != null) {
      return known;
    }
    boolean plain = Words.isName(variable.name()) && variable.name().indexOf('_') < 0;
    String base = plain ? variable.name() : "x";
    String name = isTaken(base) ? SourcePrinter.numbered(base, each -> !isTaken(each)) : base;
    invented.add(name);
    variableNames.put(variable, name);
    return name;
  }

  @Override
  public Naming.Spelling spellingOf(Global call) {
    Constant constant = call.constant();
    Naming.Spelling applied = spellingAsAlias(call);
    if (applied != null) {
      return applied;
    }
    Origin origin = Origin.of(constant);
    Found found = find(constant);
    if (found == null && isLocalName(constant)) {
      return new Naming.Spelling(
          constant.name(), null, Math.min(origin.contextSize(), call.arguments().length));
    }
    if (found == null) {
      boolean madeUp =
          origin.role() == Origin.Role.PATTERN_LAMBDA || origin.role() == Origin.Role.WITH;
      int dropped = madeUp ? Math.min(origin.contextSize(), call.arguments().length) : 0;
      String name =
          origin.role() == Origin.Role.PATTERN_LAMBDA ? PATTERN_LAMBDA : unreachableName(constant);
      return new Naming.Spelling(name, Notation.of(name, Fixity.DEFAULT), dropped);
    }
    return spell(
        found,
        Math.min(context.argumentsOf(found.entry().section()).length, call.arguments().length));
  }

  /** A constant whose name now means something else is marked, as in {@code a✝} or {@code _+✝_}. */
  private String unreachableName(Constant constant) {
    String name = constant.name();
    if (context.local(name) == null && context.scope().lookup(name).isEmpty()) {
      return name;
    }
    int end = name.length() - (name.endsWith("_") ? 1 : 0);
    String marked = shadowed.get(constant);
    for (int number = 0; marked == null; number++) {
      String mark = SHADOWED + (number == 0 ? "" : SourcePrinter.subscript(number));
      String candidate = name.substring(0, end) + mark + name.substring(end);
      marked = means(candidate) || shadowed.containsValue(candidate) ? null : candidate;
    }
    shadowed.put(constant, marked);
    return marked;
  }

  private static Naming.Spelling spell(Found found, int dropped) {
    String base = found.name().substring(found.name().lastIndexOf('.') + 1);
    List<Notation> notations = found.entry().spelling().notationsOf(base);
    return new Naming.Spelling(
        found.name(), notations.isEmpty() ? null : notations.get(0), dropped);
  }

  /** Whether the user can refer to the constant here, perhaps by a qualified name. */
  public boolean canName(Constant constant) {
    return isLocalName(constant) || find(constant) != null;
  }

  // After `let h = h`, the local name stands for the definition in the `where`.
  private boolean isLocalName(Constant constant) {
    Context.Local local = context.local(constant.name());
    return local != null
        && local.value() instanceof Global call
        && call.constant() == constant
        && call.arguments().length == Origin.of(constant).contextSize();
  }

  private @Nullable Found find(Constant constant) {
    return constantNames
        .computeIfAbsent(
            constant,
            wanted -> Optional.ofNullable(search(wanted.name(), entry -> standsFor(entry, wanted))))
        .orElse(null);
  }

  private static boolean standsFor(Entry entry, Constant constant) {
    boolean alias = entry.reference() instanceof Alias;
    return alias == (Origin.of(constant).role() == Origin.Role.ALIAS)
        && entry.constant() == constant;
  }

  /** The name from an applied module, if the call starts with that module's arguments. */
  private Naming.@Nullable Spelling spellingAsAlias(Global call) {
    for (Found alias : aliasesOf(call.constant().name())) {
      int covered = new AliasMatching(alias.entry(), context).argumentsCovered(call);
      if (covered >= 0) {
        return spell(alias, covered);
      }
    }
    return null;
  }

  /** The unqualified names from applied modules whose originals have this name. */
  private List<Found> aliasesOf(String ownName) {
    List<String> names = new ArrayList<>(List.of(ownName));
    names.addAll(renamings().getOrDefault(ownName, List.of()));
    List<Found> aliases = new ArrayList<>();
    for (String name : names) {
      List<Entry> entries = context.scope().lookup(name);
      if (entries.size() == 1
          && entries.get(0).reference() instanceof Alias alias
          && context.local(name) == null
          && alias.allMatch(constant -> !Origin.of(constant).hasFailed())) {
        aliases.add(new Found(name, entries.get(0)));
      }
    }
    return aliases;
  }

  private @Nullable Found search(String ownName, Predicate<Entry> wanted) {
    Found found = among(ownName, ownName, wanted);
    if (found != null) {
      return found;
    }
    for (String name : renamings().getOrDefault(ownName, List.of())) {
      found = found == null ? among(name, ownName, wanted) : found;
    }
    for (QualifiedModule module : found == null ? modules() : List.<QualifiedModule>of()) {
      if (found == null
          && module.namespace().names().getOrDefault(ownName, List.of()).stream()
              .anyMatch(wanted)) {
        found = among(module.name() + "." + ownName, ownName, wanted);
      }
    }
    return found;
  }

  /** The other names that constants have here, by their own. */
  private Map<String, List<String>> renamings() {
    if (renamings == null) {
      Map<String, List<String>> found = new HashMap<>();
      for (Namespace layer : context.scope().layers()) {
        layer
            .names()
            .forEach(
                (name, entries) -> {
                  for (Entry entry : entries) {
                    if (!entry.reference().name().equals(name)) {
                      found
                          .computeIfAbsent(entry.reference().name(), own -> new ArrayList<>())
                          .add(name);
                    }
                  }
                });
      }
      renamings = found;
    }
    return renamings;
  }

  /** Each module in reach, the shortest paths first. One inside another is listed only once. */
  private List<QualifiedModule> modules() {
    if (modules == null) {
      List<QualifiedModule> found = new ArrayList<>();
      for (String name : context.scope().moduleNames()) {
        context
            .scope()
            .modules(name)
            .forEach(module -> found.add(new QualifiedModule(name, module)));
      }
      Set<Namespace> seen = new HashSet<>();
      for (int index = 0; index < found.size(); index++) {
        QualifiedModule outer = found.get(index);
        if (seen.add(outer.namespace())) {
          outer
              .namespace()
              .modules()
              .forEach(
                  (name, all) ->
                      all.forEach(
                          inner ->
                              found.add(new QualifiedModule(outer.name() + "." + name, inner))));
        }
      }
      modules = found;
    }
    return modules;
  }

  private @Nullable Found among(String name, String ownName, Predicate<Entry> wanted) {
    List<Entry> entries = context.scope().lookup(name);
    for (Entry entry : entries) {
      if (entry.reference().name().equals(ownName)
          && (entries.size() == 1 || Scope.overloads(entry, entries))
          && context.local(name) == null
          && wanted.test(entry)) {
        return new Found(name, entry);
      }
    }
    return null;
  }

  @Override
  public Naming.@Nullable Spelling spellingOfField(Constant constructor, int field) {
    Constant owner = constructor.asConstructor().type();
    String name = RecordFields.fieldsOf(owner).get(field);
    Found found =
        search(
            name,
            entry ->
                !(entry.reference() instanceof Alias)
                    && Origin.of(entry.constant()).role() == Origin.Role.PROJECTION
                    && RecordFields.recordOf(entry) == owner);
    return found == null ? null : spell(found, 0);
  }

  @Override
  public Naming.@Nullable Spelling spellingAsOpened(Value.Projection field) {
    String own =
        RecordFields.fieldsOf(field.constructor().asConstructor().type()).get(field.field());
    for (Found alias : aliasesOf(own)) {
      if (new AliasMatching(alias.entry(), context).selects(field)) {
        return spell(alias, 0);
      }
    }
    return null;
  }

  @Override
  public boolean isOperatorWord(String name) {
    return Notations.ofExpressions(context).notationsWith(name).stream()
        .anyMatch(notation -> notation.words().size() == 1);
  }

  @Override
  public boolean isTaken(String name) {
    return invented.contains(name) || means(name);
  }

  /** Whether the word is a name, or a part of an operator, in the user's own scope. */
  public boolean means(String name) {
    return context.means(name);
  }

  @Override
  public boolean hasNumerals(Constant type) {
    return context.scope().builtins().is(BuiltinTypes.Role.NATURAL, type);
  }

  @Override
  public boolean isAnonymous(Constant constructor) {
    return constructor.name().equals(RecordFields.ANONYMOUS_CONSTRUCTOR);
  }

  @Override
  public @Nullable WithDisplay displayOf(Global call) {
    Origin.Display display = Origin.of(call.constant()).display();
    if (display == null
        || call.argumentCount() < display.arity()
        || (call.argumentCount() > display.arity() && !display.scrutinees().isEmpty())) {
      return null;
    }
    Value[] given = call.arguments();
    Environment arguments = Environment.of(Arrays.copyOf(given, display.arity()));
    List<Value> values = new ArrayList<>();
    for (Term scrutinee : display.scrutinees()) {
      values.add(Evaluator.evaluate(scrutinee, arguments));
    }
    Value parent = Evaluator.evaluate(display.parent(), arguments);
    return new WithDisplay(
        Evaluator.apply(parent, Arrays.copyOfRange(given, display.arity(), given.length)), values);
  }
}
