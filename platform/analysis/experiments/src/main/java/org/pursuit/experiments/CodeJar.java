package org.pursuit.experiments;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.pursuit.files.Digests;

/**
 * What a jar contributes to a run.
 *
 * @param needs its packed libraries, and those of the modules that it declares that lie beside it
 * @param ids the strings in its classes, which may be plugins' ids; none for a library, which knows no plugins
 */
record CodeJar(String checksum, List<Path> needs, Set<String> ids) {
    private static final int TEXT = 1;
    private static final int STRING = 8;

    /** The bytes that follow each other tag in a class file's constant pool, by the JVM's specification. */
    private static final int[] CONSTANT_BYTES = {0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2};

    /** By name, size and time, because a plugin may be installed anew while the workbench runs. */
    private static final Map<String, CodeJar> KNOWN = new ConcurrentHashMap<>();

    static Optional<Path> of(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        // The workbench's class loaders name a jar as jar:file:...!/
        String place =
                source == null ? "" : String.valueOf(source.getLocation()).replaceFirst("^jar:(.*)!/$", "$1");
        try {
            return place.startsWith("file:")
                    ? Optional.of(Path.of(new URI(place))).filter(Files::isRegularFile)
                    : Optional.empty();
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }

    static CodeJar read(Path file) {
        return KNOWN.computeIfAbsent(file + Digests.ofFiles(List.of(file)), key -> {
            try (JarFile jar = new JarFile(file.toFile(), false)) {
                Attributes manifest = Objects.requireNonNullElse(jar.getManifest(), new Manifest())
                        .getMainAttributes();
                return new CodeJar(
                        checksum(jar),
                        needs(file, manifest),
                        manifest.getValue("OpenIDE-Module") == null ? Set.of() : ids(jar));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** The manifest and Maven's notes are left out, because they change with every build. */
    private static String checksum(JarFile jar) {
        return Digests.of(jar.stream()
                .filter(entry -> !entry.getName().matches("META-INF/(MANIFEST.MF|maven/.*)"))
                .map(entry -> entry.getName() + entry.getCrc())
                .sorted()
                .collect(Collectors.joining()));
    }

    private static List<Path> needs(Path file, Attributes manifest) {
        Stream<String> libraries = Stream.of(Objects.requireNonNullElse(manifest.getValue("Class-Path"), "")
                        .split("\\s+", -1))
                .map(name -> name.replace("%20", " "));
        Stream<String> modules = Stream.of(
                        Objects.requireNonNullElse(manifest.getValue("OpenIDE-Module-Module-Dependencies"), "")
                                .split(",", -1))
                .map(module -> module.strip().replaceFirst("[^\\w.].*", "").replace('.', '-') + ".jar");
        return Stream.concat(libraries, modules)
                .map(name -> file.resolveSibling(name).normalize())
                .filter(Files::isRegularFile)
                .toList();
    }

    private static Set<String> ids(JarFile jar) throws IOException {
        Set<String> ids = new HashSet<>();
        for (ZipEntry entry :
                jar.stream().filter(each -> each.getName().endsWith(".class")).toList()) {
            try (DataInputStream code = new DataInputStream(new BufferedInputStream(jar.getInputStream(entry)))) {
                ids.addAll(strings(code));
            }
        }
        return ids;
    }

    private static List<String> strings(DataInputStream code) throws IOException {
        code.skipNBytes(8);
        String[] texts = new String[code.readUnsignedShort()];
        List<Integer> strings = new ArrayList<>();
        for (int i = 1; i < texts.length; i++) {
            int tag = code.readUnsignedByte();
            if (tag == TEXT) {
                texts[i] = code.readUTF();
            } else if (tag == STRING) {
                strings.add(code.readUnsignedShort());
            } else {
                code.skipNBytes(CONSTANT_BYTES[tag]);
                // A long or a double takes two places.
                i += CONSTANT_BYTES[tag] / Long.BYTES;
            }
        }
        return strings.stream().map(i -> texts[i]).toList();
    }
}
