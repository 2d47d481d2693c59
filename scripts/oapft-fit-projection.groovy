// Fits the nine Beta distributions of feature B to the foreground ratios of true boxes, by their moments.
// pursuit run scripts/oapft-fit-projection.groovy [DATASET|-]

def footage = datasetOr(args ? args[0] : '-', depthScenes())
def ratios = footage.collectMany { describe('projection', it) }

// A cell that is always full has no variance, and its density would be a spike. So the sample is mixed with a uniform one.
double uniformShare = 0.2
def betas = (0..8).collectMany { cell ->
    def values = ratios.collect { it[cell] as double }
    double mean = (1 - uniformShare) * values.average() + uniformShare / 2
    double variance = (1 - uniformShare) * values.collect { it * it }.average() + uniformShare / 3 - mean * mean
    double concentration = mean * (1 - mean) / variance - 1
    [mean * concentration, (1 - mean) * concentration]
}
println "Fitted to ${ratios.size()} boxes. Use them with:"
println "--set 'projection.betas=${betas.collect { String.format(Locale.ROOT, '%.2f', it) }.join(' ')}'"
