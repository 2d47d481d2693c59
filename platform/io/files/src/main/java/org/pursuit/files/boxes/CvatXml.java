package org.pursuit.files.boxes;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.pursuit.api.Box;
import org.pursuit.api.InputException;
import org.pursuit.files.NumberTable;
import org.pursuit.files.TextFiles;

/** CVAT's XML, for video or with one box in each image. It counts frames and pixels from 0. */
final class CvatXml {
    private final Path file;
    private final XMLStreamReader xml;
    private final KeyFrames keys;
    private final Set<Integer> ids = new HashSet<>();
    private final List<Shape> keyframes = new ArrayList<>();
    private final Set<Integer> marked = new HashSet<>();
    private int track;
    private boolean inImage;
    private double imageFrame;
    private double length;

    private record Shape(int frame, int id, Box box, boolean visible, int line) {}

    private CvatXml(Path file, XMLStreamReader xml) {
        this.file = file;
        this.xml = xml;
        keys = new KeyFrames(file);
    }

    static NumberTable read(Path file) {
        CvatXml read = parse(file);
        return read.keys.table(read.length);
    }

    /** Its keyframes. Where Pursuit has marked a user's keys, only those and each target's first. */
    static List<Key> keys(Path file) {
        CvatXml read = parse(file);
        Set<Integer> begun = new HashSet<>();
        return IntStream.range(0, read.keyframes.size())
                .filter(i -> begun.add(read.keyframes.get(i).id) || read.marked.isEmpty() || read.marked.contains(i))
                .mapToObj(read.keyframes::get)
                .map(shape -> new Key(shape.frame, shape.id, shape.box, shape.visible, file + ", line " + shape.line))
                .toList();
    }

    private static CvatXml parse(Path file) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        // An annotation must not make us read other files or hosts.
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try {
            return new CvatXml(
                            file,
                            factory.createXMLStreamReader(
                                    new StringReader(TextFiles.read(file).strip())))
                    .elements();
        } catch (XMLStreamException | NumberFormatException e) {
            throw new InputException(
                    file + " is not CVAT's XML, or is damaged; export it again as 'CVAT for video'", e);
        }
    }

    private CvatXml elements() throws XMLStreamException {
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                element(xml.getLocalName());
            }
        }
        return this;
    }

    private void element(String name) throws XMLStreamException {
        switch (name) {
            case "size" -> length = Math.max(length, Double.parseDouble(xml.getElementText()));
            case "stop_frame" -> length = Math.max(length, Double.parseDouble(xml.getElementText()) + 1);
            case "track" -> {
                inImage = false;
                track = text("id", "").matches("\\d{1,8}") ? (int) number("id") + 1 : 1;
                while (!ids.add(track)) {
                    track++;
                }
            }
            case "attribute" -> {
                if (text("name", "").equals(CvatExport.KEY_ATTRIBUTE)
                        && xml.getElementText().strip().equalsIgnoreCase("true")) {
                    marked.add(keyframes.size() - 1);
                }
            }
            case "image" -> {
                inImage = true;
                imageFrame = number("id");
            }
            case "box" -> {
                Box box = Box.around(number("xtl"), number("ytl"), number("xbr"), number("ybr"));
                add(KeyFrames.turned(box, Double.parseDouble(text("rotation", "0")), box.centreX(), box.centreY()));
            }
            case "polygon" ->
                add(Box.around(Stream.of(text("points", "").split("[,;]", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray()));
            default -> {}
        }
    }

    private void add(Box box) {
        if (!Double.isFinite(box.x() + box.y() + box.area())) {
            throw new InputException(file + ", line " + xml.getLocation().getLineNumber()
                    + ": this shape has no place; export it again");
        }
        boolean outside = text("outside", "0").equals("1");
        double frame = 1 + (inImage ? imageFrame : number("frame"));
        keys.add(inImage ? 0 : track, frame, outside ? Box.NONE : box, !inImage);
        if (text("keyframe", "1").equals("1")) {
            keyframes.add(new Shape(
                    (int) frame,
                    inImage ? 1 : track,
                    box,
                    !outside,
                    xml.getLocation().getLineNumber()));
        }
    }

    private double number(String attribute) {
        return Double.parseDouble(text(attribute, ""));
    }

    private String text(String attribute, String otherwise) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, attribute), otherwise);
    }
}
