// Compares the trackers of crowds on each sequence's det.txt, and fits pursuit-multi's weighing.
// pursuit run scripts/crowds.groovy OUT DATASET... [fit]
// With the word fit, each sequence is also tracked with a weighing that was fitted without any of its name.

def folder = args[0]
def clips = args.drop(1).findAll { it != 'fit' }.collectMany { set ->
    dataset(set).collect { [set: new File(set).name, clip: it] }
}
def stored = { id, settings = [:] -> tracker([detector: 'det-file', as: id] + settings, id) }
def cell = { candidate, clip, options = [:] ->
    def scores = compare([trackers: [candidate], on: clip] + options).scores(candidate)
    String.format(Locale.ROOT, '%.3f (%.2f)', scores.hota, scores.mota)
}
def row = { name, Closure value -> [tracker: name] + clips.collectEntries { ["${it.clip.name()}, $it.set" as String, value(it.clip)] } }
def fitted = { name, from ->
    def file = new File(folder, "${name}.csv")
    file.parentFile.mkdirs()
    def fast = from.collect { it.stress('skip', from: 2, frames: 1_000_000, every: 3).stress('pan') }
    file.text = fitCrowd(trackers: [stored('pursuit-multi')], on: from + fast)
    file.path
}

def own = stored('pursuit-multi')
def rows = [row('pursuit-multi') { cell(own, it) }, row('the same, solved whole') { cell(own, it, [solve: 'whole']) }]
if ('fit' in args) {
    fitted('weighing', clips*.clip)
    def without = clips*.clip*.name().unique().collectEntries { name -> [name, fitted("without-$name", clips*.clip.findAll { it.name() != name })] }
    rows << row('fitted on the others') { cell(stored('pursuit-multi', [weighing: without[it.name()]]), it) }
    rows << row('that, solved whole') { cell(stored('pursuit-multi', [weighing: without[it.name()]]), it, [solve: 'whole']) }
}
def baselines = ['bytetrack', 'oc-sort', 'bot-sort']
rows += baselines.collect { id -> row(id) { cell(stored(id), it) } }
rows += (['pursuit-multi'] + baselines).collect { id -> row("$id, under a moving crop") { cell(stored(id), it.stress('pan')) } }

def result = table(rows, 'HOTA, with MOTA in brackets.')
println result
result.save("$folder/crowds.csv")
