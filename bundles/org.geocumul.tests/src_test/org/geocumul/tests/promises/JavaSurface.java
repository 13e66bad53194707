package org.geocumul.tests.promises;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What another bundle can see of a package, a line for each type and member. */
final class JavaSurface {
  /** Members that the compiler writes for every record or enum. */
  private static final Set<String> IMPLICIT =
      Set.of("equals", "hashCode", "toString", "values", "valueOf");

  private final List<String> lines = new ArrayList<>();

  private JavaSurface() {}

  static List<String> of(Path bundle, String packageName) throws IOException {
    JavaSurface surface = new JavaSurface();
    try (Stream<Path> files = Files.list(bundle.resolve("src/" + packageName.replace('.', '/')))) {
      files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.matches("\\w+\\.java"))
          .forEach(name -> surface.addType(load(packageName + "." + name.replace(".java", ""))));
    }
    return surface.lines;
  }

  private void addType(Class<?> type) {
    if (!isVisible(type.getModifiers())) {
      return;
    }
    String owner = type.getName().replace("org.geocumul.", "").replace('$', '.');
    lines.add(owner + " is " + kind(type));
    Stream.concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
        .filter(parent -> !Set.of(Object.class, Record.class, Enum.class).contains(parent))
        .forEach(parent -> lines.add(owner + " is " + name(parent)));
    visible(type.getDeclaredConstructors())
        .forEach(constructor -> lines.add(owner + " new" + parameters(constructor)));
    visible(type.getDeclaredFields())
        .forEach(
            field ->
                lines.add(
                    owner
                        + " "
                        + field.getName()
                        + ": "
                        + name(field.getGenericType())
                        + how(field)));
    visible(type.getDeclaredMethods())
        .filter(method -> !IMPLICIT.contains(method.getName()))
        .forEach(method -> lines.add(owner + " " + signature(method)));
    Arrays.stream(type.getDeclaredClasses()).forEach(this::addType);
  }

  private static String kind(Class<?> type) {
    if (type.isInterface()) {
      return "an interface";
    }
    if (type.isEnum() || type.isRecord()) {
      return type.isEnum() ? "an enum" : "a record";
    }
    return Modifier.isFinal(type.getModifiers()) ? "a final class" : "a class";
  }

  private static String signature(Method method) {
    return method.getName()
        + parameters(method)
        + ": "
        + name(method.getGenericReturnType())
        + how(method);
  }

  private static String parameters(Executable executable) {
    return Arrays.stream(executable.getGenericParameterTypes())
        .map(JavaSurface::name)
        .collect(Collectors.joining(", ", "(", ")"));
  }

  private static String how(Member member) {
    int flags = member.getModifiers() & (Modifier.STATIC | Modifier.ABSTRACT | Modifier.PROTECTED);
    return flags == 0 ? "" : ", " + Modifier.toString(flags);
  }

  private static String name(Type type) {
    return type.getTypeName().replaceAll("\\b([a-z0-9]+\\.)+", "").replace('$', '.');
  }

  private static <M extends Member> Stream<M> visible(M[] members) {
    return Arrays.stream(members)
        .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic());
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static Class<?> load(String name) {
    try {
      return Class.forName(name);
    } catch (ClassNotFoundException e) {
      throw new AssertionError(name + " is not on the class path", e);
    }
  }
}
