package ndprove.search.auto.term;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** A free variable. Two are the same only if they are one object. */
public final class Local implements Head {
  private static final ThreadLocal<AtomicLong> CREATED = ThreadLocal.withInitial(AtomicLong::new);

  private final long age = CREATED.get().incrementAndGet();
  private final String name;
  private final Form type;
  private final boolean isTypeOrLevel;
  private final Form form;

  public Local(String name, Form type) {
    this.name = name;
    this.type = type;
    Form result = type.finalResult();
    this.isTypeOrLevel = result.head() instanceof Head.Sort || result.isLevelType();
    this.form = Form.of(this);
  }

  /** Makes ages, and so the order in hash tables, independent of other searches. Call it first. */
  public static void startSearch() {
    CREATED.remove();
  }

  public String name() {
    return name;
  }

  public Form type() {
    return type;
  }

  public Form form() {
    return form;
  }

  /** Whether it stands for a type, a family of types or a universe level. */
  public boolean isTypeOrLevel() {
    return isTypeOrLevel;
  }

  /** Positive if this variable was made after the other. */
  public int compareAge(Local other) {
    return Long.compare(age, other.age);
  }

  public static List<Form> types(List<Local> locals) {
    return locals.stream().map(Local::type).toList();
  }

  public static List<Form> forms(List<Local> locals) {
    List<Form> forms = new ArrayList<>(locals.size());
    for (Local local : locals) {
      forms.add(local.form);
    }
    return forms;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(age * 0x9E3779B97F4A7C15L);
  }

  @Override
  public String toString() {
    return name.equals("_") ? "_" + age % 100 : name;
  }
}
