package ndprove.exhaustive;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import org.jspecify.annotations.Nullable;

/** Gathers the kinds that each value of a sealed type is tested for within one class. */
final class DispatchScanner extends TreePathScanner<@Nullable Void, @Nullable Void> {
  /** An expression that is no local variable counts as one value wherever a method repeats it. */
  private record Repeated(@Nullable MethodTree method, String text) {}

  /** A value that is handed on to a parameter of a private method. */
  private record Handover(Object value, Object parameter) {}

  private final Trees trees;
  private final Map<Object, Dispatch> dispatches = new LinkedHashMap<>();
  private final List<Handover> handovers = new ArrayList<>();
  private @Nullable MethodTree method;

  private DispatchScanner(Trees trees) {
    this.trees = trees;
  }

  /** A chain of tests that goes on in a private method counts as one. */
  static List<Dispatch> dispatchesIn(TreePath type, Trees trees) {
    DispatchScanner scanner = new DispatchScanner(trees);
    scanner.scan(type, null);
    scanner.handovers.forEach(scanner::join);
    return scanner.dispatches.values().stream().distinct().toList();
  }

  private void join(Handover handover) {
    Dispatch first = dispatches.get(handover.value());
    Dispatch rest = dispatches.get(handover.parameter());
    if (first != null && rest != null && first.goesOnIn(rest)) {
      first.absorb(rest);
      dispatches.replaceAll((value, dispatch) -> dispatch == rest ? first : dispatch);
    }
  }

  @Override
  public @Nullable Void visitMethod(MethodTree inner, @Nullable Void unused) {
    MethodTree outer = method;
    method = inner;
    super.visitMethod(inner, null);
    method = outer;
    return null;
  }

  @Override
  public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void unused) {
    if (trees.getElement(getCurrentPath()) instanceof ExecutableElement callee
        && callee.getModifiers().contains(Modifier.PRIVATE)
        && !callee.isVarArgs()) {
      for (int index = 0; index < call.getArguments().size(); index++) {
        Object value = identityOf(call.getArguments().get(index));
        handovers.add(new Handover(value, callee.getParameters().get(index)));
      }
    }
    return super.visitMethodInvocation(call, null);
  }

  @Override
  public @Nullable Void visitInstanceOf(InstanceOfTree test, @Nullable Void unused) {
    if (!repeatsItsNeighbour(test)) {
      record(test.getExpression(), test.getType(), false);
    }
    return super.visitInstanceOf(test, null);
  }

  /** In {@code a instanceof K && b instanceof K} the dispatch is on the first value alone. */
  private boolean repeatsItsNeighbour(InstanceOfTree test) {
    return getCurrentPath().getParentPath().getLeaf() instanceof BinaryTree both
        && both.getKind() == Tree.Kind.CONDITIONAL_AND
        && both.getLeftOperand() instanceof InstanceOfTree first
        && first != test
        && classOf(first.getType()) == classOf(test.getType());
  }

  @Override
  public @Nullable Void visitTypeCast(TypeCastTree cast, @Nullable Void unused) {
    record(cast.getExpression(), cast.getType(), true);
    return super.visitTypeCast(cast, null);
  }

  private void record(ExpressionTree subject, Tree type, boolean isCast) {
    TypeElement sealed = classOf(subject);
    TypeElement kind = classOf(type);
    if (sealed != null && kind != null && sealed.getModifiers().contains(Modifier.SEALED)) {
      dispatches
          .computeIfAbsent(identityOf(subject), first -> new Dispatch(sealed, subject))
          .add(kind, isCast);
    }
  }

  private Object identityOf(ExpressionTree value) {
    Element named = trees.getElement(new TreePath(getCurrentPath(), value));
    return value instanceof IdentifierTree && !named.getKind().isField()
        ? named
        : new Repeated(method, value.toString());
  }

  private @Nullable TypeElement classOf(Tree tree) {
    return trees.getTypeMirror(new TreePath(getCurrentPath(), tree)) instanceof DeclaredType type
        ? (TypeElement) type.asElement()
        : null;
  }
}
