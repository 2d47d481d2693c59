package org.pursuit.system.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
    private static final int CROPS = 15;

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
            act("key", "ctrl 9");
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
        assertThat(right).isGreaterThanOrEqualTo(0.85);
        assertThat(corrections).isLessThanOrEqualTo(6);
        assertThat(actions).isLessThanOrEqualTo(40);
        NumberTable metres = NumberTable.read(folder.resolve("metres.csv"));
        assertThat(Means.median(metres.rows().stream()
                        .mapToDouble(row -> metres.value(row, "speed"))
                        .filter(Double::isFinite)))
                .as("a walk, in m/s")
                .isBetween(0.4, 1.8);
    }

    /** Looks at the strips of crops, and redraws the box in the middle of the longest row of wrong ones. */
    private void review() throws Exception {
        for (Track shown = shown(); corrections < 6; shown = shown()) {
            int target = 0;
            List<Integer> longest = List.of();
            for (int id = 1; id <= 3; id++) {
                List<Integer> row = new ArrayList<>();
                for (int crop = 0; crop < CROPS; crop++) {
                    int frame = 1 + crop * (FRAMES - 1) / (CROPS - 1);
                    if (label(id, frame).isProper() && !isRight(shown, id, frame)) {
                        row.add(frame);
                    } else {
                        row.clear();
                    }
                    if (row.size() > longest.size()) {
                        longest = List.copyOf(row);
                        target = id;
                    }
                }
            }
            if (longest.isEmpty()) {
                return;
            }
            int frame = longest.get(longest.size() / 2);
            act("click", "crop " + target + " " + frame);
            ui.await("frame", "^" + frame + " / ");
            ui.await("advice", "^Drag a box to correct");
            drag("redraw", label(target, frame));
            corrections++;
        }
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
