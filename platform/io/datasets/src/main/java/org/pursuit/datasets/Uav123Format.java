package org.pursuit.datasets;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.InputException;
import org.pursuit.api.Sequence;
import org.pursuit.api.SequenceFormat;
import org.pursuit.api.Truth;
import org.pursuit.files.Folders;
import org.pursuit.files.boxes.TruthFiles;
import org.pursuit.media.Images;

@ServiceProvider(service = SequenceFormat.class)
public final class Uav123Format implements SequenceFormat {
    private static final String SHORT = "UAV123";
    private static final String LONG = "UAV20L";

    @Override
    public String id() {
        return "uav123";
    }

    @Override
    public String help() {
        return "UAV123: data_seq/UAV123/ with anno/UAV123/. The split UAV20L gives the long sequences.";
    }

    @Override
    public int priority() {
        return -12;
    }

    @Override
    public boolean recognises(Path path) {
        return !annotations(path).isEmpty();
    }

    @Override
    public List<Sequence> read(Path path) {
        Properties table = new Properties();
        try (InputStream in = requireNonNull(Uav123Format.class.getResourceAsStream("uav123.properties"))) {
            table.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<Path, List<Path>> byFolder = annotations(path).stream()
                .collect(Collectors.groupingBy(Uav123Format::imagesOf, LinkedHashMap::new, Collectors.toList()));
        return byFolder.entrySet().stream()
                .flatMap(each -> parts(each.getKey(), each.getValue(), table).stream())
                .toList();
    }

    /** Parts that fill their folder follow each other. Otherwise there are gaps, which only the benchmark's table tells. */
    private static List<Sequence> parts(Path images, List<Path> files, Properties table) {
        List<Truth> truths =
                files.stream().map(file -> TruthFiles.read(file, 0)).toList();
        int count = Folders.list(images, Images::isImage).size();
        boolean fill = truths.stream().mapToInt(Truth::length).sum() == count;
        List<Sequence> parts = new ArrayList<>();
        int next = 1;
        for (int i = 0; i < files.size(); i++) {
            String name = Folders.stem(files.get(i));
            String listed = table.getProperty(
                    Folders.name(files.get(i).resolve("..")) + "/" + name,
                    name.equals(Folders.name(images)) ? "1" : "");
            if (!fill && listed.isEmpty()) {
                throw new InputException(files.get(i)
                        + " is no part of UAV123, so its first image is unknown; give it a folder of its own name");
            }
            int first = fill ? next : Integer.parseInt(listed);
            next = first + truths.get(i).length();
            parts.add(new StoredSequence(
                    name,
                    ImageFootage.numbered(images, first, next - 1),
                    Optional.of(truths.get(i)),
                    Integer.MAX_VALUE,
                    List.of()));
        }
        return parts;
    }

    private static List<Path> annotations(Path path) {
        if (Folders.name(path).equals(LONG) && Folders.name(path.resolve("..")).equals("anno")) {
            return Folders.list(path, Uav123Format::isAnnotation);
        }
        Path whole = path.toAbsolutePath().normalize();
        return Folders.name(path.resolve("../..")).equals("data_seq")
                ? Folders.list(
                        whole.resolve("../../../anno/" + Folders.name(path.resolve("..")))
                                .normalize(),
                        file -> isAnnotation(file) && imagesOf(file).equals(whole))
                : List.of();
    }

    private static boolean isAnnotation(Path file) {
        return Folders.name(file).endsWith(".txt");
    }

    private static Path imagesOf(Path annotation) {
        Path all = annotation
                .toAbsolutePath()
                .resolve("../../../data_seq/"
                        + Folders.name(annotation.resolve("..")).replace(LONG, SHORT))
                .normalize();
        Path own = all.resolve(Folders.stem(annotation));
        return Files.isDirectory(own)
                ? own
                : all.resolve(Folders.stem(annotation).replaceFirst("_\\d+$", ""));
    }
}
