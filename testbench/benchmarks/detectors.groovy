// Each detector's hits and false alarms on labelled faces, in every tenth frame.
// pursuit run testbench/benchmarks/detectors.groovy DETECTOR,... SEQUENCE...

def clips = args.drop(1).collectMany { dataset(it) }
println table(args[0].split(',').collect { id ->
    [detector: id] + clips.collectEntries { clip ->
        int frames = 0, hits = 0, others = 0
        eachFrame(clip) { frame, label ->
            if (frame.number() % 10 == 1) {
                def found = detect(id, frame)
                int hit = found.any { it.box.overlap(label.box) > 0.3 } ? 1 : 0
                frames++
                hits += hit
                others += found.size() - hit
            }
        }
        [(clip.name()): String.format(Locale.ROOT, '%.0f%% / %.2f', 100.0 * hits / frames, others / frames)]
    }
}, 'Frames with the face found (overlap above 0.3) / other finds in a frame.')
