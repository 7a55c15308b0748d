/** What became of each value of a source: it is written, or it is listed with a reason. */
@NullMarked
package org.driversdk.model.ledger;

import org.jspecify.annotations.NullMarked;
