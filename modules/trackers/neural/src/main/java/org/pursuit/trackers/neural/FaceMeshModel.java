package org.pursuit.trackers.neural;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.ModelFile;
import org.pursuit.api.ModelPlugin;

/** MediaPipe's landmark network and its canonical face, which Google publishes in one file. */
@ServiceProvider(service = ModelPlugin.class)
public final class FaceMeshModel implements ModelPlugin {
    private static final ModelFile.Published ASSETS = new ModelFile.Published(
            "face_mesh_solution_packed_assets.data",
            "https://cdn.jsdelivr.net/npm/@mediapipe/face_mesh@0.4.1657299874/face_mesh_solution_packed_assets.data",
            3_986_256,
            "dbe5905c582c0462cdaea17e7e6ecea92edaa8cccc515c5e2e7291f2cbb5fb99");

    @Override
    public String id() {
        return "face-mesh";
    }

    @Override
    public String help() {
        return "468 landmarks of a face in three dimensions, for face-mesh.";
    }

    @Override
    public String licence() {
        return "Apache-2.0";
    }

    @Override
    public List<ModelFile> files() {
        return List.of(
                ASSETS,
                new ModelFile.Packed("face_landmark.tflite", ASSETS, 2_495_952, 3_737_848),
                new ModelFile.Packed("geometry.pb", ASSETS, 3_737_848, 3_757_224));
    }
}
