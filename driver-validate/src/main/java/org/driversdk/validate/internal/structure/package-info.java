/** What the schemas allow, checked without them. */
@NullMarked
package org.driversdk.validate.internal.structure;

import org.jspecify.annotations.NullMarked;
