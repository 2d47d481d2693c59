package org.pursuit.trackers.external;

import static java.util.Objects.requireNonNull;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.Tracker;
import org.pursuit.files.Folders;
import org.pursuit.files.ProgramFailure;

/** Talks to shim.py, which says how. Frames go through a pipe as they are. */
final class PythonTracker implements Tracker {
    private static final int START_PATIENCE = 4;

    private final ChildProcess child;
    private final DataOutputStream requests;
    private final DataInputStream answers;
    private final String name;
    private final double timeout;
    private final LastBox last = new LastBox();

    PythonTracker(Path file, double timeout, int seed) {
        this.timeout = timeout;
        name = Folders.name(file);
        // With -c no file is needed, and with -B none is left.
        ProcessBuilder builder = new ProcessBuilder(
                PythonSources.interpreter(),
                "-B",
                "-u",
                "-c",
                "import os; exec(compile(os.environ.pop('PURSUIT_SHIM'), '<pursuit>', 'exec'))",
                file.toString(),
                String.valueOf(seed));
        builder.environment().putAll(Map.of("PURSUIT_SHIM", shim(), "PYTHONIOENCODING", "utf-8:replace"));
        child = new ChildProcess(name, builder, "install Python 3 with NumPy, or name it in PURSUIT_PYTHON", () -> {});
        requests = new DataOutputStream(child.process.getOutputStream());
        answers = new DataInputStream(child.process.getInputStream());
        try {
            child.exchange(START_PATIENCE * timeout, () -> {
                skipToShim();
                return answer();
            });
        } catch (RuntimeException e) {
            child.close();
            throw e;
        }
    }

    @Override
    public void start(Frame frame, Box target) {
        last.start(target);
        child.exchange(START_PATIENCE * timeout, () -> ask(frame, target));
    }

    @Override
    public boolean restarts() {
        return true;
    }

    @Override
    public Estimate track(Frame frame) {
        return child.exchange(timeout, () -> ask(frame, Box.NONE));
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

    /** An interpreter's wrapper, or its site files, may print before the shim starts. */
    private void skipToShim() throws IOException {
        for (int zeros = 0; zeros < Integer.BYTES; ) {
            zeros = answers.readByte() == 0 ? zeros + 1 : 0;
        }
    }

    private Estimate ask(Frame frame, Box target) throws IOException {
        requests.writeInt(frame.width());
        requests.writeInt(frame.height());
        for (double value : new double[] {target.x(), target.y(), target.width(), target.height()}) {
            requests.writeDouble(value);
        }
        requests.write(frame.rgb());
        requests.flush();
        return answer();
    }

    private Estimate answer() throws IOException {
        int length = answers.readInt();
        if (length > 0) {
            throw new ProgramFailure(
                    name + " failed:\n" + new String(answers.readNBytes(length), StandardCharsets.UTF_8).strip());
        }
        Box box = new Box(answers.readDouble(), answers.readDouble(), answers.readDouble(), answers.readDouble());
        return last.of(new Estimate(box, true, 1), answers.readDouble());
    }

    private static String shim() {
        try (InputStream text = requireNonNull(PythonTracker.class.getResourceAsStream("shim.py"))) {
            return new String(text.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
