package org.pursuit.scripting;

import groovy.lang.Closure;
import groovy.lang.Script;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.InputException;
import org.pursuit.api.Truth;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.ReadAhead;
import org.pursuit.scenes.Scenes;

/** The functions of a script that give footage. */
public abstract class FootageFunctions extends Script {

    private @Nullable Session session;

    public List<Clip> dataset(Object paths) {
        return session().clips(paths);
    }

    public List<Clip> dataset(Map<?, ?> options, Object path) {
        return session()
                .environment()
                .clips()
                .split(
                        path.toString(),
                        new Arguments("dataset", options, List.of("split"))
                                .required("split")
                                .toString(),
                        Optional.empty());
    }

    /** The dataset at a path; or, for "-", the rendered scenes, with a notice that these are no real results. */
    public List<Clip> datasetOr(String path, List<Clip> scenes) {
        if (!path.equals("-")) {
            return dataset(path);
        }
        println("No dataset was given, so this runs on built-in rendered scenes, not on real footage.");
        return scenes;
    }

    public Clip sequence(Object path) {
        return session().clip(path);
    }

    /** One of several targets or sequences at a path. */
    public Clip sequence(Object path, String name) {
        List<Clip> clips = dataset(path);
        return clips.stream()
                .filter(clip -> clip.name().equals(name))
                .findFirst()
                .orElseThrow(() -> InputException.unknown(
                        "sequence", name, clips.stream().map(Clip::name).toList()));
    }

    /** The sequence in the workbench's viewer. */
    public Clip current() {
        return session()
                .display()
                .flatMap(Display::current)
                .orElseThrow(() ->
                        new InputException("no sequence is open; open one in the workbench, or use sequence(PATH)"));
    }

    public Clip scene(String name) {
        return scene(Map.of(), name);
    }

    public Clip scene(Map<?, ?> options, String name) {
        Arguments arguments = new Arguments("scene", options, List.of("seed", "from"));
        return sequence("scene:" + name + ":" + arguments.integer("seed", 1)
                + arguments.list("from").stream().map(path -> "@" + path).collect(Collectors.joining()));
    }

    public List<Clip> scenes() {
        return session().environment().clips().scenes(Scenes.PLAIN);
    }

    public List<Clip> depthScenes() {
        return session().environment().clips().scenes(Scenes.WITH_DEPTH);
    }

    /** Shows each frame, and its label if the closure takes two arguments. */
    public void eachFrame(Object sequence, Closure<?> visitor) {
        Clip clip = sequence(sequence);
        Truth truth = truthOf(clip);
        try (FrameStream frames = new ReadAhead(clip)) {
            for (Frame frame = frames.next(); frame != null; frame = frames.next()) {
                visitor.call(Arrays.copyOf(
                        new Object[] {frame, truth.at(frame.number())},
                        Math.min(2, visitor.getMaximumNumberOfParameters())));
            }
        }
    }

    void attach(Session newSession) {
        session = newSession;
    }

    Session session() {
        return Objects.requireNonNull(session, "Pursuit's functions cannot be used in a field's initialiser");
    }

    static Truth truthOf(Clip clip) {
        return clip.truth().orElse(Truth.NONE);
    }
}
