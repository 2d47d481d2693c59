package org.pursuit.trackers.bytetrack;

import java.util.List;
import org.pursuit.api.Box;
import org.pursuit.api.Detection;
import org.pursuit.api.Frame;

/** The steps in which later papers differ from ByteTrack. Each default is ByteTrack's own. */
interface Association extends AutoCloseable {

    /** Before the tracks are matched in a frame. */
    default void prepare(Frame frame, List<LinkedTrack> tracks) {}

    /** How well a sure find suits a track. It is no match at 0 or less. */
    default double affinity(LinkedTrack track, Detection find, double least) {
        return track.filter.box().overlap(find.box()) * find.score() - least;
    }

    /** The same in a last round, for what the others have left over. */
    default double secondChance(LinkedTrack track, Detection find) {
        return 0;
    }

    default void begin(LinkedTrack track, Detection find) {}

    default void update(LinkedTrack track, Detection find) {
        track.filter.update(find.box());
    }

    default Box reported(LinkedTrack track) {
        return track.filter.box();
    }

    @Override
    default void close() {}
}
