package org.pursuit.workbench.actions;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pursuit.api.InputException;
import org.pursuit.api.Parameter;
import org.pursuit.experiments.measuring.Calibration;
import org.pursuit.experiments.measuring.Point;
import org.pursuit.experiments.measuring.Region;
import org.pursuit.files.boxes.TrackFormat;
import org.pursuit.workbench.Workbench;
import org.pursuit.workbench.WorkbenchWindow;
import org.pursuit.workbench.measure.MeasureWindow;
import org.pursuit.workbench.viewer.ViewOptions;
import org.pursuit.workbench.widgets.Dialogs;
import org.pursuit.workspace.Workspace;

/** The commands that set up measuring, and the viewer's tools. */
public final class SurveyCommands {
    public final Map<ViewOptions.Tool, Command> tools = new EnumMap<>(ViewOptions.Tool.class);
    public final Command load;
    public final Command smooth;
    public final Command steady;
    public final Command clear;

    SurveyCommands(Workbench workbench, Commands commands) {
        Workspace workspace = workbench.workspace;
        for (ViewOptions.Tool tool : ViewOptions.Tool.values()) {
            String key = Map.of(
                            ViewOptions.Tool.BOX, "B", ViewOptions.Tool.CLICK, "M", ViewOptions.Tool.BRUSH, "shift M")
                    .getOrDefault(tool, "");
            tools.put(
                    tool,
                    commands.add(tool.title, key, () -> {
                                workbench.player.play(false);
                                workbench.view.tool(tool);
                            })
                            .showing(() -> workbench.view.tool() == tool)
                            .when(commands::hasFootage)
                            .help(tool.advice.isEmpty() ? "Drag boxes" : tool.advice));
        }
        load = commands.add(
                        "Open a calibration…",
                        "",
                        () -> Dialogs.open("Open a table of x,y,X,Y")
                                .ifPresent(file -> workspace
                                        .background()
                                        .start(
                                                () -> Calibration.read(
                                                        file,
                                                        workspace.environment().progress()::note),
                                                read -> workspace.survey(
                                                        "Calibrate", old -> old.calibrated(read.marks())))))
                .when(commands::hasFootage);
        smooth = commands.add(
                        "Smoothing…",
                        "",
                        () -> Dialogs.text(
                                        "Smoothing",
                                        "The seconds over which speed is fitted; 0 for none",
                                        TrackFormat.numbers(
                                                commands.sequence().survey().smoothing()))
                                .ifPresent(text ->
                                        workspace.survey("Change the smoothing", old -> old.smoothed(number(text)))))
                .when(commands::hasFootage);
        steady = commands.add(
                        "Take out the camera's motion",
                        "",
                        () -> workspace.survey("Change whether the camera counts", old -> old.steadied(!old.steady())))
                .showing(() -> workspace
                        .current()
                        .filter(sequence -> sequence.survey().steady())
                        .isPresent())
                .when(commands::hasFootage);
        clear = commands.add(
                        "Remove the lines and zones",
                        "",
                        () -> workspace.survey("Remove the lines and zones", old -> old.with(List.of())))
                .when(() -> workspace
                        .current()
                        .filter(sequence -> !sequence.survey().regions().isEmpty())
                        .isPresent());
    }

    /** Those for measuring. */
    public List<Command> all() {
        return Stream.concat(
                        tools.entrySet().stream()
                                .filter(tool -> tool.getKey().compareTo(ViewOptions.Tool.SCALE) >= 0)
                                .map(Map.Entry::getValue),
                        Stream.of(load, smooth, steady, clear))
                .toList();
    }

    /** Takes the points that a measuring tool has gathered in a frame. */
    public static void finish(Workbench workbench, ViewOptions.Tool tool, List<Point> points, int frame) {
        Workspace workspace = workbench.workspace;
        if (frame > 1 && workspace.current().orElseThrow().survey().steady()) {
            throw new InputException(
                    "with the camera's motion taken out, points are those of the first frame; press Home, and click them there");
        }
        if (tool == ViewOptions.Tool.SCALE) {
            Dialogs.text("Scale", "The distance between the two points, in metres", "1")
                    .map(SurveyCommands::number)
                    .ifPresent(metres -> {
                        double scale = Math.abs(metres) / points.get(0).distance(points.get(1));
                        calibrate(
                                workspace,
                                points,
                                points.stream()
                                        .map(point -> new Point(
                                                scale
                                                        * (point.x()
                                                                - points.get(0).x()),
                                                scale
                                                        * (point.y()
                                                                - points.get(0).y())))
                                        .toList());
                    });
        } else if (tool == ViewOptions.Tool.GROUND) {
            Dialogs.text(
                            "Ground",
                            "In metres: a rectangle's first and second side, as in 5 x 3; or the four places, as in 0 0; 5 0; 6 3; 0 3",
                            "5 x 3")
                    .ifPresent(text -> calibrate(workspace, points, places(text)));
        } else {
            String kind = tool.title.toLowerCase(Locale.ROOT);
            workspace.survey(
                    "Draw a " + kind,
                    old -> old.with(Stream.concat(
                                    old.regions().stream(),
                                    Stream.of(new Region(
                                            kind + " " + (old.regions().size() + 1), points)))
                            .toList()));
        }
        WorkbenchWindow.show(MeasureWindow.class);
    }

    private static void calibrate(Workspace workspace, List<Point> pixels, List<Point> places) {
        workspace.survey(
                "Calibrate",
                old -> old.calibrated(IntStream.range(0, pixels.size())
                        .mapToObj(i -> new Calibration.Mark(pixels.get(i), places.get(i)))
                        .toList()));
    }

    private static List<Point> places(String text) {
        double[] v = Stream.of(text.strip().split("(?:[;x×\\s]|,\\s)+"))
                .mapToDouble(SurveyCommands::number)
                .toArray();
        if (v.length != 2 && v.length != 8) {
            throw new InputException("'" + text + "' is neither two sides nor four places; write it as in 5 x 3");
        }
        return v.length == 2
                ? List.of(new Point(0, 0), new Point(v[0], 0), new Point(v[0], v[1]), new Point(0, v[1]))
                : IntStream.range(0, 4)
                        .mapToObj(i -> new Point(v[2 * i], v[2 * i + 1]))
                        .toList();
    }

    private static double number(String text) {
        return Parameter.number("the number", 0, -1e9, 1e9, "")
                .accept(text.strip().replace(',', '.'));
    }
}
