package org.pursuit.files.cvat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.Mask;
import org.pursuit.api.Tags;
import org.pursuit.api.Track;
import org.pursuit.files.Fields;
import org.pursuit.files.Quoting;
import org.pursuit.files.boxes.Key;
import org.pursuit.files.boxes.TrackFormat;

/**
 * Writes CVAT for video 1.1, which counts frames and ids from 0. CVAT drops every box that is no keyframe and draws straight
 * lines instead, so all boxes are keyframes here, and attributes tell the user's keys from the tracker's boxes.
 */
public final class CvatExport {

    /** True on the user's keys. */
    static final String KEY = "key";

    /** The box as it was written, by which one that someone has moved is known. */
    static final String TRACKED = "tracked";

    static final String NAME = "name";
    static final Set<String> OWN_ATTRIBUTES = Set.of(KEY, TRACKED, NAME);
    static final String NO_CLASS = "object";

    /** CVAT keeps two decimals. */
    private static final double ROUNDING = 0.02;

    private CvatExport() {}

    /** The footage has some frames, of which a stopped run's track has fewer. */
    public static String text(Track track, List<Key> keys, int frames) {
        Set<List<Integer>> keyed =
                keys.stream().map(key -> List.of(key.id(), key.frame())).collect(Collectors.toSet());
        int length = Math.max(frames, track.length());
        Map<String, Set<String>> labels = new TreeMap<>();
        StringBuilder tracks = new StringBuilder();
        List<Integer> ids = track.ids();
        for (int id : ids) {
            Track own = track.of(id);
            List<Tags> tags = own.estimates().stream()
                    .filter(each -> each.box().isProper())
                    .map(Estimate::tags)
                    .toList();
            String label =
                    tags.isEmpty() || tags.get(tags.size() - 1).className().isEmpty()
                            ? NO_CLASS
                            : tags.get(tags.size() - 1).className();
            Set<String> attributes = labels.computeIfAbsent(label, unused -> new TreeSet<>(List.of(TRACKED)));
            tags.forEach(each -> attributes.addAll(attributes(each).keySet()));
            tracks.append("  <track id=\"" + (ids.get(0) > 0 ? id - 1 : id) + "\" label=\"" + Quoting.xml(label)
                    + "\" source=\"semi-auto\">\n");
            boolean masks = own.estimates().stream()
                    .anyMatch(each -> each.outline() != null && each.outline().isMask());
            Estimate before = Estimate.MISSING;
            for (int frame = 1; frame <= Math.min(length, own.length() + 1); frame++) {
                // CVAT carries a last box on to the end, unless it is told that the target has left.
                boolean present = frame <= own.length() && own.at(frame).box().isProper();
                Estimate estimate = present ? own.at(frame) : before.hidden();
                if (present || before.visible()) {
                    tracks.append(shape(frame, estimate, masks, keyed.contains(List.of(id, frame))));
                }
                before = estimate;
            }
            tracks.append("  </track>\n");
        }
        return String.format(
                Locale.ROOT,
                """
<?xml version="1.0" encoding="utf-8"?>
<annotations>
  <version>1.1</version>
  <meta><task><size>%d</size><mode>interpolation</mode><start_frame>0</start_frame><stop_frame>%d</stop_frame>
    <labels>%s</labels>
  </task></meta>
%s</annotations>
""",
                length,
                length - 1,
                labels.entrySet().stream().map(CvatExport::label).collect(Collectors.joining()),
                tracks);
    }

    static boolean isAsTracked(String written, Estimate shape) {
        List<String> was = List.of(written.split(",", -1));
        List<String> is = List.of(tracked(shape).split(",", -1));
        return was.size() == is.size()
                && IntStream.range(0, is.size())
                        .allMatch(i ->
                                Math.abs(Fields.number(was.get(i)).orElse(Double.NaN) - Double.parseDouble(is.get(i)))
                                        < ROUNDING);
    }

    private static String tracked(Estimate shape) {
        Box box = shape.box();
        return TrackFormat.numbers(
                box.x(),
                box.y(),
                box.right(),
                box.bottom(),
                !shape.visible()
                        ? 0
                        : shape.outline() == null ? 1 : (double) shape.mask().area());
    }

    private static String label(Map.Entry<String, Set<String>> label) {
        String attribute =
                "<attribute><name>%s</name><mutable>True</mutable><input_type>%s</input_type><default_value>%3$s</default_value><values>%3$s</values></attribute>";
        return "<label><name>" + Quoting.xml(label.getKey()) + "</name><type>any</type><attributes>"
                + attribute.formatted(KEY, "checkbox", "false")
                + label.getValue().stream()
                        .map(name -> attribute.formatted(Quoting.xml(name), "text", ""))
                        .collect(Collectors.joining())
                + "</attributes></label>";
    }

    private static Map<String, String> attributes(Tags tags) {
        Map<String, String> all = new TreeMap<>(tags.attributes());
        if (!tags.name().isEmpty()) {
            all.put(NAME, tags.name());
        }
        return all;
    }

    /** All shapes of a track are of one kind. */
    private static String shape(int frame, Estimate estimate, boolean asMask, boolean isKey) {
        Mask mask = !asMask
                ? Mask.EMPTY
                : estimate.mask().isEmpty()
                        ? Mask.of(new Box(
                                Math.max(0, estimate.box().centreX()),
                                Math.max(0, estimate.box().centreY()),
                                1,
                                1))
                        : estimate.mask();
        Box box = asMask ? mask.box() : estimate.box();
        Estimate written = new Estimate(
                        box, estimate.visible() && !(asMask && estimate.mask().isEmpty()), 0)
                .outlined(asMask ? mask.outline() : null);
        String place = asMask
                ? "rle=\"" + mask.outline().text().split(",", 5)[4].replace(",", ", ") + "\""
                        + numbers(
                                List.of("left", "top", "width", "height"), box.x(), box.y(), box.width(), box.height())
                : numbers(List.of("xtl", "ytl", "xbr", "ybr"), box.x(), box.y(), box.right(), box.bottom())
                        .strip();
        Map<String, String> attributes = new LinkedHashMap<>(Map.of(KEY, String.valueOf(isKey)));
        attributes.put(TRACKED, tracked(written));
        attributes.putAll(attributes(estimate.tags()));
        String kind = asMask ? "mask" : "box";
        return "    <" + kind + " frame=\"" + (frame - 1) + "\" keyframe=\"1\" outside=\"" + (written.visible() ? 0 : 1)
                + "\" occluded=\"0\" " + place + " z_order=\"0\">"
                + attributes.entrySet().stream()
                        .map(each -> "<attribute name=\"" + Quoting.xml(each.getKey()) + "\">"
                                + Quoting.xml(each.getValue()) + "</attribute>")
                        .collect(Collectors.joining())
                + "</" + kind + ">\n";
    }

    private static String numbers(List<String> names, double... values) {
        return IntStream.range(0, values.length)
                .mapToObj(i -> " " + names.get(i) + "=\"" + TrackFormat.numbers(values[i]) + "\"")
                .collect(Collectors.joining());
    }
}
