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
public final class VideoFormat implements SequenceFormat {
    @Override
    public String id() {
        return "video";
    }

    @Override
    public String help() {
        return "A video file that FFmpeg decodes, perhaps with NAME.groundtruth.txt beside it.";
    }

    @Override
    public int priority() {
        return -50;
    }

    @Override
    public boolean recognises(Path path) {
        return Footage.isVideo(path);
    }

    @Override
    public List<Sequence> read(Path path) {
        return List.of(new StoredSequence(
                Folders.stem(path),
                VideoFootage.of(path),
                Optional.of(TruthFiles.besideVideo(path))
                        .filter(Files::isRegularFile)
                        .map(file -> TruthFiles.read(file, 0))));
    }
}
