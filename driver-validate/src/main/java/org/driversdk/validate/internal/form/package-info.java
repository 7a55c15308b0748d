/** What a deposit form needs: the fields of findings, and messages for depositors. */
@NullMarked
package org.driversdk.validate.internal.form;

import org.jspecify.annotations.NullMarked;
