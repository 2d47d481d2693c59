package org.pursuit.datasets;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pursuit.api.InputException;
import org.pursuit.files.Folders;
import org.pursuit.files.Json;
import org.pursuit.files.TextFiles;
import org.pursuit.files.boxes.TruthFiles;

/** What the benchmarks' own files say is hard about a sequence. */
public final class AttributeFiles {
    private static final List<String> UAV123 =
            List.of("SV", "ARC", "LR", "FM", "FOC", "POC", "OV", "BC", "IV", "VC", "CM", "SOB");
    private static final List<String> LASOT =
            List.of("IV", "POC", "DEF", "MB", "CM", "ROT", "BC", "VC", "SV", "FOC", "FM", "OV", "LR", "ARC");

    private AttributeFiles() {}

    /** None if no file speaks of the sequence. */
    public static Optional<List<String>> of(Path input, String name) {
        Path place = input.toAbsolutePath().normalize();
        List<Path> above = Stream.of("..", "../..")
                .map(up -> place.resolve(up).normalize())
                .toList();
        return Stream.<Supplier<Stream<List<String>>>>of(
                        () ->
                                Folders.list(place, file -> Folders.name(file).matches("(?i)attrs\\.txt|.*_att\\.txt"))
                                        .stream()
                                        .map(file -> codes(TextFiles.read(file))),
                        () -> above.stream()
                                .flatMap(folder -> Folders.list(
                                        folder,
                                        file -> Folders.name(file).matches("(?i)(attr_list|attributes)\\.(txt|csv)"))
                                        .stream())
                                .flatMap(file -> TextFiles.read(file).lines())
                                .map(line -> line.replace("\"", "").strip().split("(?U)[\\s,;:=|]+", 2))
                                .filter(row -> isOf(row[0], name))
                                .map(row -> codes(row.length > 1 ? row[1] : "")),
                        () -> files(
                                        List.of(
                                                above.get(1),
                                                place,
                                                place.resolve("../../../anno/UAV123")
                                                        .normalize()),
                                        "att/" + name + ".txt")
                                .map(AttributeFiles::flagged),
                        () -> above.stream()
                                .flatMap(
                                        folder -> Folders.list(
                                                folder,
                                                file -> Folders.name(file).matches("(?i).*attributes.*\\.json"))
                                                .stream())
                                .map(file -> Json.read(file, JsonNode.class))
                                .flatMap(all -> all.properties().stream())
                                .filter(entry -> isOf(entry.getKey(), name))
                                .map(entry -> entry.getValue()
                                        .valueStream()
                                        .map(JsonNode::asText)
                                        .toList()),
                        () -> Stream.of(Folders.list(
                                        place, file -> Folders.name(file).endsWith(".tag")))
                                .filter(tags -> !tags.isEmpty())
                                .map(tags -> tags.stream()
                                        .filter(tag -> Arrays.stream(TruthFiles.flags(tag))
                                                .anyMatch(flag -> flag == 1))
                                        .map(Folders::stem)
                                        .toList()))
                .map(source -> source.get().findFirst())
                .flatMap(Optional::stream)
                .findFirst();
    }

    private static Stream<Path> files(List<Path> folders, String name) {
        return folders.stream().map(folder -> folder.resolve(name)).filter(Files::isRegularFile);
    }

    /** Lists name a sequence with several targets once, or each target in their own way. */
    private static boolean isOf(String listed, String name) {
        String plain = listed.replaceFirst("^uav_", "").replaceFirst("[._](\\d)$", "-$1");
        return Stream.of(name.replaceFirst("_(\\d)$", "-$1"), name.replaceFirst("-\\d$", ""))
                .anyMatch(plain::equalsIgnoreCase);
    }

    private static List<String> codes(String text) {
        return Stream.of(text.split("(?U)[\\s,;|\"'\\[\\]]+", 0))
                .filter(code -> !code.isEmpty())
                .toList();
    }

    private static List<String> flagged(Path file) {
        double[] flags = TruthFiles.flags(file);
        List<String> codes = flags.length == LASOT.size() ? LASOT : UAV123;
        if (flags.length != codes.size()) {
            throw new InputException(file + " has " + flags.length + " flags; UAV123 has 12 attributes, and LaSOT 14");
        }
        return IntStream.range(0, flags.length)
                .filter(i -> flags[i] == 1)
                .mapToObj(codes::get)
                .toList();
    }
}
