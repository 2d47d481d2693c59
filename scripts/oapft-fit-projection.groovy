// Fits the nine Beta distributions of feature B to the foreground ratios of true boxes, by their moments.
// pursuit run scripts/oapft-fit-projection.groovy [DATASET|-]

def footage = datasetOr(args ? args[0] : '-', depthScenes())
def ratios = footage.collectMany { describe('projection', it) }

// A cell that is always full has no variance. The bound keeps its density from becoming a spike.
def mostConcentration = 6d
def betas = (0..8).collectMany { cell ->
    def values = ratios.collect { it[cell] as double }
    double mean = Math.min(0.85, Math.max(0.15, values.average()))
    double variance = values.collect { (it - mean)**2 }.average()
    double concentration = Math.max(1, Math.min(mostConcentration, mean * (1 - mean) / variance - 1))
    [mean * concentration, (1 - mean) * concentration]
}
println "Fitted to ${ratios.size()} boxes. Use them with:"
println "--set 'projection.betas=${betas.collect { String.format(Locale.ROOT, '%.2f', it) }.join(' ')}'"
