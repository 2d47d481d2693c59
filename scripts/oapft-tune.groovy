// Cross-validates the parameters of the OAPFT paper's section 2.5, one group at a time, leaving one sequence out.
// pursuit run scripts/oapft-tune.groovy [DATASET|-] [OUT] [SEEDS]

def footage = datasetOr(args ? args[0] : '-', depthScenes())
def folder = args.length > 1 ? args[1] : 'results/oapft-tune'
def seeds = args.length > 2 ? args[2] as int : 1

def groups = [
    vote       : ['occlusion.threshold': [0.3, 0.5, 0.7], 'occlusion.level': [0.37, 0.48, 0.6]],
    transitions: ['occlusion.enter': [0.02, 0.05, 0.1], 'occlusion.leave': [0.2, 0.35, 0.5]],
]
// Each grid has the shipped value in its middle.
[projection: 0.03, colour: 0.03, depth: 0.15, edges: 0.05, hog: 0.03, shape: 0.08, texture: 0.05].each { feature, rate ->
    groups[feature] = [("${feature}.learning-rate".toString()): [rate / 5, rate, 3 * rate]]
}

// Each group starts from the defaults, so that no held-out sequence has shaped the settings that it is scored with.
def defaults = compare(trackers: 'oapft', on: footage, seeds: seeds, protocol: 'ptb', out: "$folder/defaults")
def summary = table(groups.collect { name, grid ->
    def tuning = tune(tracker: 'oapft', grid: grid, on: footage, seeds: seeds, protocol: 'ptb', out: "$folder/$name")
    tuning.table().save("$folder/${name}.csv")
    [group: name, 'held-out AUC': tuning.score(), 'best on all': tuning.best().name]
}, String.format(Locale.ROOT, 'Princeton convention. The defaults score %.3f.', defaults.score('oapft')))
println summary
summary.save("$folder/summary.csv")
