package org.pursuit.features.contour;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Context;
import org.pursuit.api.Contour;
import org.pursuit.api.Feature;
import org.pursuit.api.FeaturePlugin;
import org.pursuit.api.Parameter;
import org.pursuit.api.Settings;
import org.pursuit.api.StateKind;

/** Equations 14 and 15 of the multi-head paper, with the clutter term that 14 lacks. */
@ServiceProvider(service = FeaturePlugin.class)
public final class EllipseEdges implements FeaturePlugin {
    @Override
    public String id() {
        return "ellipse-edges";
    }

    @Override
    public String help() {
        return "Edges along the normals of the particle's ellipse; needs no model, and is drawn to any strong edge.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                ContourPlugin.NORMALS.withDefault(24),
                ContourPlugin.RESOLUTION.withDefault(24),
                ContourPlugin.REACH,
                ContourPlugin.THRESHOLD.withDefault(0.06),
                ContourPlugin.TOLERANCE.withDefault(1),
                ContourPlugin.CLUTTER);
    }

    @Override
    public double sigma() {
        return 0.1;
    }

    @Override
    public StateKind state() {
        return StateKind.ELLIPSE;
    }

    @Override
    public Feature create(Settings settings, Context context) {
        return new ContourFeature(settings, context.backend(), (grey, target, costs) -> ellipse(settings, costs));
    }

    private static Contour ellipse(Settings settings, float[] costs) {
        int normals = settings.get(ContourPlugin.NORMALS);
        float[] points = new float[2 * normals];
        float[] steps = new float[2 * normals];
        for (int i = 0; i < points.length; i++) {
            double angle = 2 * Math.PI * Math.floorDiv(i, 2) / normals;
            double direction = i % 2 == 0 ? Math.cos(angle) : Math.sin(angle);
            points[i] = (float) (direction / 2);
            steps[i] = (float) (direction / settings.get(ContourPlugin.RESOLUTION));
        }
        return new Contour(
                points,
                steps,
                new float[normals],
                costs,
                settings.get(ContourPlugin.THRESHOLD).floatValue());
    }
}
