/** Takes records through the rules. */
@NullMarked
package org.driversdk.validate.internal.run;

import org.jspecify.annotations.NullMarked;
