package org.numspec.runner.fuzz.generate;

import java.util.function.Function;

/** One kind of case, and how often it is made relative to the others. */
record CaseKind(String name, int weight, Function<Dice, FuzzCase> maker) {}
