// Ranks all 127 subsets of OAPFT's seven features. The footage needs depth.
// pursuit run scripts/oapft-features.groovy [DATASET|-] [OUT] [SEEDS]

def footage = datasetOr(args ? args[0] : '-', depthScenes())
def folder = args.length > 1 ? args[1] : 'results/oapft-features'
def seeds = args.length > 2 ? args[2] as int : 1

def subsets = 'BCDEGST'.toList().subsequences()*.join().sort()
def results = compare(trackers: subsets.collect { tracker('oapft', as: it, features: it) },
        on: footage, seeds: seeds, protocol: 'ptb', out: folder)
def ranking = results.table()
println ranking
['csv', 'tex'].each { ranking.save("$folder/subsets.$it") }

def scores = subsets.collectEntries { [it, results.score(it)] }
println table('BCDEGST'.collect { letter ->
    def others = subsets.findAll { !it.contains(letter) }
    [feature: letter, alone: scores[letter],
     gain: others.collect { scores[(it + letter).toList().sort().join()] - scores[it] }.average()]
}, 'The gain is the mean change in AUC from adding the feature to a subset that lacks it.')
