package org.pursuit.features.siamese;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.ModelFile;
import org.pursuit.api.ModelPlugin;

/** Chu's NanoTrack v3. */
@ServiceProvider(service = ModelPlugin.class)
public final class NanoTrackModel implements ModelPlugin {
    private static final String FOLDER =
            "https://raw.githubusercontent.com/HonglinChu/SiamTrackers/248663fde6bf7c40190cf10ee396d5662919ecd3/NanoTrack/models/nanotrackv3/";
    private static final String BACKBONE = "nanotrack_backbone.onnx";
    private static final String HEAD = "nanotrack_head.onnx";

    @Override
    public String id() {
        return "nanotrack";
    }

    @Override
    public String help() {
        return "A Siamese tracker, for nanotrack, pursuit-net and the feature siamese.";
    }

    @Override
    public String licence() {
        return "Apache-2.0";
    }

    @Override
    public List<ModelFile> files() {
        return List.of(
                new ModelFile.Published(
                        BACKBONE,
                        FOLDER + BACKBONE,
                        1_431_635,
                        "50be1320abf9384fd3479ea829f95e244cf3f3838190c5ab60c750fb8c1ce828"),
                new ModelFile.Published(
                        HEAD,
                        FOLDER + HEAD,
                        1_183_740,
                        "75357903be3f4817c965af16cb5a11fd32b1467f597a408405a98635ac63f61d"));
    }

    /** The backbone takes a template as well as a search region, but declares only the size of the second. */
    @Override
    public boolean takesAnySize(String file) {
        return file.equals(BACKBONE);
    }
}
