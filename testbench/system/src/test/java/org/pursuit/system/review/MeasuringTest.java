package org.pursuit.system.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pursuit.system.support.Outcome;
import org.pursuit.system.support.Samples;

/** Metres and seconds, against motions that are known exactly. */
class MeasuringTest {
    @TempDir
    Path folder;

    private Path clip;
    private Path keys;

    @BeforeEach
    void write() throws IOException {
        clip = Samples.images(folder.resolve("clip"), 21);
        keys = Files.writeString(folder.resolve("keys.csv"), "frame,id,x,y,w,h\n1,1,90,80,20,20\n21,1,190,80,20,20\n");
    }

    private Outcome track(String calibration, Object... more) throws IOException {
        return Outcome.of(Stream.concat(
                        Stream.of(
                                "track",
                                clip,
                                "--keys",
                                keys,
                                "--solve",
                                "lines",
                                "--fps",
                                10,
                                "--calibration",
                                Files.writeString(folder.resolve("c.csv"), calibration)),
                        Stream.of(more))
                .toArray());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,y,X,Y\n0,0,0,0\n100,0,2,0\n",
                "\ufeffX;Y;x;y\r\n0;0;0;0\r\n2,0;0;100;0\r\n",
                "0 0 0 0\n100 0 2 0\n"
            })
    void twoPointsGiveAScale(String calibration) throws IOException {
        assertThat(track(calibration).succeeded().out())
                .startsWith("frame,id,x,y,w,h,visible,confidence,world_x,world_y,speed,time\n")
                .contains("\n11,1,140,80,20,20,1,0.5,3,1.8,1,1\n");
    }

    @Test
    void fourPointsGiveTheGroundUnderTheBox() throws IOException {
        // The lane's far end is half as wide in the image, and its diagonals cross at y = 100.
        assertThat(track("x,y,X,Y\n50,200,0,0\n250,200,4,0\n200,50,4,10\n100,50,0,10\n")
                        .succeeded()
                        .out())
                .contains("\n11,1,140,80,20,20,1,0.5,2,5,1.5,1\n");
    }

    @Test
    void pointsThatFixNothingAreRefused() throws IOException {
        track("x,y,X,Y\n0,0,0,0\n9,0,1,0\n9,9,1,1\n").wasRefusedWith("3 points");
        track("x,y,X,Y\n0,0,0,0\n0,0,1,0\n").wasRefusedWith("twice");
        track("x,y,X,Y\n0,0,0,0\n9,0,1,0\n18,0,1,1\n0,9,0,1\n").wasRefusedWith("on a line");
        track("x,y,X,Y\n0,0,0,0\n9,0,1,0\n9,9,0,1\n0,9,1,1\n").wasRefusedWith("order");
        track("x,y,X,Y\n0,0,0,0\n100,0,2,0\n", "--format", "mot").wasRefusedWith("no place for metres");
    }

    @Test
    void scriptsCountCrossingsAndTimesInZones() throws IOException {
        String script = """
                def clip = sequence(args[0]).fps(10)
                def m = measure(track('pursuit', clip, keys: args[1], solve: 'lines'), clip, calibration: [[0, 0, 0, 0], [100, 0, 2, 0]],
                    lines: [gate: [127.5, 200, 127.5, 0], aside: [150, 0, 150, 50]], zones: [bed: [[142, 0], [172, 0], [172, 200], [142, 200]]])
                print m.crossings().csv() + m.zones().csv() + m.summary().csv()
                """;
        assertThat(Outcome.of("run", Files.writeString(folder.resolve("s.groovy"), script), clip, keys)
                        .succeeded()
                        .out()
                        .lines())
                .containsExactly(
                        "id,line,frame,time,direction",
                        "1,gate,7,0.55,right",
                        "id,zone,entries,seconds",
                        "1,bed,1,0.6",
                        "id,seconds,distance,mean_speed,top_speed,gate,aside,bed",
                        "1,2,2,1,1,1,0,0.6");
    }

    @Test
    void aStillThingUnderAMovingCameraHasNoSpeed() throws IOException {
        String script = """
                def clip = sequence(args[0]).stress('pan')
                def own = track('pursuit', clip, box: [20, 20, 40, 40])
                [false, true].each { println measure(own, clip, steady: it).movements()[0].steps().last().distance() }
                """;
        List<Double> ways = Outcome.of("run", Files.writeString(folder.resolve("s.groovy"), script), clip)
                .succeeded()
                .out()
                .lines()
                .map(Double::valueOf)
                .toList();
        assertThat(ways.get(1)).isLessThan(ways.get(0) / 3);
    }
}
