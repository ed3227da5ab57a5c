package offpeak.released;

import static com.tngtech.archunit.core.domain.JavaModifier.PROTECTED;
import static com.tngtech.archunit.core.domain.JavaModifier.PUBLIC;
import static com.tngtech.archunit.core.domain.JavaModifier.STATIC;
import static com.tngtech.archunit.core.domain.JavaModifier.SYNTHETIC;
import static java.util.stream.Collectors.joining;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Lists the engine's public classes: each one's name, and under it what a program can use. */
final class PublicMembers {
  private static final String INDENT = " ";

  private PublicMembers() {}

  static List<String> listing(Path classes) {
    List<String> lines = new ArrayList<>();
    new ClassFileImporter()
            .withImportOption(file -> !file.contains("/offpeak/server/"))
            .withImportOption(file -> !file.contains("/offpeak/cli/"))
            .importPath(classes.resolve("offpeak"))
            .stream()
            .filter(type -> type.getModifiers().contains(PUBLIC))
            .sorted((one, other) -> one.getName().compareTo(other.getName()))
            .forEach(
                type -> {
                  lines.add(type.getName());
                  membersOf(type).forEach(member -> lines.add(INDENT + member));
                });
    return lines;
  }

  /** The lines of a listing, each with its class's name, so that listings compare as sets. */
  static Set<String> entries(List<String> listing) {
    Set<String> entries = new TreeSet<>();
    String owner = "";
    for (String line : listing) {
      owner = line.startsWith(INDENT) ? owner : line;
      entries.add(line.startsWith(INDENT) ? owner + ":" + line : line);
    }
    return entries;
  }

  private static SortedSet<String> membersOf(JavaClass type) {
    SortedSet<String> members = new TreeSet<>();
    Stream.concat(type.getAllRawSuperclasses().stream(), type.getAllRawInterfaces().stream())
        .filter(above -> !above.isEquivalentTo(Object.class))
        .forEach(above -> members.add("is " + name(above)));
    for (JavaMember member : type.getMembers()) {
      boolean visible =
          member.getModifiers().contains(PUBLIC) || member.getModifiers().contains(PROTECTED);
      if (visible && !member.getModifiers().contains(SYNTHETIC)) {
        members.add((member.getModifiers().contains(STATIC) ? "static " : "") + signature(member));
      }
    }
    return members;
  }

  private static String signature(JavaMember member) {
    if (member instanceof JavaField field) {
      return name(field.getType()) + " " + field.getName();
    }
    JavaCodeUnit code = (JavaCodeUnit) member;
    return (code instanceof JavaMethod ? name(code.getReturnType()) + " " + code.getName() : "new")
        + code.getParameterTypes().stream()
            .map(PublicMembers::name)
            .collect(joining(",", "(", ")"));
  }

  /** Packages are left out for brevity: a class that moves is missed under its own name. */
  private static String name(JavaType type) {
    String full =
        type instanceof JavaClass raw && raw.isArray()
            ? name(raw.getComponentType()) + "[]"
            : type.getName();
    return full.replaceAll("\\b[a-z]\\w*\\.", "");
  }
}
