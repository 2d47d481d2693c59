package org.pursuit.trackers.baselines;

/** Even bins along red, green and blue. */
final class ColourCube {
    private ColourCube() {}

    static int bin(int colour, int levels) {
        int red = (colour >> 16) * levels / 256;
        int green = (colour >> 8 & 255) * levels / 256;
        int blue = (colour & 255) * levels / 256;
        return (red * levels + green) * levels + blue;
    }
}
