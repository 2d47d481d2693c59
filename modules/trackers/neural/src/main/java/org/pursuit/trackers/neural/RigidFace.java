package org.pursuit.trackers.neural;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.UnknownFieldSet;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import org.pursuit.api.Box;
import org.pursuit.api.Pose;

/** Fits the model's canonical face to landmarks by Kabsch's method, over those that hardly move with expression. */
final class RigidFace {
    /** A vertex of the canonical mesh is x, y, z and two texture coordinates. */
    private static final int VERTEX = 5;

    private static final int BROW = 9;
    private static final int CHIN = 152;

    /** Brow to chin over the side of the box that the other face trackers give. */
    private static final double HEIGHT_SHARE = 0.95;

    private final double[][] canonical;
    private final int[] used;
    private final double[] weights;

    /** From MediaPipe's GeometryPipelineMetadata: field 1 is the mesh, and 2 the weighted landmarks. */
    RigidFace(byte[] geometry) {
        UnknownFieldSet message = parsed(ByteString.copyFrom(geometry));
        List<Integer> numbers = messages(message, 1).get(0).getField(3).getFixed32List();
        // Its y runs up.
        canonical = IntStream.range(0, numbers.size() / VERTEX)
                .mapToObj(i -> new double[] {
                    Float.intBitsToFloat(numbers.get(VERTEX * i)),
                    -Float.intBitsToFloat(numbers.get(VERTEX * i + 1)),
                    Float.intBitsToFloat(numbers.get(VERTEX * i + 2))
                })
                .toArray(double[][]::new);
        List<UnknownFieldSet> basis = messages(message, 2);
        used = basis.stream()
                .mapToInt(
                        landmark -> landmark.getField(1).getVarintList().get(0).intValue())
                .toArray();
        weights = basis.stream()
                .mapToDouble(landmark -> Float.intBitsToFloat(
                        landmark.getField(2).getFixed32List().get(0)))
                .toArray();
    }

    private static List<UnknownFieldSet> messages(UnknownFieldSet message, int field) {
        return message.getField(field).getLengthDelimitedList().stream()
                .map(RigidFace::parsed)
                .toList();
    }

    private static UnknownFieldSet parsed(ByteString message) {
        try {
            return UnknownFieldSet.parseFrom(message);
        } catch (InvalidProtocolBufferException e) {
            throw new IllegalArgumentException("the canonical face is no protocol buffer", e);
        }
    }

    /** The points are in pixels, with z toward the camera. */
    Pose fit(double[][] points) {
        double[] from = mean(canonical);
        double[] to = mean(points);
        DMatrixRMaj covariance = new DMatrixRMaj(3, 3);
        double spread = 0;
        for (int k = 0; k < used.length; k++) {
            for (int column = 0; column < 3; column++) {
                double own = canonical[used[k]][column] - from[column];
                spread += weights[k] * own * own;
                for (int row = 0; row < 3; row++) {
                    covariance.add(row, column, weights[k] * (points[used[k]][row] - to[row]) * own);
                }
            }
        }
        SingularValueDecomposition_F64<DMatrixRMaj> svd = DecompositionFactory_DDRM.svd(3, 3, true, true, false);
        svd.decompose(covariance);
        DMatrixRMaj turn = CommonOps_DDRM.multTransB(svd.getU(null, false), svd.getV(null, false), null);
        double side = Arrays.stream(svd.getSingularValues(), 0, 3).sum()
                / spread
                * (canonical[CHIN][1] - canonical[BROW][1])
                / HEIGHT_SHARE;
        return new Pose(
                Box.centred(
                        Arrays.stream(points)
                                .mapToDouble(point -> point[0])
                                .average()
                                .orElseThrow(),
                        Arrays.stream(points)
                                .mapToDouble(point -> point[1])
                                .average()
                                .orElseThrow(),
                        side,
                        side),
                Math.toDegrees(Math.asin(Math.max(-1, Math.min(1, turn.get(2, 0))))),
                Math.toDegrees(Math.atan2(turn.get(2, 1), turn.get(2, 2))),
                Math.toDegrees(Math.atan2(-turn.get(1, 0), turn.get(0, 0))));
    }

    private double[] mean(double[][] points) {
        double total = Arrays.stream(weights).sum();
        return IntStream.range(0, 3)
                .mapToDouble(axis -> IntStream.range(0, used.length)
                                .mapToDouble(k -> weights[k] * points[used[k]][axis])
                                .sum()
                        / total)
                .toArray();
    }
}
