package org.pursuit.datasets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Sequence;
import org.pursuit.api.SequenceFormat;
import org.pursuit.files.Folders;
import org.pursuit.files.boxes.TruthFiles;
import org.pursuit.media.ImagePage;
import org.pursuit.media.Images;

@ServiceProvider(service = SequenceFormat.class)
public final class VideoFormat implements SequenceFormat {
    @Override
    public String id() {
        return "video";
    }

    @Override
    public String help() {
        return "A video file that FFmpeg decodes, or a TIFF stack, perhaps with NAME.groundtruth.txt beside it.";
    }

    @Override
    public int priority() {
        return -50;
    }

    @Override
    public boolean recognises(Path path) {
        if (Images.isImage(path)) {
            return ImagePage.in(path).size() > 1;
        }
        // With an annotation beside it, a file of any extension is meant as a video.
        return Footage.isVideo(path)
                || (Files.isRegularFile(path)
                        && !Footage.TEXT_NAME.matcher(Folders.name(path)).matches()
                        && TruthFiles.beside(path).isPresent()
                        && VideoFootage.opens(path));
    }

    @Override
    public List<Sequence> read(Path path) {
        return List.of(StoredSequence.of(Folders.stem(path), Footage.of(path), TruthFiles.beside(path), 0));
    }
}
