// Tunes the default tracker one parameter at a time, and says by cross-validation over clips whether that gains anything.
// pursuit run scripts/default-tune.groovy [DATASET|-] [OUT] [SEEDS] [PARAMETER]...

def footage = datasetOr(args ? args[0] : '-', scenes())
def folder = args.length > 1 ? args[1] : 'results/default-tune'
def seeds = args.length > 2 ? args[2] as int : 3

// Each value lies on one side of the default, which is always a candidate.
def values = [
        'segmentation.weight'       : [0.5, 1.5],
        'segmentation.fit'          : [0.3, 0.9],
        'segmentation.motion'       : [0.3, 0.9],
        'segmentation.learning-rate': [0.002, 0.03],
        'correlation.inertia'       : [12, 50],
        'correlation.windows'       : [2, 6],
        'correlation.colour'        : [1, 2.6],
        'learn-above'               : [0.5, 0.85],
        'occlusion.probation'       : [1, 8]]
def tuned = args.length > 3 ? args[3..-1] : values.keySet()

// Played backward, a clip starts from another box and meets its troubles in another order, which halves the luck in a score.
def backward = footage.findAll { it.truth().get().with { at(length()).isVisible() } }.collect { it.stress('reverse') }
def clipOf = { it.toString().replaceFirst(/\+reverse$/, '') }
def mean = { list -> list.sum() / list.size() }

def rows = tuned.collect { name ->
    def candidates = [tracker('pursuit')] + values[name].collect { tracker('pursuit', (name): it) }
    def results = compare(trackers: candidates, on: footage + backward, seeds: seeds, protocol: 'otb', out: folder, jobs: 2)
    def clips = results.sequences().groupBy(clipOf).values().toList()
    def scores = candidates.collect { candidate -> clips.collect { both -> mean(both.collect { results.score(candidate, it) }) } }
    // Both directions of a clip are held out together.
    def heldOut = clips.indices.collect { held -> scores.max { it.sum() - it[held] }[held] }
    def gains = clips.indices.collect { heldOut[it] - scores[0][it] }
    def error = Math.sqrt(mean(gains.collect { (it - mean(gains))**2 }) / Math.max(1, gains.size() - 1))
    [parameter: name, 'AUC by default': mean(scores[0]), 'best on all clips': candidates[scores.indices.max { scores[it].sum() }].toString(),
     'held-out gain': mean(gains), 'standard error': error, adopt: mean(gains) > 2 * error ? 'yes' : 'no']
}
def result = table(rows, "Each clip is scored with the value that is best on the others, over $seeds seeds. Adopt a value only if it gains over two standard errors.")
println result
result.save("$folder/tuning.csv")
