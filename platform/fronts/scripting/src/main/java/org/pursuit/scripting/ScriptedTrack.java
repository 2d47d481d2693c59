package org.pursuit.scripting;

import groovy.lang.Closure;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pursuit.api.Box;
import org.pursuit.api.InputException;
import org.pursuit.api.Mask;
import org.pursuit.api.Prompt;
import org.pursuit.api.Track;
import org.pursuit.api.Truth;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.Run;
import org.pursuit.experiments.TrackerVariant;
import org.pursuit.experiments.fitting.JudgedOptions;
import org.pursuit.experiments.masks.MaskKeys;
import org.pursuit.experiments.solving.Solve;
import org.pursuit.experiments.targets.FirstKeys;
import org.pursuit.experiments.targets.KeyedRun;
import org.pursuit.experiments.targets.Span;
import org.pursuit.experiments.targets.Tracklets;
import org.pursuit.files.boxes.Key;
import org.pursuit.files.boxes.KeyFiles;
import org.pursuit.filter.weighing.Weighing;

/** A script's call of {@code track}, from its named arguments. */
final class ScriptedTrack {
    private final Session session;
    private final Arguments arguments;
    private final Clip clip;

    ScriptedTrack(Session session, Map<?, ?> options, Clip clip) {
        this.session = session;
        this.clip = clip;
        arguments = new Arguments(
                "track",
                options,
                List.of(
                        "seed",
                        "box",
                        "boxes",
                        "keys",
                        "targets",
                        "from",
                        "to",
                        "backwards",
                        "backend",
                        "solve",
                        "kept",
                        "weighing",
                        "point",
                        "points",
                        "mask",
                        "segmenter",
                        "find",
                        "detector"));
    }

    Track follow(TrackerVariant tracker, Closure<?> visitor) {
        Truth truth = clip.truth().orElse(Truth.NONE);
        KeyedRun run = run(tracker);
        Track track = run.follow((frame, estimate, runs) ->
                visitor.call(new Step(frame, estimate, truth.at(frame.number()), () -> KeyedRun.insight(runs))));
        run.warnings().forEach(session::noteOnce);
        return track;
    }

    JudgedOptions judge(TrackerVariant tracker) {
        KeyedRun run = run(tracker.solving(Solve.WHOLE));
        run.follow((frame, estimate, runs) -> {});
        return new JudgedOptions(run, clip);
    }

    /** From [x, y], or from the text that --point takes. */
    static List<Prompt.Click> clicks(Object point) {
        return MaskKeys.clicks(
                Arguments.flat(point).stream().map(Object::toString).collect(Collectors.joining(",")));
    }

    private TrackerVariant varied(TrackerVariant named) {
        TrackerVariant tracker = arguments
                .optional("segmenter")
                .map(id -> named.with(Map.of("segmenter", id)))
                .orElse(named);
        List<String> classes =
                arguments.list("find").stream().map(Object::toString).toList();
        String detector = arguments.text("detector", "");
        return classes.isEmpty() && detector.isEmpty()
                ? tracker
                : tracker.finding(classes, detector, session.plugins());
    }

    private List<Key> givenKeys(TrackerVariant tracker, List<Box> boxes, int frame) {
        List<Key> keys = keys();
        for (Object mask : arguments.list("mask")) {
            keys = mask instanceof Mask own
                    ? Stream.concat(
                                    keys.stream(),
                                    Stream.of(MaskKeys.key(
                                            frame,
                                            keys.stream()
                                                            .mapToInt(Key::id)
                                                            .max()
                                                            .orElse(0)
                                                    + 1,
                                            own,
                                            "mask:")))
                            .toList()
                    : MaskKeys.withImage(keys, mask.toString(), clip, frame, session::noteOnce);
        }
        keys = FirstKeys.drawn(boxes, frame, keys);
        for (Object point : Stream.concat(arguments.optional("point").stream(), items("points"))
                .toList()) {
            keys = MaskKeys.withClicks(keys, clicks(point), session.environment(), tracker, clip, frame);
        }
        return keys;
    }

    private KeyedRun run(TrackerVariant named) {
        TrackerVariant varied = varied(named);
        Span span = Span.parse(clip, arguments.text("from", ""), arguments.text("to", ""), arguments.flag("backwards"));
        List<String> targets =
                arguments.list("targets").stream().map(Object::toString).toList();
        List<Box> boxes = Stream.concat(arguments.optional("box").stream(), items("boxes"))
                .map(box -> ClosurePart.asBox(box)
                        .orElseThrow(() -> new InputException("box: needs a Box or [x, y, w, h]")))
                .toList();
        List<Key> said = givenKeys(varied, boxes, span.from());
        List<Key> given = said.isEmpty() && !varied.findsAll()
                ? session.display().map(window -> window.keys(clip)).orElse(said)
                : said;
        TrackerVariant tracker = given.stream()
                        .anyMatch(key -> key.outline() != null && key.outline().isMask())
                ? varied.masking()
                : varied;
        List<Key> keys = FirstKeys.picked(
                given.isEmpty() && !tracker.findsAll()
                        ? FirstKeys.of(clip, span, tracker.findsTarget() && targets.isEmpty())
                        : given,
                targets);
        KeyedRun run = new KeyedRun(
                session.environment(),
                arguments
                        .optional("solve")
                        .map(id -> tracker.solving(Solve.named(id.toString())))
                        .orElse(tracker),
                Run.Options.seeded(arguments.integer("seed", 1)).on(arguments.text("backend", "auto")),
                clip,
                keys,
                span);
        arguments.optional("weighing").ifPresent(file -> run.weighedBy(Weighing.read(file.toString())));
        if (arguments.optional("kept").orElseGet(Tracklets::new) instanceof Tracklets kept) {
            return run.keeping(kept);
        }
        throw new InputException("kept: needs what keptCandidates() gives");
    }

    private List<Key> keys() {
        if (arguments.optional("keys").orElse(List.of()) instanceof List<?> rows) {
            return IntStream.range(0, rows.size())
                    .mapToObj(i -> {
                        if (rows.get(i) instanceof Key key) {
                            return key;
                        }
                        List<Object> row = Arguments.flat(rows.get(i));
                        if (row.size() == 3
                                && row.get(0) instanceof Number frame
                                && row.get(1) instanceof Number id
                                && row.get(2) instanceof Mask mask) {
                            return MaskKeys.key(frame.intValue(), id.intValue(), mask, "key " + (i + 1));
                        }
                        boolean hides = row.size() == 2;
                        Optional<Box> box = hides
                                ? Optional.of(Box.NONE)
                                : row.size() < 3
                                        ? Optional.empty()
                                        : ClosurePart.asBox(row.size() == 3 ? row.get(2) : row.subList(2, row.size()));
                        if (box.isEmpty()
                                || !(row.get(0) instanceof Number frame)
                                || !(row.get(1) instanceof Number id)) {
                            throw new InputException("key " + (i + 1) + " is not [frame, id, x, y, w, h]; correct it");
                        }
                        return new Key(frame.intValue(), id.intValue(), box.get(), !hides, "key " + (i + 1));
                    })
                    .toList();
        }
        return KeyFiles.read(
                Path.of(arguments.text("keys", "")),
                clip.boxContext(0, session.environment().progress()::note));
    }

    private Stream<?> items(String name) {
        Object given = arguments.optional(name).orElse(List.of());
        return given instanceof List<?> list ? list.stream() : Stream.of(given);
    }
}
