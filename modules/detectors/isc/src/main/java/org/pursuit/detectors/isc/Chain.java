package org.pursuit.detectors.isc;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import org.pursuit.api.Grid;
import org.pursuit.detection.ModelFiles;

/**
 * Tests in the order of their entropy. Each adds the log ratio of its pattern's probabilities under object and
 * background, and a window is rejected as soon as the sum falls below that test's floor.
 *
 * @param ratios 256 for each test, in units of {@link #UNIT}
 */
record Chain(int[] sites, byte[] ratios, int[] floors) {
    static final Chain EMPTY = new Chain(new int[0], new byte[0], new int[0]);
    static final int PATTERNS = 256;
    static final double UNIT = 1 / 64.0;
    /** A chain's length is a multiple of this. */
    static final int GROUP = 4;

    private static final int LONGEST = 10_000;

    int length() {
        return sites.length;
    }

    int[] offsets(Grid grid) {
        return Arrays.stream(sites).map(site -> Window.offset(site, grid)).toArray();
    }

    Chain then(int site, byte[] table, int floor) {
        Chain longer = new Chain(
                Arrays.copyOf(sites, length() + 1),
                Arrays.copyOf(ratios, ratios.length + PATTERNS),
                Arrays.copyOf(floors, length() + 1));
        longer.sites[length()] = site;
        longer.floors[length()] = floor;
        System.arraycopy(table, 0, longer.ratios, ratios.length, PATTERNS);
        return longer;
    }

    void write(DataOutputStream out) throws IOException {
        out.writeInt(length());
        for (int test = 0; test < length(); test++) {
            out.writeInt(sites[test]);
            out.writeInt(floors[test]);
        }
        out.write(ratios);
    }

    static Chain read(DataInputStream in) throws IOException {
        int length = ModelFiles.readCount(in, LONGEST);
        Chain chain = new Chain(new int[length], new byte[length * PATTERNS], new int[length]);
        for (int test = 0; test < length; test++) {
            chain.sites[test] = ModelFiles.readCount(in, Window.SITE_COUNT - 1);
            chain.floors[test] = in.readInt();
        }
        in.readFully(chain.ratios);
        return chain;
    }
}
