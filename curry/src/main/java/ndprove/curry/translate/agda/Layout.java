package ndprove.curry.translate.agda;

import java.util.ArrayList;
import java.util.List;
import ndprove.curry.translate.flat.Terms;

/**
 * Text with places where a line may break: between its parts, which a space separates otherwise.
 *
 * @param fills whether a line takes as many parts as fit, and not all or one
 */
record Layout(String flat, List<Layout> parts, boolean fills) {
  private static final int WIDTH = 100;
  private static final int DEEPEST_INDENT = 40;

  static Layout text(String text) {
    return new Layout(text, List.of(), false);
  }

  static Layout stacked(List<Layout> parts) {
    return new Layout(String.join(" ", Terms.map(parts, Layout::flat)), parts, false);
  }

  static Layout filled(List<Layout> parts) {
    return new Layout(stacked(parts).flat(), parts, true);
  }

  Layout between(String before, String after) {
    if (parts.isEmpty()) {
      return text(before + flat + after);
    }
    List<Layout> changed = new ArrayList<>(parts);
    int last = parts.size() - 1;
    changed.set(0, changed.get(0).between(before, ""));
    changed.set(last, changed.get(last).between("", after));
    return new Layout(before + flat + after, changed, fills);
  }

  String render() {
    StringBuilder out = new StringBuilder();
    render(out, 0);
    return out.toString();
  }

  private void render(StringBuilder out, int indent) {
    if (parts.isEmpty() || fits(out)) {
      out.append(flat);
      return;
    }
    int deeper = Math.min(indent + 2, DEEPEST_INDENT);
    parts.get(0).render(out, deeper);
    for (Layout part : parts.subList(1, parts.size())) {
      out.append(fills && part.fits(out) ? " " : "\n" + " ".repeat(deeper));
      part.render(out, deeper);
    }
  }

  private boolean fits(StringBuilder out) {
    return out.length() - out.lastIndexOf("\n") + flat.length() <= WIDTH;
  }
}
