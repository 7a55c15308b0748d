/** Programs that use the SDK as its users would. */
@NullMarked
package org.driversdk.examples;

import org.jspecify.annotations.NullMarked;
