// Figures 2 to 4 of the multi-head paper as measurements and frame strips, its claim to need few particles, and an ablation.
// pursuit run scripts/multihead-figures.groovy [FACES|-] [OUT] [SEEDS] [FRAMES]
// FACES is a folder of labelled single faces. Its heads are cut out and put into the scenes in place of rendered ones.
// FRAMES keeps only the end of each scene, for a quick look.

def faces = !args || args[0] == '-' ? [] : new File(args[0]).listFiles().findAll { it.directory }.sort().take(4)
def folder = args.length > 1 ? args[1] : 'results/multihead-figures'
def seeds = args.length > 2 ? args[2] as int : 3
println faces ? 'The scenes are staged, with real heads.' : 'No faces were given, so this runs on rendered heads, not on real footage.'

def measure = { name, caption, trackers, clips, protocol ->
    def results = compare(trackers: trackers, on: clips, seeds: seeds, protocol: protocol, out: "$folder/$name")
    results.report("$folder/$name")
    results.strip(results.sequences()[0], "$folder/${name}.html")
    println "\n$caption\n${results.table('sequences')}"
    results
}
def filmed = { name ->
    def whole = scene(name, from: faces.take(name == 'meeting' ? 4 : 1))
    args.length > 3 ? whole.stress('late', from: Math.max(2, whole.length() - (args[3] as int) + 1)) : whole
}
def published = tracker('multihead', as: 'as-published', 'as-published': true)
// Condensation's defaults suit slow targets. On these scenes it must trust the velocity.
def condensation = tracker('condensation', as: 'condensation', spread: 0.2, velocityRate: 0.7)
def all = ['multihead', published, condensation]

def zoom = filmed('zoom')
def sixteenths = { Math.max(2, (zoom.length() * it).intdiv(16)) }
measure('figure2', 'Figure 2: zoom, rotation and light', all,
        [zoom, zoom.stress('light', from: sixteenths(3), frames: sixteenths(6), gain: 0.4)], 'otb')

def fast = [filmed('shake'), zoom.stress('skip', from: 2, frames: sixteenths(8), every: 6)]
measure('figure3', 'Figure 3: fast motion, 50 particles against 500', all, fast, 'otb')

println measure('figure4', 'Figure 4: hard occlusion',
        ['multihead', published, tracker('multihead', as: 'skin-hair', detector: 'skin-hair')], [filmed('meeting')], 'mot').table('mot')

// While there are finds they place the head, so the parts are also measured with few finds, and with none.
def cues = [edges: 'ellipse-edges', colour: 'ycbcr', detection: 'detection-distance']
def parts = [whole: [:], 'one-noiseless-particle': [particles: 1, spread: 0, scaleSpread: 0, angleSpread: 0]] +
        cues.collectEntries { name, id ->
            ["only-$name".toString(), (cues.values() - id).collectEntries { ["${it}.weight".toString(), 0] }]
        } + ['no-pull': [pull: 0], 'no-coarse-search': [reach: 0], 'no-importance-weights': ['transition-spread': 0]]
def schedules = ['every frame': 1, 'every tenth': 10, 'first only': 10_000]
def ablated = schedules.collectEntries { schedule, every ->
    [schedule, compare(trackers: parts.collect { name, changes -> tracker(changes + [as: name, 'isc-cascade.every': every], 'multihead') },
            on: [zoom, fast[0]], seeds: seeds, out: "$folder/ablation-$every")]
}
def ablation = table(parts.keySet().collect { name ->
    [variant: name] + ablated.collectEntries { schedule, results -> [schedule, results.scores(name).overlap] }
}, 'Mean overlap under zoom and shaking, by how often the detector runs.')
println ablation
ablation.save("$folder/ablation.csv")

def counts = [5, 15, 50, 150, 500]
def swept = sweep(tracker: all, grid: [particles: counts], on: fast, seeds: seeds, out: "$folder/particles")
def scores = all*.toString().collectEntries { name -> [(name): counts.collect { swept.score("$name:particles=$it") }] }
plot(title: 'Accuracy against particles', x: counts, lines: scores, xLabel: 'particles', yLabel: 'AUC').save("$folder/particles.svg")
println table(scores.collect { name, auc -> [tracker: name] + [counts*.toString(), auc].transpose().collectEntries() },
        'AUC under fast motion, by the number of particles.')
