package org.pursuit.scenes;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.pursuit.api.InputException;
import org.pursuit.api.Parameter;
import org.pursuit.api.Sequence;
import org.pursuit.api.Settings;

/** The ways to make any sequence harder. Each one changes the truth to record what it hides. */
public enum Stress {
    OCCLUDER(
            "A nearer, textured board that slides in, hides the whole target for some frames, and slides on.",
            Occluders.DIRECTION,
            Occluders.SPEED,
            Occluders.SEED),
    PILLAR(
            "An upright, textured post that stands all the time where the target is in the middle of the span.",
            Occluders.WIDTH,
            Occluders.SEED),
    BLOCK("A blocked view: the frames are dark, with no depth."),
    SKIP("Frames are dropped, so that the target jumps.", Degradations.EVERY),
    BLUR("The frames are blurred.", Degradations.RADIUS),
    LIGHT("The light changes at once.", Degradations.GAIN);

    static final Parameter<Integer> FROM =
            Parameter.integer("from", 20, 2, Integer.MAX_VALUE, "The first frame of the span.");
    static final Parameter<Integer> FRAMES =
            Parameter.integer("frames", 30, 1, 1_000_000_000, "The length of the span.");

    private final String help;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<Parameter<?>> own;

    Stress(String help, Parameter<?>... own) {
        this.help = help;
        this.own = List.of(own);
    }

    public static Stress named(String id) {
        return Arrays.stream(values())
                .filter(stress -> stress.id().equals(id))
                .findFirst()
                .orElseThrow(() -> InputException.unknown(
                        "stress", id, Arrays.stream(values()).map(Stress::id).toList()));
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String help() {
        return help;
    }

    public List<Parameter<?>> parameters() {
        return Stream.concat(Stream.<Parameter<?>>of(FROM, FRAMES), own.stream())
                .toList();
    }

    public Sequence apply(Sequence source, Map<String, ?> changes) {
        Settings settings = Settings.of(parameters(), changes);
        Span span = new Span(settings.get(FROM), settings.get(FRAMES));
        if (source.length() > 0 && span.from() > source.length()) {
            throw new InputException("stress '" + id() + "' starts at frame " + span.from() + ", but " + source.name()
                    + " has " + source.length() + "; lower 'from'");
        }
        String name = source.name() + "+" + id();
        // The truth places the boards, so it is a part of the pictures.
        int placement =
                this == OCCLUDER || this == PILLAR ? source.truth().toString().hashCode() : 0;
        String fingerprint = source.fingerprint() + "+" + id() + settings.asMap() + placement;
        return new AlteredSequence(
                source,
                name,
                fingerprint,
                switch (this) {
                    case OCCLUDER -> Occluders.passing(source, span, settings);
                    case PILLAR -> Occluders.standing(source, span, settings);
                    case BLOCK -> Degradations.block(span);
                    case BLUR -> Degradations.blur(span, settings.get(Degradations.RADIUS));
                    case SKIP -> Degradations.skip(span, settings.get(Degradations.EVERY));
                    case LIGHT -> Degradations.light(span, settings.get(Degradations.GAIN));
                });
    }
}
