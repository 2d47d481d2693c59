// Tests the RBPF paper's three claims, in its form and in ours, with and without a post that hides part of the target.
// pursuit run scripts/rbpf-ablation.groovy [DATASET|-] [OUT] [SEEDS]

def footage = datasetOr(args ? args[0] : '-', scenes())
def folder = args.length > 1 ? args[1] : 'results/rbpf-ablation'
def seeds = args.length > 2 ? args[2] as int : 3

def changes = [
    'whole'                : [:],
    'one fixed Gaussian'   : [components: 1],
    'one adaptive Gaussian': [components: 1, anchored: false],
    // One unit block varies about a quarter as much as four, so its variances are set to match.
    'no sub-regions'       : [subregions: 1, observationVariance: 0.011, initialVariance: 0.003, leastVariance: 0.00075, processVariance: 0.0025],
    'one shared model'     : [shared: true],
]
def forms = [ours: false, published: true]
def variants = forms.collectMany { form, published ->
    changes.collect { name, own -> tracker(own + [as: "$form, $name".toString(), 'as-published': published], 'rbpf') }
}
def occluded = footage.collect { it.stress('pillar', from: Math.max(2, it.length().intdiv(2)), width: 0.6) }
def runs = [clear: footage, occluded: occluded].collectEntries { name, clips ->
    [name, compare(trackers: variants, on: clips, seeds: seeds, out: "$folder/$name")]
}
runs.each { name, results -> results.report("$folder/$name") }

def summary = table(changes.keySet().collect { name ->
    [variant: name] + [forms.keySet(), runs.keySet()].combinations().collectEntries { form, condition ->
        ["$form $condition".toString(), runs[condition].score("$form, $name")]
    }
}, "OTB AUC over $seeds seeds, on ${footage.size()} ${footage[0].isRendered() ? 'rendered scenes' : 'sequences'}.")
println summary
['csv', 'tex'].each { summary.save("$folder/ablation.$it") }
