package org.pursuit.datasets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Sequence;
import org.pursuit.api.SequenceFormat;
import org.pursuit.files.Folders;

@ServiceProvider(service = SequenceFormat.class)
public final class TrackingNetFormat implements SequenceFormat {

    @Override
    public String id() {
        return "trackingnet";
    }

    @Override
    public String help() {
        return "TrackingNet: frames/NAME/ with anno/NAME.txt.";
    }

    @Override
    public int priority() {
        return -12;
    }

    @Override
    public boolean recognises(Path path) {
        return Folders.name(path.resolve("..")).equals("frames")
                && Files.isDirectory(path)
                && Files.isRegularFile(annotation(path));
    }

    @Override
    public List<Sequence> read(Path folder) {
        return List.of(StoredSequence.of(Folders.name(folder), Footage.in(folder), Optional.of(annotation(folder)), 0));
    }

    private static Path annotation(Path folder) {
        return folder.resolve("../../anno/" + Folders.name(folder) + ".txt").normalize();
    }
}
