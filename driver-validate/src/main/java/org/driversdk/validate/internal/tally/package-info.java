/** The built-in rules, and the counts of what passes and fails. */
@NullMarked
package org.driversdk.validate.internal.tally;

import org.jspecify.annotations.NullMarked;
