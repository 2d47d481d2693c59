package org.pursuit.datasets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.InputException;
import org.pursuit.api.Sequence;
import org.pursuit.api.SequenceFormat;
import org.pursuit.files.Folders;
import org.pursuit.files.boxes.TruthFiles;

@ServiceProvider(service = SequenceFormat.class)
public final class Tc128Format implements SequenceFormat {

    @Override
    public String id() {
        return "tc128";
    }

    @Override
    public String help() {
        return "TC128: NAME_gt.txt beside img/, with the numbers of the labelled images in NAME_frames.txt.";
    }

    @Override
    public int priority() {
        return -12;
    }

    @Override
    public boolean recognises(Path path) {
        return Files.isDirectory(path.resolve("img"))
                && ending(path, "_gt.txt").isPresent()
                && TruthFiles.inside(path).isEmpty();
    }

    @Override
    public List<Sequence> read(Path folder) {
        Footage footage = ending(folder, "_frames.txt")
                .<Footage>map(file -> {
                    double[] ends = TruthFiles.flags(file);
                    if (ends.length != 2) {
                        throw new InputException(
                                file + " is not the numbers of the first and last image; write them as in 300,770");
                    }
                    return ImageFootage.numbered(folder.resolve("img"), (int) ends[0], (int) ends[1]);
                })
                .orElseGet(() -> Footage.in(folder));
        return List.of(StoredSequence.of(Folders.name(folder), footage, ending(folder, "_gt.txt"), 0));
    }

    private static Optional<Path> ending(Path folder, String ending) {
        return Folders.list(folder, file -> Folders.name(file).endsWith(ending)).stream()
                .findFirst();
    }
}
