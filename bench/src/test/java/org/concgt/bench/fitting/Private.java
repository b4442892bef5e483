package org.concgt.bench.fitting;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import org.concgt.model.Problem;
import org.jspecify.annotations.Nullable;

/** Reaches constants and formulas by name, so that the main sources can keep them private. */
final class Private {
  private Private() {}

  /** A class, by its name below {@code org.concgt}. */
  static Class<?> type(String name) {
    return reflect(() -> Class.forName("org.concgt." + name));
  }

  static Field field(Class<?> owner, String name) {
    return open(reflect(() -> owner.getDeclaredField(name)));
  }

  static Method method(Class<?> owner, String name, Class<?>... parameters) {
    return open(reflect(() -> owner.getDeclaredMethod(name, parameters)));
  }

  static Object create(Class<?> type, Problem problem) {
    return reflect(() -> open(type.getDeclaredConstructor(Problem.class)).newInstance(problem));
  }

  static Object call(Method method, @Nullable Object target, Object... arguments) {
    return reflect(() -> method.invoke(target, arguments));
  }

  static Object read(Field field) {
    return reflect(() -> field.get(null));
  }

  static void write(Field field, double value) {
    try {
      if (field.getType() == int.class) {
        field.setInt(null, (int) Math.round(value));
      } else {
        field.setDouble(null, value);
      }
    } catch (IllegalAccessException e) {
      throw new LinkageError(
          field + " is final; a comment in its file must mention bench/run fit", e);
    }
  }

  private static <T extends AccessibleObject> T open(T member) {
    member.setAccessible(true);
    return member;
  }

  private interface Reflection<T> {
    T get() throws ReflectiveOperationException;
  }

  private static <T> T reflect(Reflection<T> reflection) {
    try {
      return reflection.get();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.toString(), e);
    }
  }
}
