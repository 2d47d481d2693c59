// Sweeps a Python tracker, and compares it with others.
// pursuit run scripts/examples/sweep-python.groovy TRACKER.py DATASET OUT [PEER...]

def peers = args.length > 3 ? args.drop(3).toList() : ['pursuit-net', 'csrt']
def results = sweep(tracker: args[0], grid: [rate: [0.01, 0.1], reach: [4, 8]], beside: peers, on: args[1], out: args[2])
def paired = results.paired(peers.last())
paired.save("${args[2]}/paired.tex")
results.plot('success').save("${args[2]}/success.svg")
println paired
