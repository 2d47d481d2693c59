def small = tracker('rbpf', particles: 100)
def patient = tracker('patient', from: 'rbpf') {
    prior 'memory', share: 0.2
    occlusion level: 0.7
}
def lean = tracker('lean', from: 'oapft') {
    without 'edges', 'texture'
    feature 'hog', cells: 3
}
println compare(trackers: [small, patient, lean], on: dataset(args[0]))
