package org.pursuit.networks;

/** A network's file. Equal sources have the same bytes, and share one loaded copy. */
public interface NetworkSource {
    /** What messages call it. That of a TFLite file ends in ".tflite". */
    String name();

    byte[] bytes();

    /** The SHA-256 of the bytes. */
    String digest();

    /** Whether the heights and widths that it declares are to be left open. */
    boolean takesAnySize();
}
