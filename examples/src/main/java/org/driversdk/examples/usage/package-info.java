/** The guidelines' annex on usage statistics, which is informative. */
@NullMarked
package org.driversdk.examples.usage;

import org.jspecify.annotations.NullMarked;
