package org.pursuit.scripting;

import groovy.lang.Closure;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Context;
import org.pursuit.api.Detection;
import org.pursuit.api.Detector;
import org.pursuit.api.DetectorPlugin;
import org.pursuit.api.Settings;

/** A closure of a frame, which gives a list of boxes or detections. */
final class ClosureDetector extends ClosurePart implements DetectorPlugin {
    ClosureDetector(String id, Closure<?> body) {
        super(id, body);
    }

    @Override
    public Detector create(Settings settings, Context context) {
        return frame -> call(this::detections, frame);
    }

    private List<Detection> detections(@Nullable Object result) {
        if (result == null) {
            return List.of();
        }
        List<?> items = result instanceof List<?> list && list.stream().noneMatch(Number.class::isInstance)
                ? list
                : List.of(result);
        return items.stream()
                .map(item -> item instanceof Detection detection ? detection : new Detection(box(item), 1))
                .toList();
    }
}
