package org.pursuit.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pursuit.api.Frame;
import org.pursuit.media.VideoWriter;
import org.pursuit.system.support.Launcher;
import org.pursuit.system.support.Outcome;
import org.pursuit.system.support.Samples;

/** The assembled application, started by its launcher. */
class ApplicationTest {
    @TempDir
    Path folder;

    @Test
    void aVideoFarLargerThanTheHeapIsTracked() throws Exception {
        Frame frame = Samples.frames(1).get(0);
        try (VideoWriter writer = new VideoWriter(folder.resolve("long.mp4"), 320, 240, 25)) {
            for (int i = 0; i < 1000; i++) {
                writer.write(frame);
            }
        }
        assertThat(new Launcher(folder)
                        .with("JAVA_OPTS", "-Xmx40m")
                        .pursuit("track", "long.mp4", "--tracker", "rbpf", "--box", "102,91,44,56")
                        .succeeded()
                        .out())
                .hasLineCount(1001);
    }

    @Test
    void thePlainBackendOnOneThreadGivesTheSameBytes() throws Exception {
        Outcome plain = new Launcher(folder)
                .with("JAVA_OPTS", "-Dpursuit.plain=true")
                .pursuit("track", "scene:full", "--tracker", "oapft", "--threads", 1)
                .succeeded();
        assertThat(plain.out())
                .isEqualTo(Outcome.of("track", "scene:full", "--tracker", "oapft", "--threads", 3)
                        .out());
    }

    @Test
    void withNoOpenClPlatformAutoIsQuietAndOpenclFails() throws Exception {
        Path vendors = Files.createDirectory(folder.resolve("vendors"));
        Files.writeString(
                vendors.resolve("broken.icd"),
                Files.writeString(folder.resolve("libbroken.so"), "no library").toString());
        Launcher launcher = new Launcher(folder).with("OCL_ICD_VENDORS", vendors);
        assertThat(launcher.pursuit("track", "scene:pillar", "--out", "t.csv", "--stats", "t.json")
                        .succeeded()
                        .err())
                .doesNotContainIgnoringCase("opencl");
        assertThat(Files.readString(folder.resolve("t.json"))).contains("\"backend\": \"cpu\"");
        launcher.pursuit("track", "scene:pillar", "--backend", "opencl").wasRefusedWith("OpenCL", "--backend cpu");
    }

    /** Oclgrind poses as a GPU. */
    @Test
    void autoTakesAGpuOnlyForManyParticles() throws Exception {
        Path driver = Path.of("/usr/lib/oclgrind/liboclgrind-rt-icd.so");
        assumeTrue(Files.exists(driver), "needs Oclgrind, which .ci/run installs");
        Samples.otb(folder.resolve("s"), 2);
        new Launcher(folder)
                .with("OCL_ICD_VENDORS", driver)
                .with("JAVA_OPTS", "-Dpursuit.gpu-particles=70")
                .shell(
                        "pursuit track s --tracker acpf --set particles=70 --stats t.json; pursuit track s --tracker acpf --set particles=69 --stats few.json")
                .succeeded();
        assertThat(folder.resolve("few.json")).content().contains("\"backend\": \"cpu\"");
        assertThat(Files.readString(folder.resolve("t.json"))).contains("\"backend\": \"opencl\"", "Oclgrind");
    }

    @Test
    void openCvsTrackersLoadWithoutGtk() throws Exception {
        Files.writeString(folder.resolve("libgtk-x11-2.0.so.0"), "not a library, so loading it fails");
        Samples.otb(folder.resolve("s"), 2);
        assertThat(new Launcher(folder)
                        .with("LD_LIBRARY_PATH", folder)
                        .pursuit("track", "s", "--tracker", "csrt")
                        .succeeded()
                        .out())
                .hasLineCount(3);
    }

    @Test
    void namesThatAreNotAsciiWorkInThePlainLocale() throws Exception {
        Samples.otb(folder.resolve("s"), 2);
        assertThat(new Launcher(folder)
                        .with("LC_ALL", "C")
                        .shell("n=$'Zo\\303\\253'; mv s $n; pursuit track $n; mv $n s")
                        .succeeded()
                        .out())
                .hasLineCount(3);
    }

    @Test
    void traxConnectsToTheToolkitsSocket() throws Exception {
        Samples.images(folder, 1);
        try (ServerSocket toolkit = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            toolkit.setSoTimeout(60_000);
            Launcher launcher = new Launcher(folder).with("TRAX_SOCKET", toolkit.getLocalPort());
            Process process = launcher.start("trax", "--tracker", "rbpf");
            try (Socket socket = toolkit.accept()) {
                socket.getOutputStream()
                        .write(("@@TRAX:initialize \"file://" + folder + "/f1.png\" \"10,20,30,40\"\n@@TRAX:quit\n")
                                .getBytes(StandardCharsets.UTF_8));
                assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                        .contains("trax.channels=color;\"", "@@TRAX:state \"10,20,30,40\"");
            }
            launcher.finish(process).succeeded();
        }
    }
}
