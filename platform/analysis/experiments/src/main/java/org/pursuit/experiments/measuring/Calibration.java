package org.pursuit.experiments.measuring;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.pursuit.api.Box;
import org.pursuit.api.InputException;
import org.pursuit.evaluation.Means;
import org.pursuit.files.NumberTable;
import org.pursuit.files.TextFiles;

/** From pixels to metres. Two marks give a scale, and four or more a plane. With none, places stay in pixels. */
public final class Calibration {
    public static final Calibration NONE = new Calibration(List.of(), "");

    private static final List<String> HEADER = List.of("x", "y", "X", "Y");
    /** Of the marks' extent: a mark that the fit misses by more is mistyped, or not on the plane. */
    private static final double MOST_MISFIT = 0.05;
    /** In marks of a unit spread: a smaller determinant means that they lie on a line. */
    private static final double FLAT = 1e-3;

    /** A pixel, and its place in metres. */
    public record Mark(Point pixel, Point ground) {}

    private final List<Mark> marks;
    private final double[] matrix;

    /** The source is for errors. */
    public Calibration(List<Mark> marks, String source) {
        this.marks = List.copyOf(marks);
        if (marks.size() == 1 || marks.size() == 3) {
            throw new InputException(source + " has " + marks.size() + (marks.size() == 1 ? " point" : " points")
                    + "; give two for a scale, or four for the ground");
        }
        if (marks.stream().map(Mark::pixel).distinct().count() < marks.size()
                || marks.stream().map(Mark::ground).distinct().count() < marks.size()) {
            throw new InputException(source + " has one point twice; give points that lie well apart");
        }
        matrix = marks.isEmpty()
                ? new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1}
                : isPlane() ? homography(source) : similarity(marks.get(0), marks.get(1));
        if (marks.stream().anyMatch(mark -> !ground(mark.pixel).isKnown())) {
            throw new InputException(
                    source
                            + " folds the ground over; give each pixel beside its own place, going round both in the same order");
        }
    }

    /** A table with the header x,y,X,Y. */
    public static Calibration read(Path file, Consumer<String> notes) {
        NumberTable table = NumberTable.readWithWords(file);
        // Only the letters' case tells the columns apart, and the table's own header has lost it.
        List<String> header = TextFiles.read(file)
                .lines()
                .map(line -> List.of(line.replaceAll("\\([^)]*\\)|\\[[^]]*]|[\"'#]", "")
                        .strip()
                        .split("\\s*[,;\\t]\\s*|\\s+", -1)))
                .filter(names -> names.containsAll(HEADER))
                .findFirst()
                .orElse(HEADER);
        if (table.rows().isEmpty()
                || (!table.header().isEmpty()
                        && header.equals(HEADER)
                        && !String.join(",", table.header()).matches("(?i)x,y,(x|world_?x),(y|world_?y)"))) {
            throw new InputException(
                    file + " is no calibration; give the header x,y,X,Y, and under it pixels and metres");
        }
        if (header.indexOf("X") < header.indexOf("x")) {
            notes.accept(file + " has X,Y before x,y, so its metres are taken to come before its pixels");
        }
        List<Mark> marks = new ArrayList<>();
        for (NumberTable.Row row : table.rows()) {
            double[] v = HEADER.stream()
                    .mapToDouble(name -> row.value(header.indexOf(name)))
                    .toArray();
            if (!Arrays.stream(v).allMatch(Double::isFinite) || row.values().length > header.size()) {
                throw table.error(row, "a row needs the four numbers x,y,X,Y; correct it");
            }
            marks.add(new Mark(new Point(v[0], v[1]), new Point(v[2], v[3])));
        }
        Calibration calibration = new Calibration(marks, file.toString());
        if (calibration.misfit()
                > MOST_MISFIT * spread(marks.stream().map(Mark::ground).toList())) {
            notes.accept(String.format(
                    Locale.ROOT,
                    "%s: no plane fits all its points, and one is missed by %.2f m; check them",
                    file,
                    calibration.misfit()));
        }
        return calibration;
    }

    public List<Mark> marks() {
        return marks;
    }

    public boolean isPlane() {
        return marks.size() > 2;
    }

    public String unit() {
        return marks.isEmpty() ? "pixels" : "m";
    }

    /** The pixel that stands for a target. Only its foot is on a plane; otherwise it is the centre. */
    public Point pixelOf(Box box) {
        return new Point(box.centreX(), isPlane() ? box.bottom() : box.centreY());
    }

    /** Unknown at the horizon and above it. */
    public Point ground(Point pixel) {
        double depth = matrix[6] * pixel.x() + matrix[7] * pixel.y() + matrix[8];
        return depth > 0
                ? new Point(
                        (matrix[0] * pixel.x() + matrix[1] * pixel.y() + matrix[2]) / depth,
                        (matrix[3] * pixel.x() + matrix[4] * pixel.y() + matrix[5]) / depth)
                : Point.UNKNOWN;
    }

    private double misfit() {
        return marks.stream()
                .mapToDouble(mark -> ground(mark.pixel).distance(mark.ground))
                .max()
                .orElse(0);
    }

    /** It takes both marks to their places, and mirrors nothing. */
    private static double[] similarity(Mark one, Mark other) {
        Point from = other.pixel.minus(one.pixel);
        Point to = other.ground.minus(one.ground);
        double square = from.x() * from.x() + from.y() * from.y();
        double cos = (from.x() * to.x() + from.y() * to.y()) / square;
        double sin = (from.x() * to.y() - from.y() * to.x()) / square;
        return new double[] {
            cos,
            -sin,
            one.ground.x() - cos * one.pixel.x() + sin * one.pixel.y(),
            sin,
            cos,
            one.ground.y() - sin * one.pixel.x() - cos * one.pixel.y(),
            0,
            0,
            1
        };
    }

    /** The normalised direct linear transform. The marks' middle is before the horizon, so the last entry can be 1. */
    private double[] homography(String source) {
        DMatrixRMaj fromPixels = normalising(marks.stream().map(Mark::pixel).toList());
        DMatrixRMaj fromGround = normalising(marks.stream().map(Mark::ground).toList());
        DMatrixRMaj terms = new DMatrixRMaj(2 * marks.size(), 8);
        DMatrixRMaj wanted = new DMatrixRMaj(2 * marks.size(), 1);
        for (int i = 0; i < marks.size(); i++) {
            Point p = moved(fromPixels, marks.get(i).pixel);
            Point g = moved(fromGround, marks.get(i).ground);
            System.arraycopy(
                    new double[] {
                        p.x(),
                        p.y(),
                        1,
                        0,
                        0,
                        0,
                        -g.x() * p.x(),
                        -g.x() * p.y(),
                        0,
                        0,
                        0,
                        p.x(),
                        p.y(),
                        1,
                        -g.y() * p.x(),
                        -g.y() * p.y()
                    },
                    0,
                    terms.data,
                    16 * i,
                    16);
            wanted.set(2 * i, g.x());
            wanted.set(2 * i + 1, g.y());
        }
        DMatrixRMaj solution = new DMatrixRMaj(8, 1);
        boolean solved =
                SingularOps_DDRM.rank(terms.copy(), 1e-6) == 8 && CommonOps_DDRM.solve(terms, wanted, solution);
        DMatrixRMaj unit = DMatrixRMaj.wrap(3, 3, Arrays.copyOf(solution.data, 9));
        unit.set(8, 1);
        if (!solved || Math.abs(CommonOps_DDRM.det(unit)) < FLAT) {
            throw new InputException(
                    source
                            + " has three points on a line, or its pixels and places go round in different orders; give the corners of an area");
        }
        CommonOps_DDRM.invert(fromGround);
        return CommonOps_DDRM.mult(fromGround, CommonOps_DDRM.mult(unit, fromPixels, null), null).data;
    }

    private static DMatrixRMaj normalising(List<Point> points) {
        Point middle = middle(points);
        double scale = 1 / spread(points);
        return DMatrixRMaj.wrap(
                3, 3, new double[] {scale, 0, -scale * middle.x(), 0, scale, -scale * middle.y(), 0, 0, 1});
    }

    private static Point moved(DMatrixRMaj by, Point point) {
        return new Point(by.get(0) * point.x() + by.get(2), by.get(4) * point.y() + by.get(5));
    }

    private static Point middle(List<Point> points) {
        return new Point(
                Means.of(points.stream().mapToDouble(Point::x)),
                Means.of(points.stream().mapToDouble(Point::y)));
    }

    private static double spread(List<Point> points) {
        return Means.of(points.stream().mapToDouble(middle(points)::distance));
    }
}
