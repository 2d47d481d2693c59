// Measures pursuit-net beside its two parents, and without each of its parts. It needs the model nanotrack.
// pursuit run scripts/network-ablation.groovy [DATASET|-] [OUT] [SEEDS]

def footage = datasetOr(args ? args[0] : '-', scenes())
def folder = args.length > 1 ? args[1] : 'results/network-ablation'
def seeds = args.length > 2 ? args[2] as int : 3

def lacking = { name, String... parts -> tracker(name, from: 'pursuit-net') { without(*parts) } }
// The network gets the same exact crops as in pursuit-net, so that only the other parts make the difference.
def trackers = ['pursuit-net', tracker('nanotrack', as: 'nanotrack, exact crops', wholePixels: false), 'pursuit',
        lacking('no-correlation', 'correlation'),
        lacking('no-segmentation', 'segmentation'),
        lacking('no-colour-layout', 'colour-layout'),
        lacking('no-re-detection', 're-detection'),
        tracker('pursuit-net', as: 'one-pass', 'siamese.passes': 1),
        tracker('pursuit-net', as: 'no-first-box-fit', 'siamese.fit': 0)]

// Every tracker follows an easy clip. They differ where the target moves fast, or comes back after it was hidden.
def fast = footage.collect { it.stress('skip', from: 2, frames: 1_000_000, every: 4) }
def conditions = [fast: fast, board: fast.collect { it.stress('occluder', from: 5, frames: 8) }]
def runs = conditions.collectEntries { name, clips ->
    [name, compare(trackers: trackers, on: clips, seeds: seeds, protocol: 'otb', out: "$folder/$name")]
}
def result = table(trackers.collect { each ->
    [tracker: each.toString()] + runs.collectEntries { name, results -> [name, results.score(each)] } +
            ['sure when lost': runs.fast.scores(each).sure_when_lost]
}, "AUC in every fourth frame, without and with a board. Over $seeds seeds, on ${footage.size()} ${footage[0].isRendered() ? 'rendered scenes' : 'sequences'}.")
println result
['csv', 'tex'].each { result.save("$folder/ablation.$it") }
