package org.pursuit.api;

import java.nio.file.Path;
import java.util.List;

/** The extension point for layouts of footage on disk. {@link Decoder} reads their images and video. */
public interface SequenceFormat extends Plugin {
    /** Whether a file or folder is in this layout. It is asked often, so it should only look at names. */
    boolean recognises(Path path);

    /** One sequence for each target there. */
    List<Sequence> read(Path path);

    /** Of several formats that recognise a path, the highest reads it. The built-in ones are below 0. */
    default int priority() {
        return 0;
    }
}
