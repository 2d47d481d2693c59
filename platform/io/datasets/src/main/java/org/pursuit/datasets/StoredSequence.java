package org.pursuit.datasets;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.InputException;
import org.pursuit.api.Sequence;
import org.pursuit.api.Truth;
import org.pursuit.datasets.frames.FootageStamps;
import org.pursuit.files.Digests;
import org.pursuit.files.Folders;
import org.pursuit.files.boxes.BoxContext;
import org.pursuit.files.boxes.TruthFiles;
import org.pursuit.media.ValueRange;

/**
 * Footage on disk.
 *
 * @param limit the frames after which it ends, whatever more the footage holds
 * @param rate the frames in a second, if the data set says; or else 0
 */
record StoredSequence(
        String name,
        Footage footage,
        Optional<Truth> truth,
        int limit,
        List<String> truthNotes,
        double rate,
        FootageStamps stamps)
        implements Sequence {

    /** The benchmark itself ends these early. */
    private static final Map<String, Integer> OTB_ENDS =
            Map.of("Football1", 74, "Freeman3", 460, "Freeman4", 283, "Diving", 215);

    StoredSequence(String name, Footage footage, Optional<Truth> truth, int limit, List<String> truthNotes) {
        this(name, footage, truth, limit, truthNotes, 0);
    }

    StoredSequence(
            String name, Footage footage, Optional<Truth> truth, int limit, List<String> truthNotes, double rate) {
        this(name, footage, truth, limit, truthNotes, rate, new FootageStamps(footage::files));
    }

    StoredSequence at(double newRate) {
        return new StoredSequence(name, footage, truth, limit, truthNotes, newRate, stamps);
    }

    /** Footage with the annotation in a file, which counts its pixels from an origin unless its form says otherwise. */
    static StoredSequence of(String name, Footage footage, Optional<Path> annotation, int origin) {
        return of(name, footage, origin, context -> annotation.flatMap(file -> truthIn(file, context)));
    }

    static StoredSequence of(String name, Footage footage, int origin, Function<BoxContext, Optional<Truth>> reader) {
        List<String> notes = new ArrayList<>();
        Optional<Truth> truth = reader.apply(
                        new BoxContext(origin, once(footage), footage.length(), List.of(), notes::add))
                .map(footage::aligned);
        return new StoredSequence(name, footage.suiting(truth), truth, Integer.MAX_VALUE, List.copyOf(notes));
    }

    /** Each asking would decode a frame. */
    private static Supplier<Optional<Box>> once(Footage footage) {
        Map<Integer, Optional<Box>> known = new HashMap<>();
        return () -> known.computeIfAbsent(1, frame -> footage.bounds());
    }

    boolean hasRate() {
        return rate > 0 || footage.rate() > 0;
    }

    StoredSequence shownBy(ValueRange range) {
        if (footage.range().isEmpty()) {
            throw new InputException(
                    name + " is in 8 bits or is colour video, so it has no range to set; leave the range out");
        }
        return new StoredSequence(name, footage.shownBy(range), truth, limit, truthNotes, rate, stamps);
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>(footage.notes());
        notes.addAll(truthNotes);
        footage.range()
                .filter(range -> !range.isFull())
                .ifPresent(range -> notes.add(name + " is not in 8 bits; its values " + range
                        + " are shown as black and white (--range LOW,HIGH sets them)"));
        if (footage.length() > limit && OTB_ENDS.getOrDefault(name, 0) != limit) {
            notes.add(name + " has " + limit + " rows of labels for " + footage.length()
                    + " frames; row 1 is taken as frame 1, and it ends with its labels");
        }
        return notes;
    }

    @Override
    public int length() {
        return Math.min(limit, footage.length());
    }

    @Override
    public double framesPerSecond() {
        return rate > 0 ? rate : footage.rate() > 0 ? footage.rate() : Sequence.super.framesPerSecond();
    }

    @Override
    public String fingerprint() {
        return Digests.ofFiles(footage.files()) + "-" + length()
                + footage.range().map(range -> "-" + range).orElse("");
    }

    @Override
    public FrameStream open() {
        return openFrom(1);
    }

    @Override
    public FrameStream openFrom(int first) {
        stamps.check(first);
        FrameStream frames = footage.openFrom(first);
        return new FrameStream() {
            private int next = first;

            @Override
            public @Nullable Frame next() {
                // A file that is half replaced would otherwise be called damaged.
                stamps.check(next);
                Frame frame = next <= limit ? frames.next() : null;
                stamps.check(next++);
                if (frame == null) {
                    stamps.checkAll();
                }
                return frame != null && rate > 0 ? frame.withTime((frame.number() - 1) / rate) : frame;
            }

            @Override
            public List<String> warnings() {
                return frames.warnings();
            }

            @Override
            public void close() {
                frames.close();
            }
        };
    }

    /** A table or an export that cannot be read may be meant for another tool, and the footage can still be tracked. */
    private static Optional<Truth> truthIn(Path file, BoxContext context) {
        try {
            return Optional.of(TruthFiles.read(file, context));
        } catch (InputException e) {
            if (Folders.name(file).toLowerCase(Locale.ROOT).endsWith(".txt")) {
                throw e;
            }
            context.notes().accept("the annotation is left out: " + e.getMessage());
            return Optional.empty();
        }
    }
}
