/** Work on several threads. */
@NullMarked
package org.driversdk.oai.internal.work;

import org.jspecify.annotations.NullMarked;
