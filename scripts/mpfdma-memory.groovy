// Where M-PFDMA's memory should matter: a long loss, with a detector that runs seldom or misses turned faces.
// pursuit run scripts/mpfdma-memory.groovy [DATASET|-] [OUT] [SEEDS]

def footage = datasetOr(args ? args[0] : '-', [scene('cross')])
def folder = args.length > 1 ? args[1] : 'results/mpfdma-memory'
def seeds = args.length > 2 ? args[2] as int : 3

// The view is blocked late, when there is something to remember.
def blocked = footage.collect { it.stress('block', from: Math.max(2, (3 * it.length()).intdiv(4)), frames: Math.max(1, it.length().intdiv(9))) }
def detectors = [
    'usual detector'    : [:],
    'every 30th frame'  : ['isc.every': 30, 'isc.every-lost': 30],
    // With so high a threshold it finds little but frontal faces.
    'misses turned faces': ['isc.threshold': 3],
]
def kinds = [['mpfdma', 'pf-detector'], [false, true]].combinations().collectEntries { id, published ->
    [published ? "$id as published".toString() : id, [id, ['as-published': published]]]
}
def trackers = kinds.collectMany { name, kind ->
    detectors.collect { detector, changes -> tracker(kind[1] + changes + [as: "$name, $detector".toString()], kind[0]) }
}
def results = compare(trackers: trackers, on: blocked, seeds: seeds, protocol: 'pose', out: folder)

def summary = table(kinds.keySet().collect { name ->
    [tracker: name] + detectors.keySet().collectEntries { [(it): 100 * results.score("$name, $it")] }
}, "Percent of the visible frames tracked, over $seeds seeds.")
println summary
['csv', 'tex'].each { summary.save("$folder/memory.$it") }
