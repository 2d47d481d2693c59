// Which skins the face detectors miss: frontal faces are tinted to each tone of the Monk Skin Tone scale
// (Ellis Monk and Google, CC BY 4.0). Tinted photographs keep their shading, so they are easier than real dark skin.
// pursuit run scripts/skin-tones.groovy [FOOTAGE OF FACES]...

def footage = datasetOr(args ? args[0] : '-', [scene('turn')])
footage += args.drop(1).collectMany { dataset(it) }
def tones = [0xf6ede4, 0xf3e7db, 0xf7ead0, 0xeadaba, 0xd7bd96, 0xa07e56, 0x825c43, 0x604134, 0x3a312a, 0x292420]

def faces = []
footage.each { clip ->
    eachFrame(clip) { frame, label -> if (frame.number() == 1) faces << [frame, label.box] }
}

@groovy.transform.CompileStatic
Frame tinted(Frame frame, Box face, int tone) {
    byte[] rgb = frame.rgb().clone()
    Box head = FaceShape.head(Pose.frontal(face)).box()
    for (int channel = 0; channel < 3; channel++) {
        int shift = 16 - 8 * channel
        double cheeks = (double) (-8..8).collect { int x ->
            frame.colourAt(face.centreX() + x * face.width() / 24, face.centreY()) >> shift & 255
        }.average()
        for (int y = Math.max(0, (int) head.y()); y < Math.min(frame.height(), head.bottom()); y++) {
            for (int x = Math.max(0, (int) head.x()); x < Math.min(frame.width(), head.right()); x++) {
                if (Math.hypot((x - head.centreX()) / head.width(), (y - head.centreY()) / head.height()) < 0.5d) {
                    double level = (frame.colourAt(x, y) >> shift & 255) * (tone >> shift & 255) / cheeks
                    rgb[3 * frame.pixelAt(x, y) + channel] = (byte) Math.min(255d, level)
                }
            }
        }
    }
    frame.withRgb(rgb)
}

def detectors = ['skin-hair', 'isc-cascade']
try {
    detect('yunet', faces[0][0])
    detectors << 'yunet'
} catch (InputException missing) {
    println "Without yunet: $missing.message"
}

println table(detectors.collect { id ->
    def found = { frame, box -> detect(id, frame).any { it.box.centreDistance(box) < 0.5 * box.size() } }
    [detector: id, untinted: faces.count { found(*it) }] + tones.withIndex().collectEntries { tone, i ->
        [("tone ${i + 1}".toString()): faces.count { frame, box -> found(tinted(frame, box, tone), box) }]
    }
}, "Faces found, of ${faces.size()}.")
