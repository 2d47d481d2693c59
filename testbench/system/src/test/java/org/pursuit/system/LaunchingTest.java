package org.pursuit.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pursuit.system.support.Launcher;
import org.pursuit.system.support.Outcome;
import org.pursuit.system.support.Samples;
import org.pursuit.system.support.UiDriver;

class LaunchingTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"JAVA_OPTS", "JAVA_TOOL_OPTIONS"})
    void theUsersCollectorReplacesOurs(String variable) throws Exception {
        assertThat(new Launcher(folder)
                        .with(variable, "-XX:+UseG1GC")
                        .pursuit("doctor", "--workbench")
                        .succeeded()
                        .out())
                .contains("offers the same");
    }

    @ParameterizedTest
    @CsvSource({"1.8.0_392, 8", "11.0.21, 11"})
    void anOldJavaGetsOnePlainLine(String version, int number) throws Exception {
        Path java = Files.writeString(
                Files.createDirectories(folder.resolve("old/bin")).resolve("java"),
                "#!/bin/sh\necho 'openjdk version \"" + version + "\"' >&2\n");
        assertThat(java.toFile().setExecutable(true)).isTrue();
        assertThat(new Launcher(folder)
                        .with("JAVA_HOME", folder.resolve("old"))
                        .pursuit("list")
                        .err())
                .contains("is Java " + number + ", and Pursuit needs 17")
                .hasLineCount(1);
    }

    @Test
    void aClassArchiveIsMadeOnFirstUseAndADamagedOneIsPassedOver() throws Exception {
        Samples.otb(folder.resolve("s"), 3);
        Launcher launcher = new Launcher(folder).with("BUILT", Launcher.INSTALLATION);
        String track = "JAVA_OPTS=-Xlog:class+load:file=loaded bash \"$BUILT\"/bin/pursuit track s --fps 25";
        Outcome first = launcher.shell(track).succeeded();
        assertThat(folder.resolve("loaded"))
                .content()
                .contains("org.pursuit.cli.TrackCommand source: shared objects file");

        Outcome damaged = launcher.shell("for a in home/cache/*; do rm -f $a; echo damaged >$a; done; " + track);
        assertThat(folder.resolve("loaded")).content().contains("org.pursuit.cli.TrackCommand source: file:");
        assertThat(damaged).isEqualTo(first);
        assertThat(first.err()).isEmpty();
    }

    @Test
    void aFileIsHandedToTheOpenWindowWithSuccess() throws Exception {
        Path video = Samples.video(folder.resolve("second.mp4"), 3);
        try (UiDriver ui = new UiDriver(folder, "scene:pillar")) {
            new Launcher(Files.createDirectory(folder.resolve("shell")))
                    .with("PURSUIT_HOME", folder.resolve("home"))
                    .with("DISPLAY", ui.say("variable", "DISPLAY"))
                    .with("XAUTHORITY", ui.say("variable", "XAUTHORITY"))
                    .pursuit(video)
                    .succeeded();
            ui.await("sequences", "second");
            ui.quit();
        }
    }

    /** The clone's launcher, with a Maven and an application that only write their number. */
    @Test
    void aRebuildLeavesARunningCommandItsFiles() throws Exception {
        Files.writeString(Files.createDirectory(folder.resolve("tools")).resolve("mvn"), """
    #!/bin/bash
    built=platform/application/target/pursuit
    rm -rf $built; mkdir -p $built/bin $built/etc
    cp pom.xml $built/number
    echo 'touch started; until [ -e "$1" ]; do sleep 0.05; done; cat "$(dirname "$0")/../number"' >$built/bin/pursuit
    touch $built/etc/cli.options
    """);
        assertThat(new Launcher(folder)
                        .with("PURSUIT_NO_BUILD", "")
                        .with("CHECKOUT", Launcher.CHECKOUT)
                        .shell("""
    chmod +x tools/mvn; PATH=$PWD/tools:$PATH
    cp "$CHECKOUT/pursuit" .; mkdir -p platform/application/src; cp -R "$CHECKOUT/platform/application/src/etc" platform/application/src
    echo 1 >pom.xml; ./pursuit rebuilt & until [ -e started ]; do sleep 0.05; done
    sleep 1; echo 2 >pom.xml; ./pursuit started; touch rebuilt; wait
    sleep 1; echo 3 >pom.xml; ./pursuit started; ls -d .builds/build-* | wc -l
    """)
                        .succeeded()
                        .out())
                .isEqualTo("2\n1\n3\n1\n");
    }
}
