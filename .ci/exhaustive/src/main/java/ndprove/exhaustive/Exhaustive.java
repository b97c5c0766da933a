package ndprove.exhaustive;

import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import javax.tools.Diagnostic;

/**
 * Stands in for the exhaustive {@code switch} over a sealed type, which Java 17 lacks. With it, a
 * new kind of node fails to compile wherever a chain of {@code instanceof} does not handle it.
 */
public final class Exhaustive implements Plugin {
  @Override
  public String getName() {
    return "Exhaustive";
  }

  @Override
  public void init(JavacTask task, String... arguments) {
    Trees trees = Trees.instance(task);
    task.addTaskListener(
        new TaskListener() {
          @Override
          public void finished(TaskEvent event) {
            if (event.getKind() == TaskEvent.Kind.ANALYZE) {
              TreePath checked = trees.getPath(event.getTypeElement());
              if (checked != null) {
                check(checked, trees);
              }
            }
          }
        });
  }

  private static void check(TreePath type, Trees trees) {
    for (Dispatch dispatch : DispatchScanner.dispatchesIn(type, trees)) {
      String complaint = dispatch.complaint();
      if (complaint != null) {
        trees.printMessage(
            Diagnostic.Kind.ERROR, complaint, dispatch.start(), type.getCompilationUnit());
      }
    }
  }
}
