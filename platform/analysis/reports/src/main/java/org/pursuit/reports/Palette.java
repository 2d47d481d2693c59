package org.pursuit.reports;

/** The trackers' colours, starting with Okabe and Ito's, which colour-blind readers can tell apart. */
public final class Palette {
    static final int TRUTH = 0xffffff;

    private static final int[] COLOURS = {
        0xd55e00, 0x0072b2, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x7a4fc9, 0x8c564b, 0x9aa800, 0x555555
    };
    private static final String[] DASHES = {"none", "7 4", "2 3"};

    private Palette() {}

    public static int colour(int series) {
        return COLOURS[Math.floorMod(series, COLOURS.length)];
    }

    static String css(int series) {
        return String.format("#%06x", colour(series));
    }

    /** Dashes tell series apart once the colours repeat. */
    static String stroke(int series) {
        return "stroke=\"" + css(series) + "\" stroke-dasharray=\"" + dashes(series) + "\"";
    }

    static String dashes(int series) {
        return DASHES[series / COLOURS.length % DASHES.length];
    }
}
