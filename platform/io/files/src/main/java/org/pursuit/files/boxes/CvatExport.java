package org.pursuit.files.boxes;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.Track;

/**
 * Writes CVAT for video 1.1, which counts frames and ids from 0. CVAT drops every box that is no keyframe and draws straight
 * lines instead, so all boxes are keyframes here, and an attribute marks the user's keys.
 */
final class CvatExport {
    static final String KEY_ATTRIBUTE = "key";

    private CvatExport() {}

    static String text(Track track, List<Key> keys) {
        Set<List<Integer>> keyed =
                keys.stream().map(key -> List.of(key.id(), key.frame())).collect(Collectors.toSet());
        StringBuilder xml = new StringBuilder(String.format(Locale.ROOT, """
        <?xml version="1.0" encoding="utf-8"?>
        <annotations>
          <version>1.1</version>
          <meta><task><size>%d</size><mode>interpolation</mode><start_frame>0</start_frame><stop_frame>%d</stop_frame>
            <labels><label><name>object</name><type>rectangle</type><attributes><attribute><name>key</name><mutable>True</mutable>
              <input_type>checkbox</input_type><default_value>false</default_value><values>false</values></attribute></attributes></label></labels>
          </task></meta>
        """, track.length(), track.length() - 1));
        List<Integer> ids = track.ids();
        for (int id : ids) {
            Track own = track.of(id);
            xml.append(
                    "  <track id=\"" + (ids.get(0) > 0 ? id - 1 : id) + "\" label=\"object\" source=\"semi-auto\">\n");
            Estimate before = Estimate.MISSING;
            for (int frame = 1; frame <= own.length(); frame++) {
                // CVAT carries a last box on to the end, unless it is told that the target has left.
                Estimate estimate = own.at(frame).box().isProper() ? own.at(frame) : before.hidden();
                if (own.at(frame).box().isProper() || before.visible()) {
                    xml.append(box(frame, estimate, keyed.contains(List.of(id, frame))));
                }
                before = estimate;
            }
            xml.append("  </track>\n");
        }
        return xml + "</annotations>\n";
    }

    private static String box(int frame, Estimate estimate, boolean isKey) {
        Box box = estimate.box();
        return "    <box frame=\"" + (frame - 1) + "\" keyframe=\"1\" outside=\"" + (estimate.visible() ? 0 : 1)
                + "\" occluded=\"0\" xtl=\"" + TrackFormat.numbers(box.x()) + "\" ytl=\"" + TrackFormat.numbers(box.y())
                + "\" xbr=\"" + TrackFormat.numbers(box.right()) + "\" ybr=\"" + TrackFormat.numbers(box.bottom())
                + "\" z_order=\"0\"><attribute name=\"" + KEY_ATTRIBUTE + "\">" + isKey + "</attribute></box>\n";
    }
}
