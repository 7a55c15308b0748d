package org.driversdk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.driversdk.testing.Shared;
import org.junit.jupiter.api.Test;

/** Reads the sources, because most methods cannot be called without a server, a store or a file. */
class NullArgumentsTest {
  private static final String API =
      "driver-(?!cli|dspace)\\w+/src/main/java/(?!.*/internal/).*(?<!Exception)\\.java";

  @Test
  void everyPublicMethodRefusesANullArgumentByItsName() throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    Path root = Shared.projectRoot();
    List<String> gaps = new ArrayList<>();
    try (Stream<Path> all = Files.walk(root);
        StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8)) {
      List<Path> sources =
          all.filter(file -> root.relativize(file).toString().replace('\\', '/').matches(API))
              .toList();
      assertThat(sources).hasSizeGreaterThan(100);
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  null, files, null, null, null, files.getJavaFileObjectsFromPaths(sources));
      for (CompilationUnitTree unit : task.parse()) {
        unit.getTypeDecls().forEach(type -> find(type, false, gaps));
      }
    }
    assertThat(gaps).isEmpty();
  }

  private static boolean isPublic(ModifiersTree modifiers, boolean inInterface) {
    return inInterface
        ? !modifiers.getFlags().contains(Modifier.PRIVATE)
        : modifiers.getFlags().contains(Modifier.PUBLIC);
  }

  private static void find(Tree tree, boolean inInterface, List<String> gaps) {
    if (!(tree instanceof ClassTree type) || !isPublic(type.getModifiers(), inInterface)) {
      return;
    }
    boolean isInterface = type.getKind() == Tree.Kind.INTERFACE;
    for (Tree member : type.getMembers()) {
      find(member, isInterface, gaps);
      if (member instanceof MethodTree method
          && method.getBody() != null
          && isPublic(method.getModifiers(), isInterface)) {
        for (VariableTree parameter : method.getParameters()) {
          if (!(parameter.getType() instanceof PrimitiveTypeTree)
              && !parameter.toString().replaceAll("<.*>", "").contains("@Nullable")
              && !refuses(type, method, parameter.getName().toString())) {
            gaps.add(type.getSimpleName() + "." + method.getName() + " " + parameter.getName());
          }
        }
      }
    }
  }

  /** Tells whether a method checks a parameter, or passes it on to one of its class that does. */
  private static boolean refuses(ClassTree type, MethodTree method, String name) {
    Boolean found =
        new TreeScanner<Boolean, Void>() {
          @Override
          public Boolean visitMethodInvocation(MethodInvocationTree call, Void unused) {
            int index = call.getArguments().stream().map(Object::toString).toList().indexOf(name);
            List<MethodTree> callees =
                type.getMembers().stream()
                    .filter(MethodTree.class::isInstance)
                    .map(MethodTree.class::cast)
                    .filter(
                        other ->
                            !other.equals(method)
                                && other.getBody() != null
                                && other.getName().contentEquals(call.getMethodSelect().toString())
                                && other.getParameters().size() == call.getArguments().size()
                                && other.getParameters().size() > method.getParameters().size())
                    .toList();
            return call.toString().equals("requireNonNull(" + name + ", \"" + name + "\")")
                || (index >= 0
                    && !callees.isEmpty()
                    && callees.stream()
                        .allMatch(
                            callee ->
                                callee.getParameters().get(index).getName().contentEquals(name)
                                    && refuses(type, callee, name)))
                || Boolean.TRUE.equals(super.visitMethodInvocation(call, null));
          }

          @Override
          public Boolean visitLambdaExpression(LambdaExpressionTree later, Void unused) {
            return false;
          }

          @Override
          public Boolean reduce(Boolean one, Boolean other) {
            return Boolean.TRUE.equals(one) || Boolean.TRUE.equals(other);
          }
        }.scan(method.getBody(), null);
    return Boolean.TRUE.equals(found);
  }
}
