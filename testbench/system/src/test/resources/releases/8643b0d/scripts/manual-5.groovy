def data = dataset(args[0])
def subsets = sweep(tracker: 'pursuit', features: ['correlation', 'hog', 'segmentation'], on: data)
subsets.table().save("${args[1]}/subsets.tex")
subsets.plot('success').save("${args[1]}/success.svg")
subsets.only(subsets.ranking().take(2)).video(data[0], "${args[1]}/best-two.mp4")

def tuning = tune(tracker: 'rbpf', grid: [components: [1, 5], reach: [0.3, 0.6]], on: data, out: "${args[1]}/tuning")
println tuning.table()
println load("${args[1]}/tuning").score(tuning.best())
