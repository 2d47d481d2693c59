package org.pursuit.api;

import java.util.List;

/**
 * The extension point for pretrained models. The module that uses a model declares it, and holds none of its bytes.
 * {@code pursuit models} installs it, and {@link Context#network} opens "model:ID/FILE".
 */
public interface ModelPlugin extends Plugin {
    /** The licence of the weights, as an SPDX id if there is one. */
    String licence();

    List<ModelFile> files();

    /** Whether an ONNX file takes images of any height and width, although it declares one size. */
    default boolean takesAnySize(String file) {
        return false;
    }
}
