package org.numspec.reference.release;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a trait whose answer is plainly wrong. The model copies it; an engine should not. */
@Documented
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.FIELD)
@interface ServerBug {}
