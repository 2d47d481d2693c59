// Tests the RBPF paper's three claims, each with and without a post that hides part of the target.
// pursuit run scripts/rbpf-ablation.groovy [DATASET|-] [OUT] [SEEDS]

def footage = datasetOr(args ? args[0] : '-', scenes())
def folder = args.length > 1 ? args[1] : 'results/rbpf-ablation'
def seeds = args.length > 2 ? args[2] as int : 3

def variants = [
    tracker('rbpf', as: 'as published'),
    tracker('rbpf', as: 'one fixed Gaussian', components: 1),
    tracker('rbpf', as: 'one adaptive Gaussian', components: 1, anchored: false),
    // One unit block varies about a quarter as much as four, so its noise is set to match.
    tracker('rbpf', as: 'no sub-regions', subregions: 1, observationVariance: 0.002),
    tracker('rbpf', as: 'one shared model', shared: true),
]
def occluded = footage.collect { it.stress('pillar', from: Math.max(2, it.length().intdiv(2)), width: 0.6) }

def clear = compare(trackers: variants, on: footage, seeds: seeds, out: "$folder/clear")
def behindPost = compare(trackers: variants, on: occluded, seeds: seeds, out: "$folder/occluded")
clear.report("$folder/clear")
behindPost.report("$folder/occluded")

def summary = table(variants.collect {
    [variant: it.name, clear: clear.score(it), occluded: behindPost.score(it),
     'clear vs published': clear.score(it) - clear.score(variants[0]),
     'occluded vs published': behindPost.score(it) - behindPost.score(variants[0])]
}, "OTB AUC over $seeds seeds, on ${footage.size()} ${footage[0].isRendered() ? 'rendered scenes' : 'sequences'}.")
println summary
['csv', 'tex'].each { summary.save("$folder/ablation.$it") }
