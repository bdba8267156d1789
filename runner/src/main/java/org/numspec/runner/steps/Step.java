package org.numspec.runner.steps;

import java.util.function.Consumer;

/**
 * A step of a script.
 *
 * @param text as written, with its keyword and with placeholders filled in
 */
record Step(String text, int line, Consumer<ScriptRun> action) {}
