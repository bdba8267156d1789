package org.numspec.reports.diagnosis;

/**
 * A fault that an answer gives away by itself, whatever the scenario is about.
 *
 * @param proven false where the answer fits the fault, but would fit others too
 */
record Sign(String name, boolean proven) {
  static Sign proven(String name) {
    return new Sign(name, true);
  }
}
