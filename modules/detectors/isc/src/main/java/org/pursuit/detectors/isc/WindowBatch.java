package org.pursuit.detectors.isc;

import java.util.Arrays;

/** A batch of windows that a chain thins out, test by test and with no branch, because whether a window passes is a coin toss. */
final class WindowBatch {
    private int[] corners = new int[0];
    private int[] sums = new int[0];
    private int count;

    int count() {
        return count;
    }

    int corner(int index) {
        return corners[index];
    }

    int sum(int index) {
        return sums[index];
    }

    void clear() {
        count = 0;
    }

    void add(int corner, int sum) {
        if (count == corners.length) {
            corners = Arrays.copyOf(corners, 2 * count + 1024);
            sums = Arrays.copyOf(sums, corners.length);
        }
        corners[count] = corner;
        sums[count++] = sum;
    }

    /** Keeps the windows that pass. They are moved up only after each group of tests. */
    void pass(Chain chain, int[] offsets, byte[] patterns) {
        byte[] ratios = chain.ratios();
        int[] places = corners;
        int[] totals = sums;
        for (int test = 0; test + Chain.GROUP <= offsets.length && count > 0; test += Chain.GROUP) {
            int first = offsets[test];
            int second = offsets[test + 1];
            int third = offsets[test + 2];
            int fourth = offsets[test + 3];
            int table = test * Chain.PATTERNS;
            int[] floors = chain.floors();
            int kept = 0;
            for (int i = 0; i < count; i++) {
                int corner = places[i];
                int one = totals[i] + ratios[table + (patterns[corner + first] & 255)];
                int two = one + ratios[table + Chain.PATTERNS + (patterns[corner + second] & 255)];
                int three = two + ratios[table + 2 * Chain.PATTERNS + (patterns[corner + third] & 255)];
                int four = three + ratios[table + 3 * Chain.PATTERNS + (patterns[corner + fourth] & 255)];
                places[kept] = corner;
                totals[kept] = four;
                kept += ~((one - floors[test])
                                | (two - floors[test + 1])
                                | (three - floors[test + 2])
                                | (four - floors[test + 3]))
                        >>> 31;
            }
            count = kept;
        }
    }
}
