// Table 2 and Figure 4 of the OAPFT paper. Given Princeton's validation folder, it runs the paper's five videos.
// pursuit run scripts/oapft-table2.groovy [DATASET|-] [OUT] [SEEDS]

def footage = datasetOr(args ? args[0] : '-', depthScenes())
def folder = args.length > 1 ? args[1] : 'results/oapft-table2'
def seeds = args.length > 2 ? args[2] as int : 3

def papersVideos = ['new_ex_occ4', 'face_occ5', 'bear_front', 'child_no1', 'zcup_move_1']
def sameFootage = footage*.name().containsAll(papersVideos)
if (sameFootage) {
    footage = papersVideos.collect { name -> footage.find { it.name() == name } }
}

// The paper's figures, in the order of these columns.
def columns = ['AUC', 'CPE', 'SAE', 'MI', 'FT', 'MT', 'FPS']
def published = [
    C       : [53.99, 34.44, 14.04, 0.0, 0.8, 11.4, 8.2],
    D       : [61.02, 31.53, 17.57, 0.0, 1.6, 20.6, 14.4],
    E       : [21.09, 90.95, 23.63, 12.6, 0.0, 81.6, 8.2],
    S       : [26.41, 124.07, 21.05, 3.4, 0.6, 121.2, 12.2],
    CD      : [68.52, 16.26, 15.83, 0.0, 0.8, 2.4, 8.3],
    CE      : [37.81, 56.66, 20.37, 12.0, 0.6, 39.4, 5.6],
    CG      : [54.76, 34.61, 12.72, 0.0, 1.6, 26.4, 6.1],
    CDE     : [58.20, 24.63, 17.93, 2.8, 0.8, 0.0, 5.7],
    CGS     : [37.69, 47.56, 16.71, 0.0, 83.6, 32.2, 1.1],
    CGT     : [55.14, 28.06, 13.66, 0.0, 1.6, 3.8, 3.8],
    CDET    : [63.48, 19.49, 14.81, 0.0, 1.4, 0.0, 3.7],
    CDGT    : [74.14, 12.30, 11.81, 0.0, 1.2, 0.0, 3.8],
    CDEST   : [54.94, 34.20, 16.25, 2.8, 0.8, 29.6, 1.0],
    CDEGST  : [72.94, 12.03, 11.25, 0.0, 1.6, 0.0, 0.9],
    BCDEGST : [76.50, 9.59, 7.32, 0.0, 2.4, 0.0, 0.9],
    'oi-svm': [69.15, 9.68, 12.04, 0.4, 20.0, 0.8, 0.4],
    struck  : [46.67, 68.74, 26.61, 12.6, 0.0, 64.4, 13.4],
    acpf    : [27.55, 90.38, 35.27, 12.6, 0.0, 31.0, 1.4],
]
def baselines = ['oi-svm', 'struck', 'acpf']
def ids = [B: 'projection', C: 'colour', D: 'depth', E: 'edges', G: 'hog', S: 'shape', T: 'texture']

// Weights that suit all seven features do not suit a subset. So each row has candidates of its own, which all sum to the
// same: equal weights, each of colour, depth and HOG in the lead, and for the full set the shipped weights.
def candidates = { String letters, Map form ->
    def leaders = letters.size() > 1 ? letters.findAll(/[CDG]/) : []
    def weighed = ([''] + leaders).collect { leader ->
        double unit = 8d / (letters.size() + (leader ? 2 : 0))
        tracker(form + letters.toList().collectEntries { ["${ids[it]}.weight".toString(), it == leader ? 3 * unit : unit] } +
                [features: letters, as: "$letters-${leader ?: 'equal'}".toString()], 'oapft')
    }
    letters.size() == ids.size() ? [tracker(form + [as: letters], 'oapft')] + weighed : weighed
}
def forms = [ours: [:], published: ['as-published': true]]
def common = [on: footage, seeds: seeds, protocol: 'ptb']

// Each sequence is scored with the candidate that is best on the others.
def measure = { String letters, String form ->
    def all = candidates(letters, forms[form])
    def options = common + [out: "$folder/$form/$letters"]
    footage.size() > 1 ? tune(options + [tracker: all]).scores() : compare(options + [trackers: all[0]]).scores(all[0])
}
def full = [tracker('oapft', as: 'BCDEGST'), tracker('oapft', as: 'as-published', 'as-published': true)]
def results = compare(common + [trackers: full + baselines, out: folder])
results.report(folder)

def rows = published.collect { name, theirs ->
    def ours = name in baselines ? results.scores(name) : measure(name, 'ours')
    def row = [tracker: name]
    columns.eachWithIndex { column, i ->
        row[column] = ours[column.toLowerCase()] * (column == 'AUC' ? 100 : 1)
        row["$column paper".toString()] = theirs[i]
    }
    ['MI', 'FT', 'MT'].each { row["$it rate".toString()] = ours["${it.toLowerCase()}_rate".toString()] }
    row + ['AUC as published': name in baselines ? Double.NaN : 100 * measure(name, 'published').auc]
}
def origin = sameFootage ? "Both columns are on the paper's five videos."
        : "Ours are on ${footage.size()} ${footage[0].isRendered() ? 'rendered scenes' : 'other sequences'}, " +
        "the paper's on five Princeton videos that were not run here, so only the rankings compare."
def table2 = table(rows, "Princeton convention over $seeds seeds: AUC in percent, MI, FT and MT in frames per video. $origin")
println table2
['csv', 'tex', 'html'].each { table2.save("$folder/table2.$it") }

// Figure 4: both forms of the full tracker beside the baselines, on the first video.
results.plot('success').save("$folder/figure4-success.svg")
['degree', 'cpe', 'sae'].each { results.plot(it, footage[0]).save("$folder/figure4-${it}.svg") }
