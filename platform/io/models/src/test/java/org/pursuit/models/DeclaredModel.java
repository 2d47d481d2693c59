package org.pursuit.models;

import java.util.List;
import org.pursuit.api.ModelFile;
import org.pursuit.api.ModelPlugin;

record DeclaredModel(String id, List<ModelFile> files) implements ModelPlugin {
    DeclaredModel(String id, ModelFile... files) {
        this(id, List.of(files));
    }

    @Override
    public String help() {
        return "";
    }

    @Override
    public String licence() {
        return "MIT";
    }
}
