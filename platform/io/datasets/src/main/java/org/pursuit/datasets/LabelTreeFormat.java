package org.pursuit.datasets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Sequence;
import org.pursuit.api.SequenceFormat;
import org.pursuit.api.Truth;
import org.pursuit.files.Folders;
import org.pursuit.files.boxes.TruthFiles;

/** Data sets that keep each sequence's frames in a folder of one tree, and its labels in a file of another. */
@ServiceProvider(service = SequenceFormat.class)
public final class LabelTreeFormat implements SequenceFormat {

    private static final Map<String, String> TREES = Map.of("sequences", "annotations", "image_02", "label_02");

    @Override
    public String id() {
        return "visdrone-kitti";
    }

    @Override
    public String help() {
        return "VisDrone's sequences/NAME/ with annotations/NAME.txt, and KITTI's image_02/NAME/ with label_02/NAME.txt.";
    }

    @Override
    public int priority() {
        return -13;
    }

    @Override
    public boolean recognises(Path path) {
        return Files.isDirectory(path) && labels(path).isPresent();
    }

    @Override
    public List<Sequence> read(Path folder) {
        Footage footage = Footage.in(folder);
        return List.of(StoredSequence.of(
                Folders.name(folder),
                footage,
                0,
                context -> labels(folder)
                        .map(file -> TruthFiles.read(file, context))
                        .map(truth -> truth.crowd().isEmpty()
                                ? truth
                                : Truth.ofCrowd(Math.max(truth.length(), footage.length()), truth.crowd()))));
    }

    private static Optional<Path> labels(Path folder) {
        Path tree = folder.toAbsolutePath().resolve("..").normalize();
        return Optional.ofNullable(TREES.get(Folders.name(tree)))
                .map(name -> tree.resolveSibling(name).resolve(Folders.name(folder) + ".txt"))
                .filter(Files::isRegularFile);
    }
}
