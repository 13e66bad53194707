package org.geocumul.tests.promises;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.GenericDeclaration;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What another bundle sees of the packages that are exported without x-friends. */
final class JavaSurface {
  static final String VERSION = " has the version ";

  /** An interface is ours to extend only if the comment above it says this. */
  private static final String OURS =
      "Geocumul[\\s*]+implements[\\s*]+this(?:(?!\\*/).)*\\*/[^{;]*\\binterface %s\\b";

  private static final Pattern EXPORT = Pattern.compile("([\\w.]+)((?:[^,\"]|\"[^\"]*\")*)");
  private static final Set<Class<?>> ROOTS = Set.of(Object.class, Record.class, Enum.class);

  private final SortedSet<String> facts = new TreeSet<>();

  private JavaSurface() {}

  /** The checkout's classes must be on the class path. */
  static SortedSet<String> of(Path checkout) throws IOException, ReflectiveOperationException {
    JavaSurface surface = new JavaSurface();
    for (Path bundle : DeclaredSurface.bundlesWith(checkout, "src")) {
      try (InputStream in = Files.newInputStream(bundle.resolve("META-INF/MANIFEST.MF"))) {
        String header = new Manifest(in).getMainAttributes().getValue("Export-Package");
        for (Matcher export = EXPORT.matcher(Objects.toString(header, "")); export.find(); ) {
          if (!export.group(2).contains("x-friends")) {
            String version = export.group(2).replaceAll(".*version=\"([^\"]*)\".*", "$1");
            surface.facts.add(export.group(1) + VERSION + version);
            surface.addPackage(bundle, export.group(1));
          }
        }
      }
    }
    return surface.facts;
  }

  private void addPackage(Path bundle, String name)
      throws IOException, ReflectiveOperationException {
    Path folder = bundle.resolve("src/" + name.replace('.', '/'));
    for (String file : Release.filesIn(folder)) {
      if (file.matches("\\w+\\.java")) {
        Class<?> type = Class.forName(name + "." + file.replace(".java", ""));
        addType(type, Files.readString(folder.resolve(file)));
      }
    }
  }

  private void addType(Class<?> type, String source) throws IllegalAccessException {
    if (!isVisible(type.getModifiers())) {
      return;
    }
    String owner = name(type);
    facts.add(owner + " is " + kind(type) + variables(type));
    supertypes(type).forEach(parent -> facts.add(owner + " is a kind of " + name(parent)));
    visible(type.getDeclaredConstructors()).forEach(made -> add(owner, made, "new" + call(made)));
    visible(type.getMethods(), type.getDeclaredMethods())
        .filter(method -> isOurs(method) && !overridesObjects(method))
        .forEach(method -> add(owner, method, signature(method)));
    for (Field field : visible(type.getFields(), type.getDeclaredFields()).toList()) {
      add(owner, field, field.getName() + ": " + name(field.getGenericType()) + value(field));
    }
    if (isOpen(type, source)) {
      facts.add(owner + Promises.OPEN);
      visible(type.getMethods(), type.getDeclaredMethods())
          .filter(method -> (method.getModifiers() & (Modifier.ABSTRACT | Modifier.FINAL)) != 0)
          .filter(method -> isOurs(method) || Modifier.isAbstract(method.getModifiers()))
          .forEach(method -> facts.add(owner + Promises.DEMANDS + duty(method)));
    }
    for (Class<?> nested : type.getDeclaredClasses()) {
      addType(nested, source);
    }
  }

  private void add(String owner, Member member, String text) {
    int flags = member.getModifiers() & (Modifier.STATIC | Modifier.PROTECTED);
    facts.add(owner + " has " + (Modifier.toString(flags) + " " + text).strip());
  }

  private static String kind(Class<?> type) {
    if (type.isRecord()) {
      return Stream.of(type.getRecordComponents())
          .map(part -> name(part.getGenericType()) + " " + part.getName())
          .collect(joining(", ", "a record of (", ")"));
    }
    if (type.isInterface() || type.isEnum()) {
      return type.isEnum() ? "an enum" : "an interface";
    }
    return Modifier.isAbstract(type.getModifiers()) ? "an abstract class" : "a class";
  }

  private static boolean isOpen(Class<?> type, String source) {
    if (type.isSealed() || Modifier.isFinal(type.getModifiers())) {
      return false;
    }
    return type.isInterface()
        ? !Pattern.compile(OURS.formatted(type.getSimpleName()), Pattern.DOTALL)
            .matcher(source)
            .find()
        : visible(type.getDeclaredConstructors()).findAny().isPresent();
  }

  private static Stream<Type> supertypes(Class<?> type) {
    Stream<Class<?>> parents =
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()));
    Stream<Type> inherited =
        parents.filter(parent -> !ROOTS.contains(parent)).flatMap(JavaSurface::supertypes);
    Stream<Type> direct =
        Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()).filter(any -> isDerived(type)),
            Stream.of(type.getGenericInterfaces()));
    return Stream.concat(direct, inherited);
  }

  private static boolean isDerived(Class<?> type) {
    return !ROOTS.contains(type.getSuperclass());
  }

  /** Compilers copy constants into their callers, and callers index arrays by ordinals. */
  private static String value(Field field) throws IllegalAccessException {
    if (field.isEnumConstant()) {
      return ", number " + ((Enum<?>) field.get(null)).ordinal();
    }
    if (!Modifier.isFinal(field.getModifiers())) {
      return ", writable";
    }
    boolean isPlain = field.getType().isPrimitive() || field.getType() == String.class;
    return isPlain && Modifier.isStatic(field.getModifiers()) ? " = " + field.get(null) : "";
  }

  private static String duty(Method method) {
    return (Modifier.isFinal(method.getModifiers()) ? "no override of " : "") + signature(method);
  }

  private static String signature(Method method) {
    return method.getName() + call(method) + ": " + name(method.getGenericReturnType());
  }

  private static String call(Executable code) {
    String parameters = names(code.getGenericParameterTypes());
    String thrown = names(code.getGenericExceptionTypes());
    return variables(code)
        + "("
        + (code.isVarArgs() ? parameters.replaceAll("\\[]$", "...") : parameters)
        + (thrown.isEmpty() ? ")" : ") throws " + thrown);
  }

  private static String variables(GenericDeclaration generic) {
    return Stream.of(generic.getTypeParameters())
        .map(variable -> "<" + variable + " extends " + names(variable.getBounds()) + ">")
        .collect(joining());
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(JavaSurface::name).collect(joining(", "));
  }

  private static String name(Type type) {
    return type.getTypeName().replaceAll("\\bjava\\.(lang|util)\\.(?=[A-Z])", "").replace('$', '.');
  }

  private static boolean isOurs(Method method) {
    return method.getDeclaringClass().getName().startsWith("org.geocumul.");
  }

  private static boolean overridesObjects(Method method) {
    return signature(method).matches("(equals\\(Object|hashCode\\(|toString\\()\\).*");
  }

  @SafeVarargs
  private static <M extends Member> Stream<M> visible(M[]... members) {
    return Arrays.stream(members)
        .flatMap(Arrays::stream)
        .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic());
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
