package org.pursuit.files;

import org.pursuit.api.Settings;

/** A tracker that is another program, whose code lies in files that its settings only point to. */
public interface OutsideProgram {
    /** Text that changes when that code does, so that stored runs are repeated. */
    String revision(Settings settings);
}
