/** What a survey of a catalogue counts. */
@NullMarked
package org.driversdk.normalize.internal.survey;

import org.jspecify.annotations.NullMarked;
