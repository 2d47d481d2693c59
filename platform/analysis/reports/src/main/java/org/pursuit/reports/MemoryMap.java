package org.pursuit.reports;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.InputException;
import org.pursuit.api.Insight;
import org.pursuit.api.Pose;
import org.pursuit.api.Sequence;
import org.pursuit.files.AtomicFiles;
import org.pursuit.files.boxes.TrackFormat;

/** What a memory prior has stored over a sequence. */
public record MemoryMap(List<Insight.Memory> states, Sequence sequence) {
    /** Draws it over the first frame if the name ends in .svg. Otherwise writes a track CSV, which the prior can load. */
    public void save(String file) {
        if (states.isEmpty()) {
            throw new InputException(
                    file + " is not written, because this tracker has stored nothing; use one with the prior 'memory'");
        }
        AtomicFiles.writeText(Path.of(file), file.toLowerCase(Locale.ROOT).endsWith(".svg") ? svg() : csv());
    }

    /** Loaded states are from before frame 1, so all are shifted to count from there. */
    private String csv() {
        int shift = Math.max(0, 1 - states.get(0).frame());

        TrackFormat.Lines lines = TrackFormat.CSV.lines(false, List.of());
        return states.stream()
                .map(each -> lines.of(each.frame() + shift, estimate(each), Double.NaN))
                .collect(Collectors.joining());
    }

    private static Estimate estimate(Insight.Memory stored) {
        Pose state = stored.state();
        return new Estimate(state.box(), true, 1, Double.isNaN(state.roll()) ? Pose.NONE : state);
    }

    private String svg() {
        StringBuilder path = new StringBuilder();
        for (int s = 0; s < states.size(); s++) {
            Box box = states.get(s).state().box();
            boolean joined = s > 0 && states.get(s).frame() == states.get(s - 1).frame() + 1;
            path.append(joined ? "L" : "M")
                    .append(TrackFormat.numbers(box.centreX(), box.centreY()))
                    .append("h0");
        }
        try (FrameStream frames = sequence.open()) {
            Frame first = Objects.requireNonNull(frames.next());
            return FrameStrip.picture(first, first.width()) + "<title>" + states.size()
                    + " stored states</title><path d=\"" + path
                    + "\" fill=\"none\" stroke=\"#fe0\" stroke-linecap=\"round\" stroke-width=\"0.5%\"/></svg>\n";
        }
    }
}
