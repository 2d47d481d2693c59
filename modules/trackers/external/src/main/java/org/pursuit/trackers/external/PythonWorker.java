package org.pursuit.trackers.external;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.files.Digests;
import org.pursuit.files.Json;
import org.pursuit.files.ProgramFailure;
import org.pursuit.files.boxes.TrackFormat;

/** A Python process that runs _bridge.py, which says how they talk. Frames go through a pipe as they are. */
final class PythonWorker implements AutoCloseable {

    /** With -c no file is needed, and with -B none is left. */
    static final String LOADER = "import os; exec(compile(os.environ.pop('PURSUIT_SOURCE'), '<pursuit>', 'exec'))";

    /** What it has loaded. */
    final Object code;

    private final ChildProcess child;
    private final DataOutputStream requests;
    private final DataInputStream answers;
    private final String name;
    private final Map<String, String> opened = new TreeMap<>();
    private boolean greeted;
    private boolean failed;

    /** The builder's command is the interpreter. */
    PythonWorker(Object code, String name, ProcessBuilder python) {
        this.code = code;
        this.name = name;
        python.command(Stream.concat(python.command().stream(), Stream.of("-B", "-u", "-c", LOADER))
                .toList());
        python.environment()
                .putAll(Map.of("PURSUIT_SOURCE", PythonSources.own("_bridge.py"), "PYTHONIOENCODING", "utf-8:replace"));
        child = new ChildProcess(name, python, "install Python 3 with NumPy, or name it in PURSUIT_PYTHON", () -> {});
        requests = new DataOutputStream(child.process.getOutputStream());
        answers = new DataInputStream(child.process.getInputStream());
    }

    JsonNode ask(String what, Map<String, ?> values, @Nullable Frame frame, double seconds) {
        Map<String, Object> request = new HashMap<>(values);
        request.put("do", what);
        if (frame != null) {
            request.putAll(Map.of("width", frame.width(), "height", frame.height()));
        }
        failed = true;
        JsonNode answer = child.exchange(seconds, () -> exchange(Json.bytes(request), frame));
        if (answer.has("error")) {
            throw new ProgramFailure(
                    name + " failed:\n" + answer.path("error").asText().strip());
        }
        failed = false;
        answer.path("read").forEach(file -> opened.put(file.asText(), Digests.ofContent(file.asText())));
        answer.path("written").forEach(file -> opened.remove(file.asText()));
        return answer;
    }

    /** Since the process began. */
    Map<String, String> opened() {
        return Map.copyOf(opened);
    }

    boolean isSound() {
        return !failed && child.process.isAlive();
    }

    @Override
    public void close() {
        try (child) {
            child.end(() -> {
                requests.close();
                return true;
            });
        }
    }

    /** NaN for a null. */
    static double[] numbers(JsonNode list) {
        return list.valueStream()
                .mapToDouble(each -> each.isNumber() ? each.asDouble() : Double.NaN)
                .toArray();
    }

    /** A row's box, which starts at a place. */
    static Box box(JsonNode row, int from) {
        double[] v = numbers(row);
        return v.length < from + 4 ? Box.NONE : new Box(v[from], v[from + 1], v[from + 2], v[from + 3]);
    }

    /** A class in words or by its number, or empty. */
    static String className(JsonNode cell) {
        return cell.isNumber() ? TrackFormat.numbers(cell.asDouble()) : cell.isTextual() ? cell.asText() : "";
    }

    private JsonNode exchange(byte[] request, @Nullable Frame frame) throws IOException {
        // An interpreter's wrapper, or its site files, may print before the bridge starts.
        for (int zeros = 0; !greeted; greeted = zeros == Integer.BYTES) {
            zeros = answers.readByte() == 0 ? zeros + 1 : 0;
        }
        requests.writeInt(request.length);
        requests.write(request);
        requests.write(frame == null ? new byte[0] : frame.rgb());
        requests.flush();
        return Json.parse(answers.readNBytes(answers.readInt()));
    }
}
