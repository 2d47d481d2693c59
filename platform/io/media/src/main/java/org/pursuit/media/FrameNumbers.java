package org.pursuit.media;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Some frames' numbers, for a message. */
public final class FrameNumbers {
    private static final int MOST_SPANS = 8;

    private final BitSet numbers = new BitSet();

    public void add(int number) {
        numbers.set(number);
    }

    public boolean isEmpty() {
        return numbers.isEmpty();
    }

    /** As in "frames 11 to 14, 20". */
    @Override
    public String toString() {
        List<String> spans = new ArrayList<>();
        int first = numbers.nextSetBit(0);
        for (; first >= 0 && spans.size() < MOST_SPANS; first = numbers.nextSetBit(numbers.nextClearBit(first))) {
            int last = numbers.nextClearBit(first) - 1;
            spans.add(first == last ? String.valueOf(first) : first + " to " + last);
        }
        return (numbers.cardinality() == 1 ? "frame " : "frames ")
                + String.join(", ", spans)
                + (first < 0 ? "" : " and more, " + numbers.cardinality() + " in all");
    }
}
