/** Follows each value from its place in the source to the writer that takes it. */
@NullMarked
package org.driversdk.model.internal.ledger;

import org.jspecify.annotations.NullMarked;
