package org.pursuit.networks;

import java.util.List;
import java.util.Locale;
import org.pursuit.api.InputException;

/** Where ONNX networks run: one of ONNX Runtime's execution providers, and which of its cards, from 0. */
public record Device(String provider, int index) {
    public static final Device CPU = new Device("cpu", 0);

    private static final List<String> NUMBERED = List.of("cuda", "tensorrt", "rocm", "directml");
    private static final List<String> PROVIDERS =
            List.of("cpu", "cuda", "tensorrt", "rocm", "directml", "coreml", "openvino");

    /** From a name such as "cpu", "cuda" or "cuda:1". */
    public static Device named(String name) {
        String[] words = name.toLowerCase(Locale.ROOT).split(":", 2);
        if (!PROVIDERS.contains(words[0])) {
            throw new InputException("unknown device '" + name + "'; choose from " + String.join(", ", PROVIDERS));
        }
        if (words.length == 1) {
            return new Device(words[0], 0);
        }
        if (!NUMBERED.contains(words[0]) || !words[1].matches("\\d{1,3}")) {
            throw new InputException("the device '" + name + "' is malformed; only " + String.join(", ", NUMBERED)
                    + " take a card's number, as in cuda:1");
        }
        return new Device(words[0], Integer.parseInt(words[1]));
    }

    @Override
    public String toString() {
        return index == 0 ? provider : provider + ":" + index;
    }
}
