package org.pursuit.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pursuit.system.support.Launcher;
import org.pursuit.system.support.Outcome;
import org.pursuit.system.support.Samples;

/** What the fronts offer of fitted weighings. */
class WeighedTrackersTest {
    @TempDir
    Path folder;

    private static List<String> columns(Outcome outcome, int from, int to) {
        return outcome.succeeded()
                .out()
                .lines()
                .map(row -> String.join(",", List.of(row.split(",")).subList(from, to)))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"oapft", "rbpf"})
    void calibrationChangesTheConfidenceAndNotTheTrack(String tracker) {
        Outcome fitted = Outcome.of("track", "scene:pillar", "--tracker", tracker);
        Outcome plain = Outcome.of("track", "scene:pillar", "--tracker", tracker, "--set", "calibrated=false");
        assertThat(columns(fitted, 0, 7)).isEqualTo(columns(plain, 0, 7));
        assertThat(columns(fitted, 7, 8)).isNotEqualTo(columns(plain, 7, 8));
    }

    @Test
    void aSettingThatNoLongerActsSaysSoOnce() throws IOException {
        Path walk = Samples.otb(folder.resolve("data/a"), 5);
        Samples.otb(folder.resolve("data/b"), 5);
        Outcome plain = Outcome.of("track", walk).succeeded();
        Outcome set = Outcome.of("track", walk, "--set", "fusion=sum", "--set", "segmentation.check=false");
        assertThat(set.succeeded().out()).isEqualTo(plain.out());
        assertThat(set.err()).containsOnlyOnce("segmentation.check, fusion no longer act");
        assertThat(plain.err()).doesNotContain("no longer");
        assertThat(Outcome.of(
                                "compare",
                                walk.getParent(),
                                "--trackers",
                                "pursuit:fusion=sum",
                                "--out",
                                folder.resolve("out"))
                        .succeeded()
                        .err())
                .containsOnlyOnce("fusion no longer acts");
    }

    @Test
    void aSequencesOwnDetectionsChangeNothingUnasked() throws IOException {
        Path street = Samples.mot(folder.resolve("street"), 12);
        Object[] words = {"track", street, "--set", "block-motion.share=0.3", "--set", "correlation.weight=0"};
        String with = Outcome.of(words).succeeded().out();
        Files.delete(street.resolve("det/det.txt"));
        assertThat(Outcome.of(words).succeeded().out()).isEqualTo(with);
    }

    @Test
    void theFittingScriptGivesAWeighingThatTracks() throws IOException {
        Path data = Samples.otb(folder.resolve("data/a"), 24).getParent();
        Samples.otb(data.resolve("b"), 20);
        Outcome.of("run", Launcher.CHECKOUT.resolve("scripts/fit-weighing.groovy"), "pursuit", folder, 1, data)
                .succeeded();
        Path fitted = folder.resolve("weighing.csv");
        Outcome own = Outcome.of("track", data.resolve("a"));
        Path track = folder.resolve("track.csv");
        Outcome.of("track", data.resolve("a"), "--set", "weighing=" + fitted, "--out", track)
                .succeeded();
        assertThat(track).content().isNotEqualTo(own.out());
        assertThat(Outcome.of("score", track, data.resolve("a"), "--json")
                        .json()
                        .get("auc")
                        .asDouble())
                .isGreaterThan(0.8);
    }
}
