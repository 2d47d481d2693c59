package org.pursuit.scripting;

import java.util.List;
import java.util.Optional;
import org.pursuit.api.Track;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.Results;
import org.pursuit.files.boxes.Key;
import org.pursuit.reports.Plot;

/** Where a script finds the open sequence and shows its results: the workbench's windows. */
public interface Display {
    Optional<Clip> current();

    void show(Clip clip);

    void show(Clip clip, Track track);

    void show(Results results);

    void show(Plot plot);

    /** The keys that the user has set on a sequence, if it is open. */
    List<Key> keys(Clip clip);

    /** The selected run of the sequence in the viewer, with its corrections. */
    Optional<Track> run();
}
