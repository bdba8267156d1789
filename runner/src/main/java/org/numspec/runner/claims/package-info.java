/** The ledger of the manual's claims. Internal to numspec. */
@NullMarked
package org.numspec.runner.claims;

import org.jspecify.annotations.NullMarked;
