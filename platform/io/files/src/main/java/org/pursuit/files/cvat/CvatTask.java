package org.pursuit.files.cvat;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pursuit.api.Box;
import org.pursuit.api.InputException;
import org.pursuit.files.Folders;
import org.pursuit.files.boxes.BoxTable;

/** What CVAT's XML says of a task or a job. */
final class CvatTask {

    /** The texts of its own elements, such as "name", "size" and "start_frame", and of its image size. */
    final Map<String, String> values = new HashMap<>();

    /** The frames of the tasks before it in a project, whose export counts on through all of them. */
    private int offset;

    /** The one that is meant. */
    static CvatTask chosen(Path file, List<CvatTask> tasks) {
        String wanted = CvatFiles.task(file);
        List<CvatTask> byId = tasks.stream()
                .sorted(Comparator.comparingDouble(task -> task.number("id")))
                .toList();
        IntStream.range(1, byId.size())
                .forEach(i -> byId.get(i).offset =
                        byId.get(i - 1).offset + (int) byId.get(i - 1).number("size"));
        if (tasks.size() < 2 && wanted.isEmpty()) {
            return tasks.isEmpty() ? new CvatTask() : tasks.get(0);
        }
        return Stream.of("name", "id")
                .flatMap(key -> tasks.stream().filter(task -> wanted.equals(task.values.get(key))))
                .findFirst()
                .orElseThrow(() -> new InputException(file + " is a project with the tasks "
                        + tasks.stream()
                                .map(task -> task.text("name") + " (id " + task.text("id") + ")")
                                .collect(Collectors.joining(", "))
                        + "; pick one by adding # and its name or id to the file's name, as in "
                        + Folders.name(file).replaceFirst("#.*", "") + "#"
                        + (tasks.isEmpty() ? "1" : tasks.get(0).text("id"))));
    }

    int offset() {
        return offset;
    }

    /** Whether a shape with this attribute task_id, which may be empty, is in it. */
    boolean owns(String taskId) {
        return taskId.isEmpty() || text("id").isEmpty() || taskId.equals(text("id"));
    }

    /** Counted from 0, as in the video. */
    int start() {
        return (int) Math.max(0, Math.min(BoxTable.MOST_FRAMES, number("start_frame")));
    }

    /** The frame after its last, or 0. */
    double end() {
        return values.containsKey("stop_frame")
                ? number("stop_frame") + 1
                : values.containsKey("size") ? start() + number("size") : 0;
    }

    Box image() {
        return new Box(0, 0, number("width"), number("height"));
    }

    private String text(String name) {
        return values.getOrDefault(name, "");
    }

    private double number(String name) {
        return text(name).isEmpty() ? 0 : Double.parseDouble(text(name));
    }
}
