package org.pursuit.files.cvat;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.InputException;
import org.pursuit.api.Outline;
import org.pursuit.api.Sighting;
import org.pursuit.api.Tags;
import org.pursuit.files.boxes.BoxContext;
import org.pursuit.files.boxes.BoxRow;
import org.pursuit.files.boxes.BoxTable;
import org.pursuit.files.boxes.ImageSizes;
import org.pursuit.files.boxes.KeyFrames;

/** CVAT's XML, for video or with one box in each image. It counts frames and pixels from 0. */
public final class CvatXml {

    private static final Set<String> SHAPES = Set.of("box", "polygon", "mask");

    /** A box between two that overlap each other by so much more than it overlaps either was moved by someone. */
    private static final double OUT_OF_LINE = 0.2;

    private final Path file;
    private final XMLStreamReader xml;
    private final Deque<String> open = new ArrayDeque<>();
    private final List<CvatTask> tasks = new ArrayList<>();
    private final List<Shape> shapes = new ArrayList<>();
    private final Set<Integer> ids = new HashSet<>();
    private final Map<String, String> size = new HashMap<>();
    private Holder holder = new Holder(1, "", "", Double.NaN);

    /** A track, or an image, which alone has a frame. */
    private record Holder(int id, String label, String task, double frame) {}

    private record Shape(
            Holder holder,
            int line,
            double frame,
            Estimate estimate,
            boolean keyframe,
            String label,
            Map<String, String> attributes) {

        Tags tags() {
            Map<String, String> own = new TreeMap<>(attributes);
            own.keySet().removeAll(CvatExport.OWN_ATTRIBUTES);
            return new Tags(
                    attributes.getOrDefault(CvatExport.NAME, ""), label.equals(CvatExport.NO_CLASS) ? "" : label, own);
        }
    }

    private CvatXml(Path file, XMLStreamReader xml) {
        this.file = file;
        this.xml = xml;
    }

    public static BoxTable read(Path file, BoxContext context) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        // An annotation must not make us read other files or hosts.
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try {
            CvatXml read = new CvatXml(file, factory.createXMLStreamReader(new StringReader(CvatFiles.text(file))));
            read.elements();
            return read.table(context);
        } catch (XMLStreamException | NumberFormatException e) {
            throw new InputException(
                    file + " is not CVAT's XML, or is damaged; export it again as 'CVAT for video'", e);
        }
    }

    private BoxTable table(BoxContext context) {
        CvatTask task = CvatTask.chosen(file, tasks);
        size.forEach(task.values::putIfAbsent);
        List<Shape> own =
                shapes.stream().filter(shape -> task.owns(shape.holder.task)).toList();
        int offset = own.stream().allMatch(shape -> shape.frame >= task.offset()) ? task.offset() : 0;
        // A job's frames have the numbers of the whole video, which may have been cut to the job since.
        int cut = task.start() > 0 && Math.abs(task.end() - task.start() - context.frames()) < 1 ? task.start() : 0;
        if (task.start() > 0) {
            context.notes()
                    .accept(file + " starts at its video's frame " + (task.start() + 1)
                            + (cut > 0
                                    ? ", which is taken as this shorter footage's first"
                                    : "; the frames before that have no labels"));
        }
        boolean marked = own.stream().anyMatch(shape -> "true".equalsIgnoreCase(shape.attributes.get(CvatExport.KEY)));
        KeyFrames keys = new KeyFrames(file);
        for (int i = 0; i < own.size(); i++) {
            Shape shape = own.get(i);
            keys.add(
                    new BoxRow(
                            shape.line,
                            keys.frame(shape.frame + 1 - offset - cut),
                            shape.holder.id,
                            shape.estimate.tagged(shape.tags()),
                            Double.NaN,
                            Sighting.PEDESTRIAN,
                            shape.keyframe && (!marked || isUsers(own, i))),
                    Double.isNaN(shape.holder.frame));
        }
        return ImageSizes.scaled(keys.table(task.start() - cut + 1, task.end() - cut), task.image(), context);
    }

    /** In a file that Pursuit wrote: a target's first box, one that is marked as a key, or one that someone has changed since. */
    private static boolean isUsers(List<Shape> all, int index) {
        Shape shape = all.get(index);
        Shape before = all.get(Math.max(0, index - 1));
        if (index == 0
                || before.holder.id != shape.holder.id
                || !before.tags().equals(shape.tags())
                || !"false".equalsIgnoreCase(shape.attributes.get(CvatExport.KEY))) {
            return true;
        }
        String written = shape.attributes.get(CvatExport.TRACKED);
        if (written != null) {
            return !CvatExport.isAsTracked(written, shape.estimate);
        }
        Box after = all.get(Math.min(all.size() - 1, index + 1)).estimate.box();
        Box box = shape.estimate.box();
        return before.estimate.box().overlap(after)
                > OUT_OF_LINE + Math.max(box.overlap(before.estimate.box()), box.overlap(after));
    }

    private void elements() throws XMLStreamException {
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.END_ELEMENT) {
                open.pop();
            } else if (event == XMLStreamConstants.START_ELEMENT
                    && !takesText(xml.getLocalName(), Objects.requireNonNullElse(open.peek(), ""))) {
                element(xml.getLocalName());
                open.push(xml.getLocalName());
            }
        }
    }

    /** Reads an element to its end, if its text is wanted. */
    private boolean takesText(String name, String parent) throws XMLStreamException {
        if (parent.matches("task|job") && name.matches("id|name|size|start_frame|stop_frame")) {
            tasks.get(tasks.size() - 1).values.put(name, xml.getElementText().strip());
        } else if (parent.equals("original_size")) {
            (open.contains("task") ? tasks.get(tasks.size() - 1).values : size)
                    .put(name, xml.getElementText().strip());
        } else if (name.equals("attribute") && SHAPES.contains(parent)) {
            shapes.get(shapes.size() - 1)
                    .attributes
                    .put(text("name", ""), xml.getElementText().strip());
        } else {
            return false;
        }
        return true;
    }

    private void element(String name) {
        switch (name) {
            case "task", "job" -> tasks.add(new CvatTask());
            case "track" -> {
                int id = text("id", "").matches("\\d{1,8}") ? (int) number("id") + 1 : 1;
                while (!ids.add(id)) {
                    id++;
                }
                holder = new Holder(id, text("label", ""), text("task_id", ""), Double.NaN);
            }
            case "image" -> {
                holder = new Holder(1, "", text("task_id", ""), number("id"));
                Stream.of("width", "height").forEach(side -> size.putIfAbsent(side, text(side, "")));
            }
            case "box" -> {
                Box box = Box.around(number("xtl"), number("ytl"), number("xbr"), number("ybr"));
                add(
                        KeyFrames.turned(box, Double.parseDouble(text("rotation", "0")), box.centreX(), box.centreY()),
                        null);
            }
            case "polygon" -> {
                double[] corners = numbers("points").toArray();
                add(
                        Box.around(corners),
                        corners.length >= 6
                                        && corners.length % 2 == 0
                                        && Double.isFinite(
                                                Arrays.stream(corners).sum())
                                ? Outline.of(false, corners)
                                : null);
            }
            case "mask" -> {
                double[] values = DoubleStream.concat(
                                DoubleStream.of(number("left"), number("top"), number("width"), number("height")),
                                numbers("rle"))
                        .toArray();
                boolean fits = Arrays.stream(values).allMatch(value -> value >= 0 && value < 1e9)
                        && Arrays.stream(values).skip(4).sum() <= values[2] * values[3];
                add(fits ? Outline.of(true, values).box() : Box.NONE, fits ? Outline.of(true, values) : null);
            }
            default -> {}
        }
    }

    private void add(Box box, @Nullable Outline outline) {
        int line = xml.getLocation().getLineNumber();
        if (!Double.isFinite(box.x() + box.y() + box.area())) {
            throw new InputException(file + ", line " + line + ": this shape has no place; export it again");
        }
        shapes.add(new Shape(
                holder,
                line,
                Double.isNaN(holder.frame) ? number("frame") : holder.frame,
                new Estimate(box, !text("outside", "0").equals("1"), Double.NaN).outlined(outline),
                text("keyframe", "1").equals("1"),
                text("label", holder.label),
                new HashMap<>()));
    }

    private DoubleStream numbers(String attribute) {
        return Stream.of(text(attribute, "").split("[,;]", -1)).mapToDouble(Double::parseDouble);
    }

    private double number(String attribute) {
        return Double.parseDouble(text(attribute, ""));
    }

    private String text(String attribute, String otherwise) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, attribute), otherwise);
    }
}
