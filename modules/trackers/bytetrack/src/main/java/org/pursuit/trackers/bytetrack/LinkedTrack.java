package org.pursuit.trackers.bytetrack;

import java.util.ArrayDeque;
import java.util.Deque;
import org.pursuit.api.Box;
import org.pursuit.api.Detection;
import org.pursuit.filter.crowds.ClassVote;

/** One target of ByteTrack or of a variation on it. */
final class LinkedTrack {

    /** The latest frames' finds are kept, for the direction of its way. */
    private static final int KEPT = 4;

    final ClassVote vote = new ClassVote();
    final Deque<Box> finds = new ArrayDeque<>();
    BoxKalmanFilter filter;

    /** The filter as its latest find left it. */
    BoxKalmanFilter afterFind;

    float[] look = new float[0];
    double score;
    int age;

    /** The searches since its latest find, and the frames. */
    int unseen;

    int coasted;

    /** It is 0 until a second find confirms the track. */
    int id;

    LinkedTrack(Detection find) {
        filter = new BoxKalmanFilter(find.box());
        afterFind = filter.copy();
        note(find);
    }

    void note(Detection find) {
        score = find.score();
        unseen = 0;
        coasted = 0;
        vote.add(find.className(), find.score());
        finds.addLast(find.box());
        if (finds.size() > KEPT) {
            finds.removeFirst();
        }
    }
}
