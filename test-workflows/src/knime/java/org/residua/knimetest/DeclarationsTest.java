package org.residua.knimetest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.knime.core.ui.UI;
import org.osgi.framework.Bundle;

/** Holds {@code knime-api}, and so all that the shipped jar refers to, against the real classes. */
class DeclarationsTest {
  private static final int CLASS_KIND =
      Modifier.PUBLIC | Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT | Modifier.INTERFACE;
  private static final int MEMBER_KIND =
      Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC | Modifier.ABSTRACT;
  private static final Path CORE = Repository.ROOT.resolve("knime-api/core/target/classes");
  private static final Path UI = Repository.ROOT.resolve("knime-api/ui/target/classes");

  private final List<String> faults = new ArrayList<>();

  @Test
  void everyDeclarationExistsAlikeWhereThePluginLooksForIt() throws Exception {
    Bundle plugin = Platform.getBundle("org.residua.knime");
    int checked = 0;
    try (URLClassLoader declarations =
        new URLClassLoader(
            new URL[] {CORE.toUri().toURL(), UI.toUri().toURL()},
            ClassLoader.getPlatformClassLoader())) {
      for (Path root : List.of(CORE, UI)) {
        for (String file : classFiles(root).keySet()) {
          String name = file.replace(".class", "").replace(File.separatorChar, '.');
          compare(declarations.loadClass(name), plugin.loadClass(name));
          checked++;
        }
      }
    }
    assertThat(checked).isPositive();
    assertThat(faults).isEmpty();
  }

  /** This also catches an abstract method that is not declared, and an overload that wins. */
  @Test
  void thePluginCompilesToTheSameBytesAgainstRealKnime(@TempDir Path folder) throws IOException {
    Map<String, String> declared =
        compile(CORE + File.pathSeparator + UI, folder.resolve("declared"));
    Map<String, String> real =
        compile(
            Files.readString(Repository.LAUNCH.resolve("knime-class-path")),
            folder.resolve("real"));

    assertThat(real.keySet()).isNotEmpty().isEqualTo(declared.keySet());
    assertThat(real.keySet().stream().filter(file -> !real.get(file).equals(declared.get(file))))
        .isEmpty();
  }

  private void compare(Class<?> declared, Class<?> real) {
    require(
        declared.isEnum()
            ? real.isEnum()
            : (declared.getModifiers() & CLASS_KIND) == (real.getModifiers() & CLASS_KIND),
        "modifiers",
        declared);
    require(ancestors(real).containsAll(ancestors(declared)), "supertypes", declared);
    if (declared.isAnnotation()) {
      require(
          Objects.equals(
              declared.getAnnotation(Retention.class), real.getAnnotation(Retention.class)),
          "retention",
          declared);
      require(
          real.getAnnotation(Target.class) == null
              || (declared.getAnnotation(Target.class) != null
                  && List.of(real.getAnnotation(Target.class).value())
                      .containsAll(List.of(declared.getAnnotation(Target.class).value()))),
          "target",
          declared);
    }
    Set<String> available = new HashSet<>();
    Stream.concat(Stream.of(real.getMethods()), members(real))
        .forEach(
            member -> {
              available.add(signature(member));
              available.add(signature(member) + defaultOf(member));
            });
    members(declared)
        .map(member -> signature(member) + defaultOf(member))
        .forEach(signature -> require(available.contains(signature), signature, declared));
  }

  /** An annotation's element may be declared with a default only if the real one has a default. */
  private static String defaultOf(Member member) {
    return member instanceof Method method && method.getDefaultValue() != null ? " default" : "";
  }

  private void require(boolean alike, String what, Class<?> declared) {
    if (!alike) {
      faults.add(declared.getName() + ": " + what);
    }
  }

  private static Set<String> ancestors(Class<?> type) {
    Set<String> names = new HashSet<>(Set.of(type.getName()));
    Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .forEach(parent -> names.addAll(ancestors(parent)));
    return names;
  }

  private static Stream<Member> members(Class<?> type) {
    return Stream.<Member[]>of(
            type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
        .flatMap(Stream::of)
        .filter(
            member ->
                !member.isSynthetic()
                    && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0);
  }

  private static String signature(Member member) {
    String start = Modifier.toString(member.getModifiers() & MEMBER_KIND) + " " + member.getName();
    if (member instanceof Field field) {
      return start + " " + field.getType().getName();
    }
    String call =
        start + Stream.of(((Executable) member).getParameterTypes()).map(Class::getName).toList();
    return member instanceof Method method ? call + " " + method.getReturnType().getName() : call;
  }

  private static Map<String, String> compile(String knime, Path output) throws IOException {
    List<String> classPath = new ArrayList<>();
    for (String folder :
        List.of("update-site/target/repository/plugins", "test-workflows/target/lib")) {
      Repository.list(Repository.ROOT.resolve(folder)).stream()
          .filter(
              jar ->
                  jar.getFileName()
                      .toString()
                      .matches("(org\\.residua\\.(core|analysis)|jspecify).*"))
          .forEach(jar -> classPath.add(jar.toString()));
    }
    classPath.add(knime);
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-d",
                output.toString(),
                "-cp",
                String.join(File.pathSeparator, classPath)));
    Repository.filesUnder(Repository.ROOT.resolve("plugin/src")).stream()
        .map(Path::toString)
        .filter(file -> file.endsWith(".java"))
        .forEach(arguments::add);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
    return classFiles(output);
  }

  private static Map<String, String> classFiles(Path root) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    for (Path file : Repository.filesUnder(root)) {
      if (file.toString().endsWith(".class")) {
        contents.put(
            root.relativize(file).toString(),
            Base64.getEncoder().encodeToString(Files.readAllBytes(file)));
      }
    }
    return contents;
  }
}
