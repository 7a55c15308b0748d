/** Reads coded values: languages, media types, identifiers and rights. */
@NullMarked
package org.driversdk.normalize.internal.code;

import org.jspecify.annotations.NullMarked;
