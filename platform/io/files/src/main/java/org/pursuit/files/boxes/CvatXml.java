package org.pursuit.files.boxes;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.Objects;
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
    private int tracks;
    private boolean inImage;
    private double imageFrame;
    private double length;

    private CvatXml(Path file, XMLStreamReader xml) {
        this.file = file;
        this.xml = xml;
        keys = new KeyFrames(file);
    }

    static NumberTable read(Path file) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        // An annotation must not make us read other files or hosts.
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try {
            return new CvatXml(
                            file,
                            factory.createXMLStreamReader(
                                    new StringReader(TextFiles.read(file).strip())))
                    .table();
        } catch (XMLStreamException | NumberFormatException e) {
            throw new InputException(
                    file + " is not CVAT's XML, or is damaged; export it again as 'CVAT for video'", e);
        }
    }

    private NumberTable table() throws XMLStreamException {
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                element(xml.getLocalName());
            }
        }
        return keys.table(length);
    }

    private void element(String name) throws XMLStreamException {
        switch (name) {
            case "size" -> length = Math.max(length, Double.parseDouble(xml.getElementText()));
            case "stop_frame" -> length = Math.max(length, Double.parseDouble(xml.getElementText()) + 1);
            case "track" -> {
                inImage = false;
                tracks++;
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
        keys.add(
                inImage ? 0 : tracks, 1 + (inImage ? imageFrame : number("frame")), outside ? Box.NONE : box, !inImage);
    }

    private double number(String attribute) {
        return Double.parseDouble(text(attribute, ""));
    }

    private String text(String attribute, String otherwise) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, attribute), otherwise);
    }
}
