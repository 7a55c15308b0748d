/** A deposit form that shows its problems beside their fields. */
@NullMarked
package org.driversdk.examples.deposit;

import org.jspecify.annotations.NullMarked;
