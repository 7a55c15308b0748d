/** The rules about a live repository. */
@NullMarked
package org.driversdk.validate.internal.probe;

import org.jspecify.annotations.NullMarked;
