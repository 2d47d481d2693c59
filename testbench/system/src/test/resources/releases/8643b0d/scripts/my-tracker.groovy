// A tracker in a file, with a feature of its own: the colour in each quarter of the box.
// pursuit track INPUT --tracker scripts/examples/my-tracker.groovy

tracker('quarters') {
    prior 'random-walk'
    feature('quarters', sigma: 0.05) { frame, box ->
        [[0.3, 0.3], [0.7, 0.3], [0.3, 0.7], [0.7, 0.7]].collect { across, down ->
            int colour = frame.colourAt(box.x + across * box.width, box.y + down * box.height)
            [16, 8, 0].collect { shift -> (colour >> shift & 255) / 255d }
        }
    }
    feature 'hog'
    particles 200
}
