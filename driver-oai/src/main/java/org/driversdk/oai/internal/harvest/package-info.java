/** Walks a list to its end, and judges that end. */
@NullMarked
package org.driversdk.oai.internal.harvest;

import org.jspecify.annotations.NullMarked;
