package org.pursuit.datasets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Box;
import org.pursuit.api.InputException;
import org.pursuit.api.Label;
import org.pursuit.api.Sequence;
import org.pursuit.api.SequenceFormat;
import org.pursuit.api.Truth;
import org.pursuit.files.Folders;
import org.pursuit.files.TextFiles;

@ServiceProvider(service = SequenceFormat.class)
public final class NfsFormat implements SequenceFormat {
    private static final int RATES_APART = 8;

    @Override
    public String id() {
        return "nfs";
    }

    @Override
    public String help() {
        return "Need for Speed: NAME/30/NAME/ with NAME/30/NAME.txt. The split 240 gives the other rate.";
    }

    @Override
    public int priority() {
        return -12;
    }

    @Override
    public boolean recognises(Path path) {
        return annotation(rateIn(path)).isPresent();
    }

    @Override
    public List<Sequence> read(Path path) {
        Path file = annotation(rateIn(path)).orElseThrow();
        Footage footage = Footage.in(file.resolveSibling(Folders.stem(file)));
        List<Label> rows = labels(file);
        // At 30 frames a second, the file may keep all the rows of 240.
        int step = Math.round((float) rows.size() / footage.length()) == RATES_APART ? RATES_APART : 1;
        List<Label> labels = IntStream.iterate(0, row -> row < rows.size(), row -> row + step)
                .mapToObj(rows::get)
                .toList();
        int length = Math.abs(labels.size() - footage.length()) == 1
                ? Math.min(labels.size(), footage.length())
                : Integer.MAX_VALUE;
        return List.of(new StoredSequence(
                Folders.stem(file),
                footage,
                Optional.of(new Truth(labels.stream().limit(length).toList())),
                length,
                List.of(),
                Double.parseDouble(Folders.name(rateIn(path)))));
    }

    private static Path rateIn(Path path) {
        return Stream.of("30", "240")
                .map(path::resolve)
                .filter(Files::isDirectory)
                .findFirst()
                .orElse(path);
    }

    private static Optional<Path> annotation(Path rate) {
        return Folders.name(rate).matches("30|240")
                ? Folders.list(
                                rate,
                                file -> Folders.name(file).endsWith(".txt")
                                        && Files.isDirectory(file.resolveSibling(Folders.stem(file))))
                        .stream()
                        .findFirst()
                : Optional.empty();
    }

    private static List<Label> labels(Path file) {
        List<String> lines = TextFiles.read(file).lines().toList();
        return IntStream.range(0, lines.size())
                .filter(i -> !lines.get(i).isBlank())
                .mapToObj(i -> {
                    String[] fields = lines.get(i).strip().split("\\s+", -1);
                    if (fields.length < 5
                            || !Stream.of(fields).limit(5).allMatch(field -> field.matches("-?\\d+(\\.\\d+)?"))) {
                        throw new InputException(
                                file + ", line " + (i + 1) + ": columns 2 to 5 must be x1 y1 x2 y2; correct that line");
                    }
                    Box box = Box.around(Stream.of(fields)
                            .skip(1)
                            .limit(4)
                            .mapToDouble(Double::parseDouble)
                            .toArray());
                    return box.isProper() ? Label.visible(box) : Label.UNLABELLED;
                })
                .toList();
    }
}
