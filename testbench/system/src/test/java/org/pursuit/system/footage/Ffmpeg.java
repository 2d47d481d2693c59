package org.pursuit.system.footage;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pursuit.api.Frame;
import org.pursuit.system.support.Launcher;
import org.pursuit.system.support.Samples;

/** The FFmpeg program in our own native jar: it writes the tests' footage, and is the peer that our decoding is held against. */
final class Ffmpeg {
    private Ffmpeg() {}

    /** The last word is the file that it writes. */
    static Path run(Path folder, String arguments) throws Exception {
        Samples.assumeFfmpegDevices();
        Path ffmpeg = Path.of(org.bytedeco.javacpp.Loader.load(org.bytedeco.ffmpeg.ffmpeg.class));
        // The jar brings libva, which the program would look for only in the system.
        List<String> command =
                new ArrayList<>(List.of("env", "LD_LIBRARY_PATH=" + ffmpeg.getParent(), ffmpeg.toString(), "-y"));
        command.addAll(List.of(arguments.split(" ")));
        Launcher launcher = new Launcher(folder);
        launcher.finish(launcher.program(command)).succeeded();
        return folder.resolve(command.get(command.size() - 1));
    }

    static double difference(Frame one, Frame other) {
        assertThat(one.bounds()).isEqualTo(other.bounds());
        return IntStream.range(0, one.rgb().length)
                .map(i -> Math.abs((one.rgb()[i] & 255) - (other.rgb()[i] & 255)))
                .average()
                .orElseThrow();
    }
}
