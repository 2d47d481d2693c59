package org.pursuit.datasets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Sequence;
import org.pursuit.api.SequenceFormat;
import org.pursuit.files.Folders;
import org.pursuit.files.boxes.TruthFiles;

@ServiceProvider(service = SequenceFormat.class)
public final class VotFormat implements SequenceFormat {

    @Override
    public String id() {
        return "vot";
    }

    @Override
    public String help() {
        return "VOT, CDTB, DepthTrack, GOT-10k and LaSOT: groundtruth.txt beside color/, img/ or the images, perhaps with depth/ or a sequence file.";
    }

    @Override
    public int priority() {
        return -20;
    }

    @Override
    public boolean recognises(Path path) {
        return (Files.isRegularFile(path.resolve("sequence"))
                        && !VotDescription.of(path).annotations().isEmpty())
                || TruthFiles.inside(path)
                        .filter(file -> file.toString().endsWith(".txt")
                                || new ImageFolderFormat().recognises(path)
                                || Folders.list(path, Footage::isVideo).size() == 1)
                        .isPresent();
    }

    @Override
    public List<Sequence> read(Path folder) {
        VotDescription description = VotDescription.of(folder);
        Footage footage = description.footage();
        return description.annotations().entrySet().stream()
                .<Sequence>map(each -> StoredSequence.of(each.getKey(), footage, Optional.of(each.getValue()), 0)
                        .at(description.rate()))
                .toList();
    }
}
