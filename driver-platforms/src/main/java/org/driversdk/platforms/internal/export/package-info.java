/** Reads the XML that DSpace and EPrints export. */
@NullMarked
package org.driversdk.platforms.internal.export;

import org.jspecify.annotations.NullMarked;
