package org.pursuit.datasets;

import java.nio.file.Path;
import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Sequence;
import org.pursuit.api.SequenceFormat;
import org.pursuit.files.Folders;
import org.pursuit.files.boxes.TruthFiles;
import org.pursuit.media.Images;

@ServiceProvider(service = SequenceFormat.class)
public final class ImageFolderFormat implements SequenceFormat {
    @Override
    public String id() {
        return "images";
    }

    @Override
    public String help() {
        return "A folder of images in natural order, or one with img/ or color/ and perhaps depth/.";
    }

    @Override
    public int priority() {
        return -40;
    }

    @Override
    public boolean recognises(Path path) {
        return Footage.IMAGE_FOLDERS.stream()
                .anyMatch(name ->
                        !Folders.list(path.resolve(name), Images::isImage).isEmpty());
    }

    @Override
    public List<Sequence> read(Path path) {
        return List.of(StoredSequence.of(Folders.name(path), Footage.in(path), TruthFiles.beside(path), 0));
    }
}
