/** What the writers of the formats share. */
@NullMarked
package org.driversdk.oai.internal.write;

import org.jspecify.annotations.NullMarked;
