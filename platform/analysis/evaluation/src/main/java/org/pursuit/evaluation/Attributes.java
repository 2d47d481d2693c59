package org.pursuit.evaluation;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pursuit.api.Box;
import org.pursuit.api.Label;
import org.pursuit.api.Truth;

/** What is hard about a sequence, in the benchmarks' own codes. */
public final class Attributes {
    public static final String DERIVED =
            "Where no file gives a sequence's attributes, four follow from its truth: SV and ARC, if its area or its aspect ratio leaves 1/2 to 2 times the first; "
                    + "FM, if it moves over 20 pixels between frames; and LR, if it has under 400 pixels.";

    private static final Map<String, String> NAMES = Map.ofEntries(
            Map.entry("IV", "illumination"),
            Map.entry("SV", "scale variation"),
            Map.entry("OCC", "occlusion"),
            Map.entry("DEF", "deformation"),
            Map.entry("MB", "motion blur"),
            Map.entry("FM", "fast motion"),
            Map.entry("IPR", "in-plane rotation"),
            Map.entry("OPR", "out-of-plane rotation"),
            Map.entry("OV", "out of view"),
            Map.entry("BC", "background clutter"),
            Map.entry("LR", "low resolution"),
            Map.entry("ARC", "aspect ratio change"),
            Map.entry("FOC", "full occlusion"),
            Map.entry("POC", "partial occlusion"),
            Map.entry("VC", "viewpoint change"),
            Map.entry("CM", "camera motion"),
            Map.entry("SOB", "similar object"),
            Map.entry("ROT", "rotation"));

    private static final int LONGEST_CODE = 3;

    private Attributes() {}

    /** A code in words, as in "fast motion (FM)". */
    public static String name(String code) {
        String capitals = code.toUpperCase(Locale.ROOT);
        return NAMES.containsKey(capitals)
                ? NAMES.get(capitals) + " (" + capitals + ")"
                : code.length() <= LONGEST_CODE
                        ? capitals
                        : code.toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    public static List<String> derivedFrom(Truth truth) {
        List<Box> boxes =
                truth.labels().stream().filter(Label::isVisible).map(Label::box).toList();
        Predicate<ToDoubleFunction<Box>> varies = measure -> boxes.stream()
                .mapToDouble(box -> measure.applyAsDouble(box) / measure.applyAsDouble(boxes.get(0)))
                .anyMatch(ratio -> ratio < 0.5 || ratio > 2);
        boolean fast = IntStream.range(1, truth.length())
                .anyMatch(frame -> truth.at(frame).isVisible()
                        && truth.at(frame + 1).isVisible()
                        && truth.at(frame)
                                        .box()
                                        .centreDistance(truth.at(frame + 1).box())
                                > 20);
        return Map.of(
                        "SV",
                        varies.test(Box::area),
                        "ARC",
                        varies.test(box -> box.width() / box.height()),
                        "FM",
                        fast,
                        "LR",
                        boxes.stream().anyMatch(box -> box.area() < 400))
                .entrySet()
                .stream()
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
    }
}
