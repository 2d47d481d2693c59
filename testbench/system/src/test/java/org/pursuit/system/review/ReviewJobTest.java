package org.pursuit.system.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pursuit.api.Box;
import org.pursuit.api.Sighting;
import org.pursuit.api.Track;
import org.pursuit.api.Truth;
import org.pursuit.evaluation.Means;
import org.pursuit.files.NumberTable;
import org.pursuit.files.boxes.TrackFiles;
import org.pursuit.system.support.Samples;
import org.pursuit.system.support.UiDriver;

/** From a bare video to checked tracks in metres, at the real window. The truth stands in for the user's eyes. */
class ReviewJobTest {
    private static final Box IMAGE = new Box(0, 0, 768, 576);
    private static final List<Integer> PEDESTRIANS = List.of(9, 15, 19);
    private static final int FRAMES = 200;
    private static final int MOST_VISITS = 10;

    @TempDir
    Path folder;

    private UiDriver ui;
    private Truth truth;
    private int actions;
    private int corrections;

    @Test
    void threePedestriansTakeAtMostSixCorrectionsAndFortyActions() throws Exception {
        Path source = Samples.data("mot/PETS09-S2L1");
        truth = Samples.environment().clips(source.toString()).get(0).truth().orElseThrow();
        Path video = Files.copy(source.resolve("video.mp4"), folder.resolve("video.mp4"));
        try (UiDriver window = new UiDriver(folder)) {
            ui = window;
            act("click", "own video");
            act("set", "chooser", video);
            ui.await("advice", "Drag a box round each");
            for (Box box : List.of(new Box(499, 157, 31, 76), new Box(253, 218, 33, 91), new Box(640, 240, 43, 83))) {
                drag("drag", box);
            }
            act("key", "ctrl J");
            answer(FRAMES);
            ui.await("frame", "^200 / ");
            act("key", "CLOSE_BRACKET");
            act("key", "W");
            act("key", "F5");
            review();
            ui.menu("Measure", "Scale");
            actions += 2;
            drag("drag", new Box(515, 157, 0, 0));
            drag("drag", new Box(515, 233, 0, 0));
            answer(1.75);
            ui.await("measures", "^\\|1\\|");
            act("key", "ctrl E");
            act("set", "chooser", folder.resolve("metres.csv"));
            ui.await("status", "Wrote .*metres.csv");
            ui.quit();
        }

        Track track = TrackFiles.read(folder.resolve("metres.csv"));
        double right = IntStream.rangeClosed(1, 3)
                .boxed()
                .flatMapToDouble(id -> IntStream.rangeClosed(1, FRAMES)
                        .filter(frame -> label(id, frame).isProper())
                        .mapToDouble(frame -> isRight(track, id, frame) ? 1 : 0))
                .average()
                .orElseThrow();
        System.out.println("Right boxes: " + right + ", corrections: " + corrections + ", actions: " + actions);
        assertThat(track.length()).isEqualTo(FRAMES);
        assertThat(right).isGreaterThanOrEqualTo(0.95);
        assertThat(corrections).isLessThanOrEqualTo(6);
        assertThat(actions).isLessThanOrEqualTo(40);
        NumberTable metres = NumberTable.read(folder.resolve("metres.csv"));
        assertThat(Means.median(metres.rows().stream()
                        .mapToDouble(row -> metres.value(row, "speed"))
                        .filter(Double::isFinite)))
                .as("a walk, in m/s")
                .isBetween(0.4, 1.8);
    }

    /** Goes where U leads, until it has no more to show or the corrections are spent. */
    private void review() throws Exception {
        for (int visit = 0; visit < MOST_VISITS && corrections < 6; visit++) {
            Track shown = shown();
            act("key", "U");
            Matcher place = Pattern.compile("target (\\d) has confidence .* in frame (\\d+)")
                    .matcher(ui.await("status", "has confidence|No frame is left"));
            if (!place.find()) {
                return;
            }
            int id = Integer.parseInt(place.group(1));
            int frame = Integer.parseInt(place.group(2));
            ui.await("frame", "^" + frame + " / ");
            ui.await("advice", "^Drag a box to correct");
            if (isRight(shown, id, frame)) {
                act("key", "A");
            } else if (label(id, frame).isProper()) {
                corrections++;
                drag("redraw", label(id, frame));
            } else {
                corrections++;
                act("key", "E");
            }
        }
        shown();
    }

    /** The test's own look at the boxes, which is no action of the user's. */
    private Track shown() throws Exception {
        ui.await("runs", "\\d+ fps");
        ui.say("key", "ctrl E");
        Path file = folder.resolve("look-" + actions + ".csv");
        ui.say("set", "chooser", file);
        ui.await("status", "Wrote .*" + file.getFileName());
        return TrackFiles.read(file);
    }

    private Box label(int id, int frame) {
        return truth.crowdAt(frame).stream()
                .filter(each -> each.id() == PEDESTRIANS.get(id - 1))
                .map(Sighting::box)
                .findFirst()
                .orElse(Box.NONE);
    }

    private boolean isRight(Track track, int id, int frame) {
        return track.of(id).at(frame).box().overlap(label(id, frame)) >= 0.5;
    }

    private void answer(Object text) throws Exception {
        act("set", "OptionPane.textField", text);
        act("click", "OK");
    }

    private void drag(String verb, Box box) throws Exception {
        actions++;
        ui.draw(verb, IMAGE, box);
    }

    private void act(Object... words) throws Exception {
        actions++;
        ui.say(words);
    }
}
