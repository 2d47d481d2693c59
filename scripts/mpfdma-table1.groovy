// Table 1 and Figures 2, 6, 7 and 8 of the M-PFDMA paper. A dataset needs labelled faces; angles are optional.
// pursuit run scripts/mpfdma-table1.groovy [DATASET|-] [OUT] [SEEDS] [detector-only|face-mesh]

def footage = datasetOr(args ? args[0] : '-', [scene('cross'), scene('talk')])
def folder = args.length > 1 ? args[1] : 'results/mpfdma-table1'
def seeds = args.length > 2 ? args[2] as int : 3

// The paper's FaceAPI is closed. face-mesh is the fairer stand-in, but needs its models.
def standIn = args.length > 3 ? args[3] : 'detector-only'

// Percent of frames in the paper's videos 1 and 2.
def published = [mpf: [37.5, 36.9], 'pf-detector': [52.4, 62.2], (standIn): [64.2, 53.7], mpfdma: [81.5, 90.1]]
def trackers = published.keySet() as List

def filters = trackers - standIn
def plain = { name -> tracker(name, as: "$name as published".toString(), 'as-published': true) }

def results = compare(trackers: trackers + filters.collect(plain), on: footage, seeds: seeds, protocol: 'pose', out: folder)
results.report(folder)

def rows = published.collect { name, theirs ->
    [tracker: name == standIn ? "$name (for FaceAPI)".toString() : name] +
            results.sequences().collectEntries { [(it): 100 * results.score(name, it)] } +
            results.sequences().collectEntries {
                ["$it as published".toString(), name in filters ? 100 * results.score(plain(name), it) : Double.NaN]
            } +
            ['paper video 1': theirs[0], 'paper video 2': theirs[1]] +
            results.scores(name).subMap('yaw_error', 'pitch_error', 'roll_error', 'fps')
}
def table1 = table(rows, "Percent of the visible frames tracked, over $seeds seeds. " +
        "The paper judged its own two videos by eye, so only the rankings compare.")
println table1
['csv', 'tex', 'html'].each { table1.save("$folder/table1.$it") }

footage.take(2).eachWithIndex { clip, i ->
    results.plot('success', results.sequences()[i]).save("$folder/figure${6 + i}.svg")
}
results.strip(results.sequences()[0], "$folder/frames.html")

['mpf', 'mpfdma'].each { name ->
    def stored = memory(name, footage[0])
    stored.save("$folder/figure8-${name}.svg")
    println "Figure 8: $name stored ${stored.states().size()} states (the paper: ${name == 'mpf' ? 455 : 808})"
}

// Figure 2 needs a known change of pose while the view is blocked, which only a scene gives.
if (footage[0].isRendered()) {
    def changes = [2, 10, 20, 30, 40, 50]
    def turns = changes.collect { scene('turn', seed: it).stress('block', from: 10, frames: 11) }
    def blocked = compare(trackers: trackers, on: turns, seeds: seeds, protocol: 'pose', out: "$folder/recovery")
    def delays = trackers.collectEntries { name ->
        [(name): turns.collect { clip ->
            def truth = clip.truth().get()
            blocked.tracks(name, clip).sum { track ->
                (21..45).takeWhile { !track.at(it).visible || track.at(it).box.overlap(truth.at(it).box) <= 0.5 }.size()
            } / blocked.tracks(name, clip).size()
        }]
    }
    plot(title: 'Recovery on rendered scenes (25 is never)', x: changes, lines: delays,
            xLabel: 'change of yaw, degrees', yLabel: 'frames').save("$folder/figure2.svg")
    println table(delays.collect { name, frames ->
        [tracker: name] + [changes, frames].transpose().collectEntries { ["${it[0]} deg".toString(), it[1] as double] }
    }, 'Figure 2: frames to regain a rendered head that turned and moved unseen; 25 is never.')
}
