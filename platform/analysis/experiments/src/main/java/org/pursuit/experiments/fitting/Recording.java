package org.pursuit.experiments.fitting;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.InputException;
import org.pursuit.api.Label;
import org.pursuit.api.Truth;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.Futures;
import org.pursuit.experiments.Run;
import org.pursuit.experiments.RunEnvironment;
import org.pursuit.experiments.TrackerVariant;
import org.pursuit.files.AtomicFiles;
import org.pursuit.filter.candidates.Observing;
import org.pursuit.filter.weighing.Decision;
import org.pursuit.filter.weighing.Hypotheses;
import org.pursuit.filter.weighing.Observation;
import org.pursuit.filter.weighing.Weighing;

/**
 * One run's candidates and evidence beside the truth, from the second frame on. Deciding again on it needs no pixels.
 *
 * @param footage runs with the same footage are never on both sides of a cross-validation
 */
public record Recording(String name, String footage, Box image, Box first, List<Step> steps) {
    private static final String FORMAT = "Pursuit recording format 1";
    private static final Run.Options OPTIONS = new Run.Options(1, "cpu", 1);

    /** The box that was decided on, and the one that was reported once the features had fitted it. */
    public record Step(Observation observation, Label truth, Box decided, Box reported) {
        /** What would have been reported for another box. */
        Box fitted(Box box) {
            double across = box.width() / decided.width();
            double down = box.height() / decided.height();
            return new Box(
                    box.x() + across * (reported.x() - decided.x()),
                    box.y() + down * (reported.y() - decided.y()),
                    across * reported.width(),
                    down * reported.height());
        }

        /** 0 while the target is hidden. */
        double overlap(Box box) {
            return truth.isVisible() ? fitted(box).overlap(truth.box()) : 0;
        }
    }

    /** Runs a tracker on one thread. The truth goes into the recording, and never to the tracker. */
    public static Recording of(RunEnvironment environment, TrackerVariant variant, Clip clip) {
        Truth truth = clip.truth().orElse(Truth.NONE);
        Box first = clip.firstBox();
        List<Step> steps = new ArrayList<>();
        try (Run run = new Run(environment, variant, OPTIONS);
                FrameStream frames = clip.open()) {
            Observing observing = observing(run, variant);
            Frame frame = requireNonNull(frames.next());
            Box image = frame.bounds();
            run.start(frame, first);
            for (frame = frames.next(); frame != null && frame.number() <= truth.length(); frame = frames.next()) {
                Futures.stopIfInterrupted();
                Box reported = run.track(frame).box();
                steps.add(new Step(
                        observing.observation(),
                        truth.at(frame.number()),
                        observing.decision().box(),
                        reported));
            }
            return new Recording(clip.name(), clip.address().input(), image, first, steps);
        }
    }

    /** The coefficients that a tracker decides by. */
    static Weighing weighing(RunEnvironment environment, TrackerVariant variant) {
        try (Run run = new Run(environment, variant, OPTIONS)) {
            return observing(run, variant).weighing();
        }
    }

    private static Observing observing(Run run, TrackerVariant variant) {
        return run.as(Observing.class)
                .orElseThrow(
                        () -> new InputException(
                                "tracker '" + variant.name()
                                        + "' has no weighing to fit; give pursuit, pursuit-net, a variant of them, or a tracker with calibrated=true"));
    }

    /** Decides again, with other coefficients. */
    public List<Decision> replay(Weighing weighing) {
        Hypotheses filter = new Hypotheses(weighing, image, first);
        return steps.stream().map(step -> filter.step(step.observation)).toList();
    }

    public void write(Path file) {
        AtomicFiles.write(file, temporary -> {
            try (DataOutputStream out = new DataOutputStream(
                    new BufferedOutputStream(new GZIPOutputStream(Files.newOutputStream(temporary))))) {
                for (String text : List.of(FORMAT, name, footage)) {
                    out.writeUTF(text);
                }
                write(out, image, first);
                out.writeInt(steps.size());
                for (Step step : steps) {
                    write(out, step);
                }
            }
        });
    }

    /** It is empty if the file is missing, damaged or of another format: the run is then recorded again. */
    public static Optional<Recording> read(Path file) {
        try (DataInputStream in =
                new DataInputStream(new BufferedInputStream(new GZIPInputStream(Files.newInputStream(file))))) {
            if (!in.readUTF().equals(FORMAT)) {
                return Optional.empty();
            }
            String name = in.readUTF();
            String footage = in.readUTF();
            Box image = box(in);
            Box first = box(in);
            List<Step> steps = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                steps.add(step(in));
            }
            // The checksum is read at the end.
            return in.read() < 0 ? Optional.of(new Recording(name, footage, image, first, steps)) : Optional.empty();
        } catch (IOException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static void write(DataOutputStream out, Step step) throws IOException {
        out.writeUTF(step.truth.state().name());
        out.writeDouble(step.truth.covered());
        write(out, step.truth.box(), step.decided, step.reported);
        out.writeDouble(step.observation.cameraX());
        out.writeDouble(step.observation.cameraY());
        out.writeBoolean(step.observation.settled());
        out.writeInt(step.observation.proposals().size());
        for (Observation.Proposal proposal : step.observation.proposals()) {
            write(out, proposal.box());
            out.writeInt(proposal.evidence().size());
            for (Map.Entry<String, Double> term : proposal.evidence().entrySet()) {
                out.writeUTF(term.getKey());
                out.writeDouble(term.getValue());
            }
        }
    }

    private static Step step(DataInputStream in) throws IOException {
        Label.State state = Label.State.valueOf(in.readUTF());
        double covered = in.readDouble();
        Label truth = new Label(box(in), state, covered);
        Box decided = box(in);
        Box reported = box(in);
        List<Observation.Proposal> proposals = new ArrayList<>();
        Observation observation =
                new Observation(proposals, in.readDouble(), in.readDouble(), List.of(), in.readBoolean());
        for (int left = in.readInt(); left > 0; left--) {
            Box box = box(in);
            Map<String, Double> evidence = new LinkedHashMap<>();
            for (int terms = in.readInt(); terms > 0; terms--) {
                evidence.put(in.readUTF().intern(), in.readDouble());
            }
            proposals.add(new Observation.Proposal(box, evidence));
        }
        return new Step(observation, truth, decided, reported);
    }

    private static void write(DataOutputStream out, Box... boxes) throws IOException {
        for (Box box : boxes) {
            for (double value : new double[] {box.x(), box.y(), box.width(), box.height()}) {
                out.writeDouble(value);
            }
        }
    }

    private static Box box(DataInputStream in) throws IOException {
        return new Box(in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble());
    }
}
