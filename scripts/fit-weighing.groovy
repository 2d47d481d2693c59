// Fits a tracker's weighing. With the word ablate, it also replays it without each term. Recordings are kept in OUT, so a second call takes seconds.
// pursuit run scripts/fit-weighing.groovy TRACKER OUT ROUNDS [ablate] [DATASET]...

def (name, folder, rounds) = [args ? args[0] : 'pursuit', args.length > 1 ? args[1] : 'results/fit-weighing', args.length > 2 ? args[2] as int : 2]
def inputs = args.drop(3) - 'ablate'
def footage = inputs ? inputs.collectMany { dataset(it) } : datasetOr('-', scenes())

def every = { clip, n -> clip.stress('skip', from: 2, frames: 1_000_000, every: n) }
def backwards = { clip ->
    def truth = clip.truth().get()
    def reversed = clip.stress('reverse')
    def unseen = (truth.length()..1).takeWhile { !truth.at(it).isVisible() }.size()
    unseen ? reversed.stress('late', from: unseen + 1) : reversed
}
def (crowds, lone) = footage.split { it.truth().get().crowd() }
def people = crowds.collectMany { crowd ->
    crowd.truth().get().crowd()*.id().unique().collect { crowd.stress('target', id: it).named("${crowd.name()}-$it") }
}.findAll { it.length() > 8 }
def lengthy = lone.findAll { it.length() >= 60 }
def blocked = { clip -> clip.stress('block', from: clip.length().intdiv(3), frames: Math.min(12, clip.length().intdiv(4))) }
def boarded = { clip -> clip.stress('occluder', from: clip.length().intdiv(3), frames: 8, seed: clip.length(), direction: clip.length() % 2 ? 'up' : 'right') }

// Each round plays the footage the other way, with the latest fit, which then visits other mistakes.
def clipsOf = { round ->
    def (one, other) = round % 2 ? [{ it }, backwards] : [backwards, { it }]
    lone.collect(one) + lone.collect { every(other(it), 4) } + people.collect(one) +
            lengthy.collect { blocked(every(other(it), 3)) } + lengthy.collect { boarded(every(one(it), 2)) }
}
def latest = tracker(name)
def recordings = null
def fitted = null
(1..rounds).each { round ->
    def more = record(tracker: latest, on: clipsOf(round), out: "$folder/recordings")
    recordings = recordings ? recordings + more : more
    fitted = fit(recordings)
    def file = new File("$folder/weighing-${round}.csv")
    // A file that is written again has a new time, and would outdate the recordings that were made with it.
    if (!file.exists() || file.text != "$fitted") fitted.save(file)
    latest = tracker(tracker(name), weighing: file.path)
}
fitted.save("$folder/weighing.csv")
println fitted

def row = { without, scores ->
    [without: without, AUC: scores.auc, 'sure when lost': scores.sure_when_lost, 'sure when on': scores.sure_when_on,
     'calibration error': scores.calibration_error, AUROC: scores.auroc]
}
def leftOut = 'ablate' in args ? fitted.terms() - 'constant' : []
def result = table([row('nothing', fitted.scores())] + leftOut.collect { row(it, fit(recordings, without: it).scores()) },
        "Replays of ${recordings.all().size()} runs${footage[0].isRendered() ? ' on rendered scenes' : ''}, each with coefficients that were fitted without its footage.")
println result
['csv', 'tex'].each { result.save("$folder/terms.$it") }
