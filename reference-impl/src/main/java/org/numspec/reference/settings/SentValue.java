package org.numspec.reference.settings;

import org.jspecify.annotations.Nullable;
import org.numspec.reference.type.Kind;

/** A parameter as a client sends it, not yet read. A null text is SQL NULL. */
public record SentValue(Kind kind, boolean unsigned, @Nullable String text) {}
