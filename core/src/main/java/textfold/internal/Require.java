package textfold.internal;

import io.vavr.collection.List;
import java.lang.reflect.Executable;
import org.jspecify.annotations.Nullable;

/** Argument checks whose messages name the function and the argument. */
public final class Require {
  private Require() {}

  /** Refuses a null argument. */
  public static void notNull(String function, String name, @Nullable Object value) {
    if (value == null) {
      throw new NullPointerException(function + ": " + name + " is null");
    }
  }

  /** Refuses a null among two arguments. */
  public static void notNull(
      String function,
      String name1,
      @Nullable Object value1,
      String name2,
      @Nullable Object value2) {
    notNull(function, name1, value1);
    notNull(function, name2, value2);
  }

  /** Refuses a null among three arguments. */
  public static void notNull(
      String function,
      String name1,
      @Nullable Object value1,
      String name2,
      @Nullable Object value2,
      String name3,
      @Nullable Object value3) {
    notNull(function, name1, value1, name2, value2);
    notNull(function, name3, value3);
  }

  /** Refuses a null or empty string. */
  public static void notEmpty(String function, String name, String value) {
    notNull(function, name, value);
    if (value.isEmpty()) {
      throw new IllegalArgumentException(function + ": " + name + " is empty");
    }
  }

  /** Refuses a number below {@code least}. */
  public static void atLeast(String function, String name, int value, int least) {
    if (value < least) {
      throw new IllegalArgumentException(
          function + ": " + name + " is " + value + ", and must be at least " + least);
    }
  }

  /** The items as a list, unless one is null. */
  public static <A> List<A> noNulls(String function, Iterable<A> items) {
    List<A> all = List.ofAll(items);
    all.forEach(item -> notNull(function, "an item", item));
    return all;
  }

  /** The same, where a null is named by its place in the argument {@code name}. */
  public static <A> List<A> noNulls(String function, String name, Iterable<? extends A> items) {
    List<A> all = List.ofAll(items);
    int index = all.indexOf(null);
    if (index >= 0) {
      notNull(function, "item " + (index + 1) + " of " + name, null);
    }
    return all;
  }

  /** Refuses a member of a record that the caller in {@code module} could not make accessible. */
  public static void opened(String function, boolean isOpen, Executable member, String module) {
    if (!isOpen) {
      Class<?> owner = member.getDeclaringClass();
      throw new IllegalArgumentException(
          function
              + ": "
              + owner.getName()
              + " is out of reach; its module must open "
              + owner.getPackageName()
              + " to "
              + module);
    }
  }
}
