/** Reports as text, JSON and HTML. */
@NullMarked
package org.driversdk.validate.internal.report;

import org.jspecify.annotations.NullMarked;
