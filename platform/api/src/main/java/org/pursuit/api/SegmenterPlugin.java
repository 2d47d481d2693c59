package org.pursuit.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The extension point for segmenters, which turn any tracker's boxes into masks. */
public interface SegmenterPlugin extends Plugin {

    /** Any tracker takes this parameter. Those of the segmenter that it names are then the tracker's too, as in segmenter.cells. */
    Parameter<String> CHOICE = Parameter.text(
            "segmenter",
            "none",
            "What turns the boxes into masks: a segmenter's id; auto for the tracker's own masks, or else colour; or none.");

    Segmenter create(Settings settings, Context context);

    /** The one that a value of {@link #CHOICE} names. */
    static Optional<SegmenterPlugin> chosen(Plugins plugins, String choice) {
        return choice.equals("none")
                ? Optional.empty()
                : Optional.of(plugins.get(SegmenterPlugin.class, choice.equals("auto") ? "colour" : choice));
    }

    /** None unless the changes choose one, so that a run with no masks has no trace of them. */
    static List<Parameter<?>> parametersOfRun(Plugins plugins, Map<String, ?> changes) {
        Object choice = changes.get(CHOICE.name());
        return choice == null
                ? List.of()
                : Stream.<Parameter<?>>concat(
                                Stream.of(CHOICE),
                                chosen(plugins, choice.toString()).stream()
                                        .flatMap(plugin -> plugin.parameters().stream())
                                        .map(parameter -> parameter.prefixed(CHOICE.name() + ".")))
                        .toList();
    }
}
