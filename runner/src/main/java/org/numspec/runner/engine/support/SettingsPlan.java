package org.numspec.runner.engine.support;

import java.util.function.Function;
import org.numspec.reference.Release;

/**
 * What to do about a server whose sessions start with other settings than MySQL's.
 *
 * @param release the release to compare with, given the server's version
 * @param stock whether to give sessions that release's settings, and not only to name the others
 */
public record SettingsPlan(Function<String, Release> release, boolean stock) {}
