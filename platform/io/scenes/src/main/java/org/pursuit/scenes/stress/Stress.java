package org.pursuit.scenes.stress;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.pursuit.api.InputException;
import org.pursuit.api.Parameter;
import org.pursuit.api.Sequence;
import org.pursuit.api.Settings;

/** The ways to make any sequence harder. Each one changes the truth to record what it hides. */
public enum Stress {
    OCCLUDER(
            "A nearer, textured board that slides in, hides the whole target for some frames, and slides on.",
            Span.FROM,
            Span.FRAMES,
            Occluders.DIRECTION,
            Occluders.SPEED,
            Occluders.SEED),
    PILLAR(
            "An upright, textured post that stands all the time where the target is in the middle of the span.",
            Span.FROM,
            Span.FRAMES,
            Occluders.WIDTH,
            Occluders.SEED),
    BLOCK("A blocked view: the frames are dark, with no depth.", Span.FROM, Span.FRAMES),
    SKIP("Frames are dropped, so that the target jumps.", Span.FROM, Span.FRAMES, Degradations.EVERY),
    BLUR("The frames are blurred.", Span.FROM, Span.FRAMES, Degradations.RADIUS),
    LIGHT("The light changes at once.", Span.FROM, Span.FRAMES, Degradations.GAIN),
    PAN(
            "A crop that drifts over the frames, and is jolted at times, as by a moving camera.",
            Panning.SHARE,
            Panning.EVERY),
    LATE("It starts at a later frame, with that frame's box.", Span.FROM),
    REVERSE("It runs backward."),
    TARGET("One target of a crowd, from its first box to its last, as a sequence of its own.", StartVariations.ID),
    SHIFT(
            "The first box is set off, as by a careless hand.",
            StartVariations.RIGHT,
            StartVariations.DOWN,
            StartVariations.SCALE);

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
        return own;
    }

    public Sequence apply(Sequence source, Map<String, ?> changes) {
        Settings settings = Settings.of(parameters(), changes);
        if (own.contains(Span.FROM) && source.length() > 0 && settings.get(Span.FROM) > source.length()) {
            throw new InputException("stress '" + id() + "' starts at frame " + settings.get(Span.FROM) + ", but "
                    + source.name() + " has " + source.length() + "; lower 'from'");
        }
        String name = source.name() + "+" + id();
        // The truth places the boards, so it is a part of the pictures.
        int placement =
                this == OCCLUDER || this == PILLAR ? source.truth().toString().hashCode() : 0;
        String fingerprint = source.fingerprint() + "+" + id() + settings.asMap() + placement;
        Function<Alteration, Sequence> altered =
                alteration -> new AlteredSequence(source, name, fingerprint, alteration);
        StartVariations recuts = new StartVariations(source, name, fingerprint);
        return switch (this) {
            case OCCLUDER -> altered.apply(Occluders.passing(source, Span.of(settings), settings));
            case PILLAR -> altered.apply(Occluders.row(source, Span.of(settings), settings));
            case BLOCK -> altered.apply(Degradations.block(Span.of(settings)));
            case BLUR -> altered.apply(Degradations.blur(Span.of(settings), settings.get(Degradations.RADIUS)));
            case SKIP -> altered.apply(Degradations.skip(Span.of(settings), settings.get(Degradations.EVERY)));
            case LIGHT -> altered.apply(Degradations.light(Span.of(settings), settings.get(Degradations.GAIN)));
            case PAN ->
                new Panning(source, name, fingerprint, settings.get(Panning.SHARE), settings.get(Panning.EVERY));
            case LATE -> recuts.late(settings.get(Span.FROM));
            case TARGET -> recuts.target(settings.get(StartVariations.ID));
            case REVERSE -> recuts.reversed();
            case SHIFT -> recuts.shifted(settings);
        };
    }
}
