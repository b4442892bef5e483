package org.concgt.cli.compatibility;

import static java.util.stream.Collectors.joining;

import com.google.common.reflect.ClassPath;
import com.google.common.reflect.TypeToken;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Lists public and protected classes and members, by reflection. */
final class JavaApi {
  private static final String PROJECT = "org.concgt.";
  private static final String INTERNAL = ".internal.";

  private JavaApi() {}

  /** The listing of the project's classes outside {@code internal} packages. */
  static Listing list() throws IOException {
    Listing listing = new Listing();
    ClassPath.from(JavaApi.class.getClassLoader()).getAllClasses().stream()
        .filter(info -> info.getName().startsWith(PROJECT) && !info.getName().contains(INTERNAL))
        .filter(info -> !info.url().getPath().contains("/test-classes/"))
        .map(ClassPath.ClassInfo::load)
        .filter(JavaApi::isVisible)
        .forEach(type -> add(listing, type.getCanonicalName(), type));
    return listing;
  }

  /** The lines that mention a type from an {@code internal} package. */
  static List<String> internalTypesIn(Listing listing) {
    return listing.lines().stream().filter(line -> line.contains(INTERNAL)).toList();
  }

  /** Lists one class under a name. */
  static void add(Listing listing, String name, Class<?> type) {
    listing.offer(name, (kind(type) + " " + typeParameters(type.getTypeParameters())).strip());
    for (TypeToken<?> supertype : TypeToken.of(type).getTypes()) {
      Class<?> raw = supertype.getRawType();
      if (raw != type && isVisible(raw) && !isImplicit(raw)) {
        listing.offer(name, "is a " + name(supertype.getType()));
      }
    }
    if (isExtensible(type)) {
      listing.offer(name, type.isInterface() ? "can be implemented" : "can be extended");
    }
    for (Constructor<?> constructor : visible(type.getDeclaredConstructors())) {
      listing.offer(name, signature(constructor, "new"));
      if (!Modifier.isAbstract(type.getModifiers())) {
        listing.offer(name, "can be instantiated");
      }
    }
    addFields(listing, name, type);
    addMethods(listing, name, type);
  }

  private static void addFields(Listing listing, String name, Class<?> type) {
    for (Field field : members(type, Class::getFields, Class::getDeclaredFields)) {
      if (!field.isEnumConstant()) {
        String declaration =
            modifiers(field) + name(field.getGenericType()) + " " + field.getName();
        listing.offer(name, declaration);
        if (!Modifier.isFinal(field.getModifiers())) {
          listing.offer(name, "can assign " + declaration);
        }
      }
    }
    if (type.isEnum()) {
      for (Object constant : type.getEnumConstants()) {
        // Files and flags spell a constant as its toString does.
        listing.offer(name, "constant " + ((Enum<?>) constant).name() + " \"" + constant + "\"");
      }
    }
  }

  private static void addMethods(Listing listing, String name, Class<?> type) {
    for (Method method : members(type, Class::getMethods, Class::getDeclaredMethods)) {
      if (overridesObject(method)) {
        continue;
      }
      String signature =
          signature(method, name(method.getGenericReturnType()) + " " + method.getName());
      listing.offer(name, signature);
      int modifiers = method.getModifiers();
      if (isExtensible(type) && Modifier.isAbstract(modifiers)) {
        listing.require(name, signature);
      }
      if (isExtensible(type) && !Modifier.isFinal(modifiers) && !Modifier.isStatic(modifiers)) {
        listing.offer(name, "can override " + signature);
      }
    }
  }

  /** Inherited members count, so that a member may move up to a supertype. */
  private static <M extends Member> List<M> members(
      Class<?> type, Function<Class<?>, M[]> allPublic, Function<Class<?>, M[]> declared) {
    Stream<M> allProtected =
        Stream.<Class<?>>iterate(type, each -> each != null, Class::getSuperclass)
            .flatMap(each -> visible(declared.apply(each)).stream())
            .filter(member -> Modifier.isProtected(member.getModifiers()));
    return Stream.concat(visible(allPublic.apply(type)).stream(), allProtected)
        .filter(member -> member.getDeclaringClass().getName().startsWith(PROJECT))
        .toList();
  }

  private static String kind(Class<?> type) {
    if (type.isInterface()) {
      return "interface";
    }
    if (type.isEnum()) {
      return "enum";
    }
    if (type.isRecord()) {
      return "record";
    }
    return type.isMemberClass() && !Modifier.isStatic(type.getModifiers())
        ? "inner class"
        : "class";
  }

  private static String signature(Executable executable, String head) {
    String parameters =
        Arrays.stream(executable.getGenericParameterTypes())
            .map(JavaApi::name)
            .collect(joining(", "));
    List<String> checked =
        Arrays.stream(executable.getGenericExceptionTypes())
            .filter(thrown -> !TypeToken.of(thrown).isSubtypeOf(RuntimeException.class))
            .filter(thrown -> !TypeToken.of(thrown).isSubtypeOf(Error.class))
            .map(JavaApi::name)
            .sorted()
            .toList();
    return modifiers(executable)
        + typeParameters(executable.getTypeParameters())
        + head
        + "("
        + (executable.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters)
        + ")"
        + (checked.isEmpty() ? "" : " throws " + String.join(", ", checked));
  }

  private static String modifiers(Member member) {
    int shown = member.getModifiers() & (Modifier.PROTECTED | Modifier.STATIC);
    return shown == 0 ? "" : Modifier.toString(shown) + " ";
  }

  private static String typeParameters(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Arrays.stream(variables).map(JavaApi::withBounds).collect(joining(", ", "<", "> "));
  }

  private static String withBounds(TypeVariable<?> variable) {
    return variable.getName()
        + Arrays.stream(variable.getBounds())
            .map(JavaApi::name)
            .collect(joining(" & ", " extends ", ""));
  }

  private static String name(Type type) {
    return type.getTypeName().replace('$', '.').replaceAll("\\bjava\\.lang\\.(?=[A-Z])", "");
  }

  /** Whether this is a supertype that the kind of a class implies. */
  private static boolean isImplicit(Class<?> type) {
    return type == Object.class || type == Record.class || type == Enum.class;
  }

  private static boolean overridesObject(Method method) {
    return Arrays.stream(Object.class.getMethods())
        .anyMatch(
            own ->
                own.getName().equals(method.getName())
                    && Arrays.equals(own.getParameterTypes(), method.getParameterTypes()));
  }

  private static boolean isExtensible(Class<?> type) {
    return !Modifier.isFinal(type.getModifiers())
        && !type.isSealed()
        && (type.isInterface() || !visible(type.getDeclaredConstructors()).isEmpty());
  }

  private static <M extends Member> List<M> visible(M[] members) {
    return Arrays.stream(members)
        .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
        .toList();
  }

  private static boolean isVisible(Class<?> type) {
    return isVisible(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
