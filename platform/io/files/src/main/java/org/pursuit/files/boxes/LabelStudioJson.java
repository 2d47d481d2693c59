package org.pursuit.files.boxes;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.InputException;
import org.pursuit.api.Tags;
import org.pursuit.files.Json;

/** Label Studio's JSON or JSON-MIN of one video: key frames that count from 1, with boxes in hundredths of the image. */
final class LabelStudioJson {
    private LabelStudioJson() {}

    static BoxTable read(Path file, BoxContext context) {
        JsonNode root = Json.read(file, JsonNode.class);
        if (root.isArray() && root.size() > 1) {
            throw new InputException(
                    file + " holds " + root.size() + " tasks of Label Studio; export this video's task alone");
        }
        List<JsonNode> regions =
                annotation(root.isArray() ? root.path(0) : root, file, context).findParents("sequence");
        KeyFrames keys = new KeyFrames(file);
        double length = regions.stream()
                .mapToDouble(region -> region.path("framesCount").asDouble())
                .max()
                .orElse(0);
        Box image = regions.isEmpty() ? Box.NONE : context.bounds(file, "Label Studio's boxes");
        for (int id = 1; id <= regions.size(); id++) {
            Tags tags = Tags.ofClass(regions.get(id - 1).path("labels").path(0).asText());
            for (JsonNode key : regions.get(id - 1).path("sequence")) {
                Box box = new Box(
                        percent(key, "x", image.width()),
                        percent(key, "y", image.height()),
                        percent(key, "width", image.width()),
                        percent(key, "height", image.height()));
                if (!box.isProper()) {
                    throw new InputException(file + " has a key frame with no box; export it again");
                }
                Box upright = KeyFrames.turned(box, key.path("rotation").asDouble(), box.x(), box.y());
                keys.add(
                        new BoxRow(
                                1,
                                keys.frame(key.path("frame").asDouble()),
                                id,
                                new Estimate(upright, true, Double.NaN).tagged(tags)),
                        key.path("enabled").asBoolean(true));
            }
        }
        // It numbers frames by the rate in its own settings, which is 24 unless it is told the video's.
        if (length > 0 && context.frames() > 0 && Math.abs(length - context.frames()) > 2 + 0.01 * length) {
            throw new InputException(file + " counts " + (int) length + " frames, and the video has " + context.frames()
                    + "; set frameRate in Label Studio to the video's own rate, and export it again");
        }
        return keys.table(1, length > 0 ? length : context.frames());
    }

    private static JsonNode annotation(JsonNode task, Path file, BoxContext context) {
        List<JsonNode> done = new ArrayList<>();
        task.path("annotations").forEach(done::add);
        done.removeIf(each -> each.path("was_cancelled").asBoolean());
        if (done.size() > 1) {
            context.notes().accept(file + " has " + done.size() + " annotations of the video; the last is taken");
        }
        return done.isEmpty()
                ? (task.has("annotations") ? MissingNode.getInstance() : task)
                : done.get(done.size() - 1).path("result");
    }

    private static double percent(JsonNode key, String name, double whole) {
        return key.path(name).asDouble(Double.NaN) * whole / 100;
    }
}
