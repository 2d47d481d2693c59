package org.pursuit.experiments.fitting;

import java.util.List;
import java.util.Map;

/**
 * One choice among some options and "none", with each option's terms by name.
 *
 * @param taken the right option, or -1 for none
 */
record Example(String footage, List<Map<String, Double>> options, int taken, double weight) {}
