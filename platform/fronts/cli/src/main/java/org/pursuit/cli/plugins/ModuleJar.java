package org.pursuit.cli.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pursuit.files.AtomicFiles;
import org.pursuit.files.Folders;
import org.pursuit.files.TextFiles;

/** An installed module's jar, and the NetBeans cluster that holds it. */
record ModuleJar(Path cluster, Path jar) {
    private static final Pattern TRACKED_FILE = Pattern.compile("<file [^>]*name=\"([^\"]+)\"");

    static List<ModuleJar> in(Path cluster) {
        return Folders.list(cluster.resolve("modules"), file -> file.toString().endsWith(".jar")).stream()
                .map(jar -> new ModuleJar(cluster, jar))
                .toList();
    }

    /** The module's code name, from the jar's name. */
    String name() {
        return Folders.stem(jar).replace('-', '.');
    }

    /** Whether the plugin manager has deactivated it. It says so in the user folder. */
    boolean isOff(Path userFolder) {
        Path state = userFolder.resolve(stateFile());
        return Files.isRegularFile(state) && TextFiles.read(state).contains("\"enabled\">false");
    }

    /** Lists its files as the plugin manager would have, so that it can uninstall them. */
    void track() throws IOException {
        try (Stream<Path> files = Files.walk(cluster)) {
            AtomicFiles.writeText(
                    tracking(),
                    files.filter(Files::isRegularFile)
                            .map(file -> "    <file crc=\"0\" name=\""
                                    + cluster.relativize(file)
                                            .toString()
                                            .replace('\\', '/')
                                            .replace("&", "&amp;")
                                            .replace("\"", "&quot;")
                                    + "\"/>\n")
                            .collect(Collectors.joining(
                                    "",
                                    "<module codename=\"" + name()
                                            + "\">\n  <module_version install_time=\"0\" last=\"true\" origin=\"installer\" specification_version=\"0\">\n",
                                    "  </module_version>\n</module>\n")));
        }
    }

    /** Deletes what the plugin manager has installed for it. */
    void deleteTracked() throws IOException {
        List<String> names = Files.isRegularFile(tracking())
                ? TRACKED_FILE
                        .matcher(TextFiles.read(tracking()))
                        .results()
                        .map(found -> found.group(1))
                        .toList()
                : List.of();
        for (Path file : Stream.concat(
                        Stream.of(jar, tracking(), cluster.resolve(stateFile())),
                        names.stream()
                                .map(name -> cluster.resolve(name).normalize())
                                .filter(file -> file.startsWith(cluster)))
                .toList()) {
            Files.deleteIfExists(file);
        }
        Files.writeString(cluster.resolve(".lastModified"), "");
    }

    private String stateFile() {
        return "config/Modules/" + Folders.stem(jar) + ".xml";
    }

    private Path tracking() {
        return cluster.resolve("update_tracking/" + Folders.stem(jar) + ".xml");
    }
}
