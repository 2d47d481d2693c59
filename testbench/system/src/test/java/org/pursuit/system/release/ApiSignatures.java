package org.pursuit.system.release;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The public types and members of the two open packages, a line each, as the JDK's javap prints them. */
final class ApiSignatures {
    private ApiSignatures() {}

    static Set<String> of(Path installation) throws IOException {
        Set<String> lines = new TreeSet<>();
        for (String jar : List.of("pursuit/modules/org-pursuit-api.jar", "sdk/contracts.jar")) {
            String owner = "";
            for (String line : javap(installation.resolve(jar))) {
                if (line.endsWith("{")) {
                    owner = line.startsWith("public")
                            ? line.replaceFirst(".*?(?:class|interface) ([\\w.$]+).*", "$1")
                            : "";
                }
                if (!owner.isEmpty() && line.matches(" *(public|protected).*")) {
                    lines.add(owner + ": "
                            + line.replaceAll("java\\.(lang|util)\\.|org\\.pursuit\\.api\\.| \\{$|;$", "")
                                    .strip());
                }
            }
        }
        return lines;
    }

    /** What is gone or changed, and each abstract method that a released type has gained. */
    static List<String> breaks(List<String> released, Set<String> now) {
        Set<String> types = released.stream().map(ApiSignatures::owner).collect(Collectors.toSet());
        List<String> breaks = new ArrayList<>();
        released.stream().filter(line -> !now.contains(line)).forEach(line -> breaks.add("gone: " + line));
        now.stream()
                .filter(line -> line.contains(" abstract ") && types.contains(owner(line)) && !released.contains(line))
                .forEach(line -> breaks.add("to be implemented: " + line));
        return breaks;
    }

    private static String owner(String line) {
        return line.substring(0, line.indexOf(':'));
    }

    private static List<String> javap(Path jar) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("-protected", "-constants", "-cp", jar.toString()));
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(".class") && !name.endsWith("package-info.class"))
                    .forEach(name -> arguments.add(name.replace(".class", "")));
        }
        StringWriter text = new StringWriter();
        ToolProvider.findFirst("javap")
                .orElseThrow()
                .run(new PrintWriter(text), new PrintWriter(System.err), arguments.toArray(String[]::new));
        return text.toString().lines().toList();
    }
}
