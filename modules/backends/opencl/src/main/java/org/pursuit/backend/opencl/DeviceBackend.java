package org.pursuit.backend.opencl;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jocl.cl_mem;
import org.pursuit.api.Backend;
import org.pursuit.api.BinMap;
import org.pursuit.api.CellGrid;
import org.pursuit.api.Contour;
import org.pursuit.api.Descriptor;
import org.pursuit.api.Distance;
import org.pursuit.api.Grid;
import org.pursuit.api.Particles;
import org.pursuit.api.Plane;
import org.pursuit.api.RegionHistogram;
import org.pursuit.api.SampledTemplate;
import org.pursuit.api.SparsePoints;
import org.pursuit.api.SurfacePoints;
import org.pursuit.api.VectorMath;

/** The primitives on an OpenCL device. They are all queued, so their output is there only after {@link #await}. Plain Java loops stay with the CPU's backend. */
final class DeviceBackend implements Backend {
    private static final float[] NO_REFERENCE = {0};
    private static final int NO_DISTANCE = -1;

    private final Device device;
    private final Backend host;
    private final CommandQueue commands;
    private final Uploads uploads;
    private final Batches batches;
    private final DeviceBuffer integral;
    private final Map<List<Object>, int[]> histogramWeights = new HashMap<>();
    private final Map<Integer, float[]> lattices = new HashMap<>();

    /** The host stays open when this is closed. */
    DeviceBackend(Device device, Backend host) {
        this.device = device;
        this.host = host;
        commands = new CommandQueue(device);
        uploads = new Uploads(commands);
        batches = new Batches(commands, uploads, device);
        integral = new DeviceBuffer(commands);
    }

    @Override
    public void describe(Descriptor descriptor, Particles particles, float[] vectors) {
        batches.queue(call(descriptor, NO_REFERENCE, NO_DISTANCE), particles, vectors);
    }

    @Override
    public void compare(
            Descriptor descriptor, Particles particles, float[] reference, Distance distance, float[] distances) {
        Objects.checkFromIndexSize(0, descriptor.length(), reference.length);
        int code = switch (distance) {
            case L1 -> 0;
            case L2 -> 1;
            case CHI_SQUARE -> 2;
            case BHATTACHARYYA -> 3;
            case KULLBACK_LEIBLER -> 4;
        };
        batches.queue(call(descriptor, reference, code), particles, distances);
    }

    @Override
    public void pointErrors(Plane plane, SparsePoints points, Particles particles, float[] errors) {
        batches.queue(
                onPlane(
                        "pointErrors",
                        plane,
                        Batches.Place.BOX,
                        points.count() + SparsePoints.LEVELS,
                        uploads.of(points.positions(), points.expected()),
                        points.count(),
                        points.rank(),
                        SparsePoints.LEVELS / points.most()),
                particles,
                errors);
    }

    @Override
    public void surfaceErrors(Plane plane, SurfacePoints points, Particles particles, float[] errors) {
        batches.queue(
                onPlane(
                        "surfaceErrors",
                        plane,
                        Batches.Place.FACE,
                        2 * points.count(),
                        uploads.of(points.positions(), points.normals(), points.expected()),
                        points.scale(),
                        points.mostGain(),
                        points.unseen(),
                        SurfacePoints.FULL_FACING),
                particles,
                errors);
    }

    @Override
    public void contourErrors(Plane plane, Contour contour, Particles particles, float[] errors) {
        batches.queue(
                onPlane(
                        "contourErrors",
                        plane,
                        Batches.Place.ELLIPSE,
                        1,
                        uploads.of(contour.points(), contour.steps(), contour.polarity(), contour.costs()),
                        contour.count(),
                        contour.reach(),
                        contour.threshold()),
                particles,
                errors);
    }

    @Override
    public void await() {
        batches.await();
    }

    CommandQueue.Counts counts() {
        return commands.counts();
    }

    @Override
    public void forEach(int count, Slice slice) {
        host.forEach(count, slice);
    }

    @Override
    public int workers() {
        return host.workers();
    }

    @Override
    public VectorMath vectors() {
        return host.vectors();
    }

    @Override
    public String device() {
        return device.name();
    }

    @Override
    public void close() {
        commands.close();
    }

    private Batches.Call onPlane(String kernel, Plane plane, Batches.Place place, int work, Object... own) {
        Grid grid = plane.grid();
        return new Batches.Call(
                kernel,
                grid,
                place,
                work,
                1,
                Stream.concat(
                                Stream.of(
                                        uploads.of(grid.cells(), List.of(plane.values())), grid.columns(), grid.rows()),
                                Stream.of(own))
                        .toList());
    }

    private Batches.Call call(Descriptor descriptor, float[] reference, int distance) {
        Batches.Call own = descriptor instanceof RegionHistogram histogram
                ? histogram(histogram)
                : descriptor instanceof CellGrid cells ? cellGrid(cells) : template((SampledTemplate) descriptor);
        return new Batches.Call(
                own.kernel(),
                own.grid(),
                Batches.Place.BOX,
                own.work(),
                distance == NO_DISTANCE ? own.results() : 1,
                Stream.concat(Stream.of(uploads.of(reference), distance), own.arguments().stream())
                        .toList());
    }

    private Batches.Call histogram(RegionHistogram histogram) {
        List<BinMap> maps = histogram.maps();
        Grid grid = maps.get(0).grid();
        int side = histogram.samplesAcross();
        int[] weights =
                histogramWeights.computeIfAbsent(List.of(side, histogram.centreWeighted()), key -> histogram.weights());
        int[] starts = new int[maps.size()];
        for (int m = 1; m < starts.length; m++) {
            starts[m] = starts[m - 1] + maps.get(m - 1).bins();
        }
        return described(
                "histogram",
                histogram,
                grid,
                uploads.of(grid.cells(), maps.stream().map(BinMap::values).toList()),
                maps.size(),
                uploads.of(weights, starts),
                side,
                1f / side,
                RegionHistogram.LEAST_READ * Arrays.stream(weights).sum() * maps.size());
    }

    private Batches.Call cellGrid(CellGrid cells) {
        Grid grid = cells.weights().grid();
        int rowLength = (grid.columns() + 1) * cells.bins();
        cl_mem images = integral.holding((grid.rows() + 1L) * rowLength * Float.BYTES);
        spread(
                "integrateRows",
                grid.rows() * (device.isGpu() ? cells.bins() : 1),
                List.of(
                        uploads.of(
                                grid.cells(),
                                List.of(
                                        cells.positions().values(),
                                        cells.weights().values())),
                        images,
                        grid.columns(),
                        grid.rows(),
                        cells.bins()));
        spread("integrateColumns", device.isGpu() ? rowLength : 1, List.of(images, rowLength, grid.rows()));
        return described(
                "cellGrid",
                cells,
                grid,
                images,
                cells.bins(),
                cells.cellsAcross(),
                1f / cells.cellsAcross(),
                cells.blocksAcross(),
                cells.noise());
    }

    private Batches.Call template(SampledTemplate template) {
        Grid grid = template.planes().get(0).grid();
        float[] lattice = lattices.computeIfAbsent(template.samplesAcross(), side -> template.positions());
        return described(
                "sampledTemplate",
                template,
                grid,
                uploads.of(
                        grid.cells(),
                        template.planes().stream().map(Plane::values).toList()),
                uploads.of(lattice),
                lattice.length / 2,
                template.normalised() ? SampledTemplate.NOISE : 0f);
    }

    private static Batches.Call described(String kernel, Descriptor descriptor, Grid grid, cl_mem maps, Object... own) {
        int crossings = descriptor instanceof CellGrid cells
                ? (cells.cellsAcross() + 1) * (cells.cellsAcross() + 1) * cells.bins()
                : 0;
        return new Batches.Call(
                kernel,
                grid,
                Batches.Place.BOX,
                descriptor.length() + crossings,
                descriptor.length(),
                Stream.concat(Stream.of(maps, grid.columns(), grid.rows()), Stream.of(own))
                        .toList());
    }

    private void spread(String name, int items, List<Object> arguments) {
        CommandQueue.Kernel kernel = commands.kernel(name, false);
        commands.launch(kernel, (items + kernel.group() - 1) / kernel.group(), arguments);
    }
}
