/** What the readers of all formats share. */
@NullMarked
package org.driversdk.oai.internal.read;

import org.jspecify.annotations.NullMarked;
