package org.pursuit.models;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pursuit.api.InputException;
import org.pursuit.api.ModelFile;
import org.pursuit.networks.OnnxGraph;

/** A user's folder, in which a model's files are found under whatever names. */
final class GivenFolder {
    /** A download folder may hold a publisher's whole repository. */
    private static final int DEEPEST = 6;

    private static final int MOST_NAMED = 4;

    private final Path folder;
    private final List<Path> files;

    GivenFolder(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new InputException(folder + " is no folder; give the one that holds the model's files");
        }
        this.folder = folder;
        try (Stream<Path> walk = Files.walk(folder, DEEPEST, FileVisitOption.FOLLOW_LINKS)) {
            files = walk.filter(Files::isRegularFile).sorted().toList();
        } catch (IOException | UncheckedIOException e) {
            throw new InputException("cannot list " + folder + "; check that you may read it", e);
        }
    }

    Path find(ModelFile file) {
        return file instanceof ModelFile.Brought brought ? bySignature(brought) : byDigest((ModelFile.Published) file);
    }

    private Path byDigest(ModelFile.Published file) {
        return files.stream()
                .filter(path -> path.toFile().length() == file.size() && FileDigests.matches(path, file.sha256()))
                .findFirst()
                .orElseThrow(() -> new InputException(folder
                        + (files.stream().anyMatch(path -> path.endsWith(file.name()))
                                ? " has a " + file.name() + " with another SHA-256 than " + file.sha256()
                                : " has no " + file.name())
                        + "; take it from " + file.address()));
    }

    private Path bySignature(ModelFile.Brought file) {
        Map<Path, OnnxGraph.Signature> networks = new LinkedHashMap<>();
        files.forEach(path -> OnnxGraph.signature(path).ifPresent(signature -> networks.put(path, signature)));
        List<Path> suitable = networks.entrySet().stream()
                .filter(network -> Set.copyOf(network.getValue().inputs()).equals(Set.copyOf(file.inputs()))
                        && network.getValue().outputs().containsAll(file.outputs()))
                .map(Map.Entry::getKey)
                .toList();
        if (suitable.isEmpty()) {
            throw new InputException(folder + " has no whole ONNX file that "
                    + new OnnxGraph.Signature(file.inputs(), file.outputs())
                    + networks.entrySet().stream()
                            .limit(MOST_NAMED)
                            .map(other -> "; " + folder.relativize(other.getKey()) + " " + other.getValue())
                            .collect(Collectors.joining())
                    + "; export it with those names");
        }
        // A guess could pair the halves of two different exports.
        if (suitable.stream().map(FileDigests::of).distinct().count() > 1) {
            throw new InputException(folder + " has several files that could be " + file.name() + ": "
                    + suitable.stream()
                            .limit(MOST_NAMED)
                            .map(folder::relativize)
                            .toList()
                    + "; give a folder with one export");
        }
        return suitable.get(0);
    }
}
