package org.numspec.reference.release;

import org.numspec.reference.Release;

/** A behaviour that some releases have and others lack. */
public interface Trait {
  /** The releases that behave this way. */
  Span span();

  default boolean in(Release release) {
    return span().includes(release);
  }
}
