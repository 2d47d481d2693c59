package org.pursuit.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pursuit.api.Backend;
import org.pursuit.api.BackendPlugin;
import org.pursuit.api.BinMap;
import org.pursuit.api.Box;
import org.pursuit.api.CellGrid;
import org.pursuit.api.Contour;
import org.pursuit.api.Descriptor;
import org.pursuit.api.Distance;
import org.pursuit.api.Grid;
import org.pursuit.api.Particles;
import org.pursuit.api.Plane;
import org.pursuit.api.Plugins;
import org.pursuit.api.Pose;
import org.pursuit.api.RegionHistogram;
import org.pursuit.api.SampledTemplate;
import org.pursuit.api.SparsePoints;
import org.pursuit.api.SurfacePoints;

/** What every backend must do: match closed forms on a ramp whose value is its x, in hundreds of pixels. */
public abstract class BackendContract extends PluginContract<BackendPlugin> {
    private static final Grid GRID = new Grid(0, 0, 1, 1, 100, 100);
    private static final org.assertj.core.data.Offset<Float> CLOSE = within(1e-3f);

    private final Particles box = Particles.of(new Box(40, 20, 40, 40));
    private final Plane ramp = plane(x -> x / 100);

    @Test
    public void templateSamplesAtTheCentresOfItsLattice() {
        assertThat(describe(new SampledTemplate(List.of(ramp), 2, false)))
                .containsExactly(new float[] {0.5f, 0.7f, 0.5f, 0.7f}, CLOSE);
        assertThat(describe(new SampledTemplate(List.of(ramp), 2, true)))
                .containsExactly(new float[] {-0.5f, 0.5f, -0.5f, 0.5f}, CLOSE);
    }

    @Test
    public void histogramLeavesOutCellsWithNoReading() {
        assertThat(describe(thirds())).containsExactly(new float[] {1 / 3f, 2 / 3f}, CLOSE);
    }

    @Test
    public void cellGridSplitsVotesBetweenNeighbouringBinsRoundTheCircle() {
        assertThat(describe(new CellGrid(plane(x -> 2.25), ramp, 3, 2, 1, 0)))
                .containsExactly(
                        new float[] {0.125f, 0, 0.375f, 0.175f, 0, 0.525f, 0.125f, 0, 0.375f, 0.175f, 0, 0.525f},
                        CLOSE);
    }

    @Test
    public void cellGridNormalisesEachBlockAlone() {
        assertThat(describe(new CellGrid(plane(x -> 0), ramp, 1, 2, 2, 1e-6f)))
                .containsExactly(new float[] {1, 1, 1, 1}, CLOSE);
    }

    @Test
    public void distancesFollowTheirDefinitions() {
        Map<Distance, Double> expected = Map.of(
                Distance.L1,
                1 / 3.0,
                Distance.L2,
                Math.sqrt(2) / 6,
                Distance.CHI_SQUARE,
                (1 / 30.0 + 1 / 42.0) / 2,
                Distance.BHATTACHARYYA,
                Math.sqrt(1 - Math.sqrt(1 / 6.0) - Math.sqrt(1 / 3.0)),
                Distance.KULLBACK_LEIBLER,
                0.5 * Math.log(0.5 * 3 * 0.5 * 1.5));
        expected.forEach((distance, value) -> assertThat(output(
                        1, (backend, out) -> backend.compare(thirds(), box, new float[] {0.5f, 0.5f}, distance, out))[
                        0])
                .as(distance.name())
                .isCloseTo(value.floatValue(), CLOSE));
    }

    @Test
    public void pointsAreLaidInTheBox() {
        // The differences are 0.61, 0.11 and 0.51. Half of them are reached halfway through the step from 0.5 to 0.6 .
        SparsePoints points = new SparsePoints(
                new float[] {0.25f, 0, -0.25f, 0, 0, 0}, new float[] {0.09f, 0.49f, 1.01f}, 0.5f, 3.2f);
        assertThat(output(1, (backend, out) -> backend.pointErrors(ramp, points, box, out))[0])
                .isCloseTo(0.55f, CLOSE);
    }

    /** A yaw of 30 degrees brings the first point to column 50, and turns the second one's normal away. */
    @Test
    public void surfaceLeavesOutPointsThatFaceAwayAndSolvesTheGain() {
        Particles face = Particles.of(new Pose(Box.centred(60.5, 40, 40, 40), 30, 0, 0));
        for (float mostGain : new float[] {1, 2}) {
            SurfacePoints points = new SurfacePoints(
                    new float[] {0, 0, 0, 0, 0.5f, 0},
                    new float[] {0, -1, 0, 0, 1, 0},
                    new float[] {0.405f, 9},
                    0.1f,
                    mostGain,
                    0.3f);
            assertThat(output(1, (backend, out) -> backend.surfaceErrors(ramp, points, face, out))[0])
                    .isCloseTo(mostGain == 1 ? 0.4f : 0.15f, CLOSE);
        }
    }

    @Test
    public void contourSearchFindsTheNearestEdgeOfItsPolarity() {
        Contour contour = new Contour(
                new float[6],
                new float[] {0.05f, 0, 0.05f, 0, -0.05f, 0},
                new float[] {0, -1, -1},
                new float[] {0, 1, 2, 30, 4, 600},
                0.5f);
        assertThat(output(1, (backend, out) -> backend.contourErrors(plane(x -> x < 66 ? 0 : 1), contour, box, out))[0])
                .isCloseTo((30 + 600 + 30) / 3f, CLOSE);
    }

    @Test
    public void hiddenParticlesAreLeftAlone() {
        box.hidden()[0] = true;
        assertThat(describe(thirds())).containsOnly(-1);
    }

    @Test
    public void loopVisitsEachItemOnceAndPassesFailuresOn() {
        assertThat(output(
                        1000,
                        (backend, out) -> backend.forEach(
                                out.length,
                                (worker, from, to) -> IntStream.range(from, to).forEach(i -> out[i] += 2))))
                .containsOnly(1);
        assertThatThrownBy(() -> output(
                        0, (backend, out) -> backend.forEach(1000, (worker, from, to) -> Objects.checkIndex(to, 900))))
                .isInstanceOf(IndexOutOfBoundsException.class);
    }

    /** The box has 10 columns of bin 0, 20 of bin 1 and 10 with no reading. */
    private static RegionHistogram thirds() {
        BinMap map = new BinMap(2);
        short[] cells = map.reset(GRID);
        for (int cell = 0; cell < GRID.cells(); cell++) {
            cells[cell] = (short) (cell % 100 < 50 ? 0 : cell % 100 < 70 ? 1 : BinMap.NO_READING);
        }
        return new RegionHistogram(List.of(map), 8, false);
    }

    private static Plane plane(DoubleUnaryOperator ofX) {
        Plane plane = new Plane();
        float[] cells = plane.reset(GRID);
        for (int cell = 0; cell < GRID.cells(); cell++) {
            cells[cell] = (float) ofX.applyAsDouble(GRID.imageX(cell % GRID.columns()));
        }
        return plane;
    }

    private float[] describe(Descriptor descriptor) {
        return output(descriptor.length(), (backend, out) -> backend.describe(descriptor, box, out));
    }

    private float[] output(int length, BiConsumer<Backend, float[]> call) {
        float[] out = new float[length];
        Arrays.fill(out, -1);
        try (Backend backend = plugin().create(3, Plugins.installed())) {
            call.accept(backend, out);
        }
        return out;
    }
}
