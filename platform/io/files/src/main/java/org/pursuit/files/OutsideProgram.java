package org.pursuit.files;

import java.util.List;
import org.pursuit.api.Settings;

/** A tracker that is another program, whose code lies in files that its settings only point to. */
public interface OutsideProgram {
    /** Text that changes when that code does, so that stored runs are repeated. */
    String revision(Settings settings);

    /** Lets its processes serve one run after another until that is closed, and deals some GPUs out among them. */
    Sharing share(List<String> gpus);

    interface Sharing extends AutoCloseable {

        @Override
        void close();
    }
}
