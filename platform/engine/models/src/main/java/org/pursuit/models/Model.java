package org.pursuit.models;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** A published model. Pursuit holds its addresses and digests, and none of its bytes. */
public record Model(String name, String licence, String help, List<File> files) {
    private static final String NANOTRACK =
            "https://raw.githubusercontent.com/HonglinChu/SiamTrackers/248663fde6bf7c40190cf10ee396d5662919ecd3/NanoTrack/models/nanotrackv3/";
    private static final String YUNET =
            "https://raw.githubusercontent.com/ShiqiYu/libfacedetection.train/0047ac24afb1a50a0c6105001c89d1b5b805dbf1/onnx/";
    private static final String FACE_MESH = "https://cdn.jsdelivr.net/npm/@mediapipe/face_mesh@0.4.1657299874/";

    public static final List<Model> KNOWN = List.of(
            new Model(
                    "nanotrack",
                    "Apache-2.0",
                    "A Siamese tracker, for nanotrack, pursuit-net and the feature siamese.",
                    List.of(
                            new File(
                                    NANOTRACK,
                                    "nanotrack_backbone.onnx",
                                    1_431_635,
                                    "50be1320abf9384fd3479ea829f95e244cf3f3838190c5ab60c750fb8c1ce828"),
                            new File(
                                    NANOTRACK,
                                    "nanotrack_head.onnx",
                                    1_183_740,
                                    "75357903be3f4817c965af16cb5a11fd32b1467f597a408405a98635ac63f61d"))),
            new Model(
                    "yunet",
                    "Apache-2.0",
                    "A face detector with five landmarks, for yunet and face-mesh.",
                    List.of(new File(
                            YUNET,
                            "yunet_n_dynamic.onnx",
                            322_906,
                            "104ee26c71d5c270ce79a6b3dced91c91013260d29a6bf18f9296c5b8c4c2b12"))),
            new Model(
                    "face-mesh",
                    "Apache-2.0",
                    "468 landmarks of a face in three dimensions, for face-mesh.",
                    List.of(new File(
                            FACE_MESH,
                            "face_mesh_solution_packed_assets.data",
                            3_986_256,
                            "dbe5905c582c0462cdaea17e7e6ecea92edaa8cccc515c5e2e7291f2cbb5fb99"))));

    /** One of a model's files, and the address of the folder in which its publisher keeps it. */
    public record File(String address, String name, int size, String sha256) {
        boolean matches(byte[] bytes) {
            return bytes.length == size && digest(bytes).equals(sha256);
        }
    }

    public long size() {
        return files.stream().mapToLong(File::size).sum();
    }

    public static String digest(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
