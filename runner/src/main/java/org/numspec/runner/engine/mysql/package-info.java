/**
 * Servers that speak the MySQL protocol: the packets, and scratch schemas on pooled connections.
 * Not API.
 */
@NullMarked
package org.numspec.runner.engine.mysql;

import org.jspecify.annotations.NullMarked;
