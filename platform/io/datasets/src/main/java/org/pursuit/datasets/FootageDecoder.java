package org.pursuit.datasets;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Decoder;
import org.pursuit.api.InputException;
import org.pursuit.api.Sequence;
import org.pursuit.api.Truth;
import org.pursuit.datasets.frames.FrameFiles;

/** Gives plugins' formats the footage that the built-in ones use. */
@ServiceProvider(service = Decoder.class)
public final class FootageDecoder implements Decoder {
    @Override
    public Sequence video(String name, Path file, Truth truth) {
        return sequence(name, Footage.of(file), truth);
    }

    @Override
    public Sequence images(String name, List<Path> colour, List<Path> depth, Truth truth) {
        if (colour.isEmpty()) {
            throw new InputException(name + " has no images; check that its files are all there");
        }
        return sequence(name, ImageFootage.inOrder(new FrameFiles(colour, List.of()), List.copyOf(depth)), truth);
    }

    private static Sequence sequence(String name, Footage footage, Truth truth) {
        return new StoredSequence(
                name, footage, Optional.of(truth).filter(given -> given.length() > 0), Integer.MAX_VALUE, List.of());
    }
}
