package org.numspec.reference.release;

/** A behaviour that some releases have and others lack. */
public interface Trait {
  /** The releases that behave this way. */
  Span span();

  default boolean in(Model release) {
    return span().includes(release);
  }
}
