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
def condensation = tracker('condensation', particles: 500, as: 'condensation-500')

def zoom = filmed('zoom')
def sixteenths = { (zoom.length() * it).intdiv(16) }
measure('figure2', 'Figure 2: zoom, rotation and light', ['multihead', condensation],
        [zoom, zoom.stress('light', from: sixteenths(3), frames: sixteenths(6), gain: 0.4)], 'otb')

def fast = [filmed('shake'), zoom.stress('skip', from: 2, frames: sixteenths(8), every: 6)]
measure('figure3', 'Figure 3: fast motion, 50 particles against 500', ['multihead', condensation], fast, 'otb')

def meeting = filmed('meeting')
def ablation = [whole: [:], 'no-edges': ['ellipse-edges.weight': 0], 'no-colour': ['ycbcr.weight': 0],
        'no-detection-likelihood': ['detection-distance.weight': 0], 'no-pull': [pull: 0], 'no-coarse-search': [reach: 0],
        'no-importance-weights': ['transition-spread': 0], 'skin-hair': [detector: 'skin-hair']]
        .collect { name, changes -> tracker(changes + [as: name], 'multihead') }
println measure('figure4', 'Figure 4: hard occlusion, with each part left out', ablation, [meeting], 'mot').table('mot')

def counts = [5, 15, 50, 150, 500]
def swept = sweep(tracker: ['multihead', 'condensation'], grid: [particles: counts], on: fast, seeds: seeds, out: "$folder/particles")
def scores = ['multihead', 'condensation'].collectEntries { name -> [(name): counts.collect { swept.score("$name:particles=$it") }] }
plot(title: 'Accuracy against particles', x: counts, lines: scores, xLabel: 'particles', yLabel: 'AUC').save("$folder/particles.svg")
println table(scores.collect { name, auc -> [tracker: name] + [counts*.toString(), auc].transpose().collectEntries() },
        'AUC under fast motion, by the number of particles.')
